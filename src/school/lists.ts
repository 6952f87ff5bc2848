import { didYouMean } from '../errors/suggest.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable, type Row } from '../source/table.ts';

const FILE = 'school/lists.txt';

interface List {
  readonly words: Set<string>;
  readonly endings: string[];
}

/** The named lists of lemmas that the school's tables ask about with `in=`. */
export class Lists {
  private readonly lists = new Map<string, List>();

  constructor(files: GrammarSource['files']) {
    let list: List | undefined;
    for (const { cells, fail } of readTable(files, FILE)) {
      const opens = cells[1] === '=';
      if (opens && this.lists.has(cells[0])) fail(`There is a list ${cells[0]} already.`);
      if (opens) this.lists.set(cells[0], (list = { words: new Set(), endings: [] }));
      if (!list) return fail('Expected the name of a list, and an equals sign.');
      for (const word of cells.slice(opens ? 2 : 0)) {
        list.words.add(word.replace(/^\*/, ''));
        if (word.startsWith('*')) list.endings.push(word.slice(1).toLowerCase());
      }
    }
  }

  /** Fails at the cell unless there is such a list. */
  need(name: string, row: Row, cell: number): void {
    if (!this.lists.has(name)) row.fail(`${FILE} has no list "${name}".${didYouMean(name, this.lists.keys())}`, cell);
  }

  has(name: string, lemma: string): boolean {
    const list = this.lists.get(name);
    // One letter is no first part of a compound: a Sturm is no Turm.
    const endsIn = (ending: string): boolean => lemma.length > ending.length + 1 && lemma.endsWith(ending);
    return !!list && (list.words.has(lemma) || list.endings.some(endsIn));
  }
}
