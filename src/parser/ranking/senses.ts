import type { Reading } from '../../morphology/reading.ts';
import { decapitalise } from '../../morphology/rewrite.ts';
import { ahead } from '../../source/ahead.ts';
import type { GrammarSource } from '../../source/source.ts';
import { readTable } from '../../source/table.ts';

export const SENSES_FILE = 'ranking/senses.txt';

/** A short last part is often chance, so it needs more letters before it. */
const isLastPart = (before: number, letters: number): boolean => (letters > 3 ? before > 1 : letters > 2 && before > 3);

/** The senses by lemma, by ending with its hyphen, and by flag with its plus. */
function readSenses(files: GrammarSource['files']): Map<string, string> {
  const listed = new Map<string, string>();
  const headings = [...(files[SENSES_FILE] ?? '').matchAll(/^\s*\[\s*([A-Za-z]+)\s*\]/gm)].map(([, name]) => name);
  for (const { heading, cells, fail } of readTable(files, SENSES_FILE, headings)) {
    if (!heading) fail('A word stands under the heading of its sense, such as [person].');
    cells.forEach((word, cell) => {
      const known = listed.get(word);
      if (known) fail(`${word} is already listed under [${known}].`, cell);
      listed.set(word, heading);
    });
  }
  return listed;
}

/** Takes a hash of a text's last letters, to that of one letter more. */
const withLetter = (hash: number, code: number): number => Math.imul(hash ^ code, 0x9e3779b1);
const ENDING_BITS = 16;

/** By hash, whether some word or ending of the list may be spelled so. */
function endingsOf(words: Iterable<string>): Uint8Array {
  const endings = new Uint8Array(1 << ENDING_BITS);
  for (const word of words) {
    for (const end of [word, decapitalise(word), word.replace(/^-/, '')]) {
      let hash = 0;
      for (let at = end.length - 1; at >= 0; at--) hash = withLetter(hash, end.charCodeAt(at));
      endings[hash >>> (32 - ENDING_BITS)] = 1;
    }
  }
  return endings;
}

/** What sort of thing a word means: one of the headings of the senses file. A grammar without it has no senses. */
export class Senses {
  private readonly listed: ReadonlyMap<string, string>;
  private readonly flags: readonly (readonly [flag: string, sense: string])[];
  private readonly endings: Uint8Array;

  constructor(files: GrammarSource['files']) {
    const { listed, flags, endings } = ahead(files, 'senses', () => {
      const all = readSenses(files);
      const flags = [...all].flatMap(([word, sense]) => (word[0] === '+' ? [[word.slice(1), sense] as const] : []));
      return { listed: all, flags, endings: endingsOf(all.keys()) };
    });
    [this.listed, this.flags, this.endings] = [listed, flags, endings];
  }

  /** Takes a reading, or a word of an analysis. */
  of({ lemma, attributes }: Pick<Reading, 'lemma' | 'attributes'>): string | undefined {
    const own = this.listed.get(lemma);
    if (own) return own;
    for (let i = 0; i < this.flags.length; i++) if (this.flags[i][0] in attributes) return this.flags[i][1];
    return this.byEnd(lemma);
  }

  /** The longest end counts. */
  private byEnd(lemma: string): string | undefined {
    const capital = lemma[0] !== lemma[0]?.toLowerCase();
    let found: string | undefined;
    for (let at = lemma.length - 1, hash = 0; at > 0; at--) {
      hash = withLetter(hash, lemma.charCodeAt(at));
      if (at === lemma.length - 1 || this.endings[hash >>> (32 - ENDING_BITS)] === 0) continue;
      const end = lemma.slice(at);
      const part = capital ? end[0].toUpperCase() + end.slice(1) : end;
      const sense = isLastPart(at, end.length) ? this.listed.get(part) : undefined;
      found = sense ?? (capital ? this.listed.get(`-${end}`) : undefined) ?? found;
    }
    return found;
  }
}
