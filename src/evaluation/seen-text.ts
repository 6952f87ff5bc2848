/** A sentence of so many words is not inside another by chance. */
const DISTINCTIVE = 6;

interface Word {
  /** Without case. */
  readonly text: string;
  readonly place: string;
  /** Whether more than spaces stands before it: a mark, a tab, or the start of a line. */
  readonly opens: boolean;
}

function wordsOf(line: string, place: string): Word[] {
  // By way of capitals, so that ß meets SS.
  const folded = line.normalize('NFC').toUpperCase().toLowerCase();
  return Array.from(folded.matchAll(/([^\p{L}\p{N}]*)([\p{L}\p{N}]+)/gu), ({ 1: gap, 2: text, index }) => ({
    text,
    place,
    opens: index === 0 || gap.trim() !== '' || gap.includes('\t'),
  }));
}

/**
 * Text that training or a rule's author has seen, in which to look for held-out sentences. Case and punctuation do
 * not count, and the text may have any format: a sentence is found in a table's cell as in a wrapped comment.
 */
export class SeenText {
  private readonly words: Word[] = [];
  private readonly positions = new Map<string, number[]>();

  add(line: string, place: string): void {
    for (const word of wordsOf(line, place)) {
      const positions = this.positions.get(word.text) ?? this.positions.set(word.text, []).get(word.text)!;
      positions.push(this.words.push(word) - 1);
    }
  }

  /**
   * The place of its first occurrence. A short sentence must stand by itself there, between marks or the ends of a
   * line. A single word is never found, since it cannot be kept out of a dictionary.
   */
  find(sentence: string): string | undefined {
    const wanted = wordsOf(sentence, '');
    if (wanted.length < 2) return undefined;
    const { words } = this;
    const standsAlone = (at: number): boolean => words[at].opens && (words[at + wanted.length]?.opens ?? true);
    const found = this.positions
      .get(wanted[0].text)
      ?.find(
        (at) =>
          wanted.every(({ text }, i) => words[at + i]?.text === text) &&
          (wanted.length >= DISTINCTIVE || standsAlone(at)),
      );
    return found === undefined ? undefined : words[found].place;
  }
}
