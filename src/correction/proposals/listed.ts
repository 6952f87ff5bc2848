import { hasAlphanumeric } from '../../strings/letters.ts';
import { type Catalogue, type Diagnosis, type Family, LISTED } from '../catalogue.ts';
import { like } from '../lexis.ts';
import { type Filter, fits, type Proposal, type Spot, tokenAt } from '../proposal.ts';
import type { Sketch } from '../sketch.ts';

/** A repair that the grammar lists, with the lines that may call for it. */
interface Swap {
  readonly family: Family;
  readonly old: string;
  readonly text: string;
  readonly facts: { readonly swap: string };
  readonly lines: Diagnosis[];
}

/** Puts `text` for `old`. Either may be empty. */
export function swapped(sketch: Sketch, at: number, old: string, text: string): Proposal {
  const near = (from: number, to: number): Pick<Proposal, 'from' | 'to'> => ({
    from: Math.max(0, from),
    to: Math.min(sketch.size, to),
  });
  if (!old)
    return {
      changes: [{ before: at, text }],
      ...near(at - 1, hasAlphanumeric(sketch.forms[at] ?? '') ? at + 1 : at),
      facts: {},
    };
  if (!text || !hasAlphanumeric(old)) return { changes: [{ at, text }], ...near(at - 1, at + 2), facts: {} };
  return {
    changes: [{ at, text: at === sketch.first ? like(sketch.forms[at], text) : text }],
    ...near(at, at + 1),
    facts: {},
  };
}

/** Finds the places where the grammar's lines put one word or mark for another, add one or drop one. */
export class ListedSpots {
  /** By the old word, in lower case. */
  private readonly swaps = new Map<string, Swap[]>([['', []]]);

  constructor({ diagnoses }: Catalogue) {
    for (const family of LISTED) {
      for (const line of diagnoses[family]) {
        for (const [old, text] of line.swaps) {
          if (!this.swaps.has(old)) this.swaps.set(old, []);
          const all = this.swaps.get(old)!;
          const known = all.find((swap) => swap.family === family && swap.text === text);
          if (known) known.lines.push(line);
          else all.push({ family, old, text, facts: { swap: `${old}>${text}` }, lines: [line] });
        }
      }
    }
  }

  of(sketch: Sketch, wanted: Filter): Spot[] {
    const spots: Spot[] = [];
    const add = (at: number, swaps: readonly Swap[] = []): void => {
      let [family, open]: [Family | undefined, boolean] = [undefined, false];
      for (const swap of swaps) {
        if (swap.family !== family) [family, open] = [swap.family, wanted(swap.family, tokenAt(at))];
        if (!open) continue;
        const place = { at, facts: swap.facts };
        let line: Diagnosis | undefined;
        for (let i = 0; !line && i < swap.lines.length; i++)
          if (fits(swap.lines[i].requirements, sketch, place)) line = swap.lines[i];
        if (line?.kind)
          spots.push({
            at,
            facts: swap.facts,
            family: swap.family,
            line,
            proposals: () => [swapped(sketch, at, swap.old, swap.text)],
          });
      }
    };
    for (let at = 0; at < sketch.size; at++) {
      add(at, this.swaps.get(''));
      add(at, this.swaps.get(sketch.known[at].lower));
    }
    return spots;
  }
}
