// Training on the Satzglieder of the main clause. What is inside them is left to the model.
import { basename } from 'node:path';
import { InputError } from '../../errors/errors.ts';
import type { Language } from '../../language.ts';
import type { Edge } from '../../parser/edge.ts';
import { isPunctuation } from '../../parser/ranking/surroundings.ts';
import type { Outcome } from '../../parser/state.ts';
import { LEFT } from '../../rules/machine.ts';
import type { Role } from '../../rules/names.ts';
import { PREDICATE } from '../../school/naming.ts';
import type { Example, GoldPart, Target } from './gold.ts';
import { bracketedItems, type LabelledItem, numberedItems, readText } from './labelled.ts';
import { settingsOf } from './treebanks.ts';
import { treeFiles } from './trees.ts';

/** The sentences that were written for the grammar, and those of the texts. */
export function ownParts(grammarFolder: string, corpora: string): Record<'written' | 'real', LabelledItem[]> {
  return {
    written: treeFiles(grammarFolder, '.parts').flatMap(bracketedItems),
    real: treeFiles(grammarFolder, '.lines').flatMap((path) =>
      numberedItems(path, readText(corpora, basename(path, '.lines'))),
    ),
  };
}

export function partsExamples(items: readonly LabelledItem[], language: Language): Example[] {
  const functions = new Map(settingsOf(language).parts.map(([name, ...roles]) => [name, roles]));
  return items.map(({ text, brackets, place }) => {
    const tokens = language.tokenizer.tokenize(text);
    const lattice = language.morphology.lattice(tokens);
    const parts = new Array<GoldPart | undefined>(lattice.size).fill(undefined);
    for (const { labels, start, end } of brackets) {
      const roles = labels.flatMap((label) => {
        if (!functions.has(label)) throw new InputError(`${place}: ranking/treebanks.txt has no part "${label}".`);
        return functions.get(label) ?? [];
      });
      const arcs = lattice.arcs.filter(
        ({ token, form }) => start <= tokens[token].start && tokens[token].start < end && !isPunctuation(form),
      );
      const [from, to] = [Math.min(...arcs.map((arc) => arc.from)), Math.max(...arcs.map((arc) => arc.to))];
      const part = { from, to, roles, verbal: labels.includes(PREDICATE) };
      for (const arc of arcs) parts.fill(part, arc.from, arc.to);
    }
    return { lattice, words: [], parts };
  });
}

/** A step earns 1 if it stays within a part, or gives the predicate a whole part in a role of its function. */
export class GoldParts implements Target {
  constructor(private readonly parts: readonly (GoldPart | undefined)[]) {}

  leaf(): number {
    return 0;
  }

  step({ rule, role, errors }: Outcome, left: Edge, right: Edge | undefined): number {
    const reward = -0.5 * errors.length;
    if (!right) return reward;
    return reward + (rule.head === LEFT ? this.attachment(left, right, role) : this.attachment(right, left, role));
  }

  attachment(host: Edge, modifier: Edge, role: Role | undefined): number {
    const [above, part] = [this.parts[host.head.arc.from], this.parts[modifier.head.arc.from]];
    if (!part || (part === above && !part.verbal)) return 1;
    if (!above?.verbal) return 0;
    const whole = part.verbal || (modifier.from <= part.from && part.to <= modifier.to);
    return (whole ? 1 : 0.3) * (part.roles.includes(role?.name ?? '') ? 1 : 0.2);
  }

  isRoot({ head }: Edge): boolean {
    return this.parts[head.arc.from]?.verbal ?? false;
  }
}
