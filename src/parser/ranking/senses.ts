import type { Reading } from '../../morphology/reading.ts';
import type { GrammarSource } from '../../source/source.ts';
import { readTable } from '../../source/table.ts';

export const SENSES_FILE = 'ranking/senses.txt';

/** A short last part is often chance, so it needs more letters before it. */
const isLastPart = (before: number, letters: number): boolean => (letters > 3 ? before > 1 : letters > 2 && before > 3);

/** What sort of thing a word means: one of the headings of the senses file. A grammar without it has no senses. */
export class Senses {
  /** By lemma, and by ending with its hyphen. */
  private readonly listed = new Map<string, string>();
  private readonly flags: (readonly [flag: string, sense: string])[] = [];

  constructor(files: GrammarSource['files']) {
    const headings = [...(files[SENSES_FILE] ?? '').matchAll(/^\s*\[\s*([A-Za-z]+)\s*\]/gm)].map(([, name]) => name);
    for (const { heading, cells, fail } of readTable(files, SENSES_FILE, headings)) {
      if (!heading) fail('A word stands under the heading of its sense, such as [person].');
      cells.forEach((word, cell) => {
        const known = this.listed.get(word);
        if (known) fail(`${word} is already listed under [${known}].`, cell);
        this.listed.set(word, heading);
        if (word.startsWith('+')) this.flags.push([word.slice(1), heading]);
      });
    }
  }

  /** Takes a reading, or a word of an analysis. */
  of({ lemma, attributes }: Pick<Reading, 'lemma' | 'attributes'>): string | undefined {
    return this.listed.get(lemma) ?? this.flags.find(([flag]) => flag in attributes)?.[1] ?? this.byEnd(lemma);
  }

  private byEnd(lemma: string): string | undefined {
    const capital = lemma[0] !== lemma[0]?.toLowerCase();
    for (let at = 1; at < lemma.length - 1; at++) {
      const end = lemma.slice(at);
      const part = capital ? end[0].toUpperCase() + end.slice(1) : end;
      const sense = isLastPart(at, end.length) ? this.listed.get(part) : undefined;
      const found = sense ?? (capital ? this.listed.get(`-${end}`) : undefined);
      if (found) return found;
    }
    return undefined;
  }
}
