import { GrammarError } from '../errors/errors.ts';
import type { GrammarSource } from './source.ts';

/** By language code. */
type Wording = Readonly<Record<string, string>>;

export interface Example {
  /** The parameters of the link that shows it. */
  readonly parameters: Readonly<Record<string, string>>;
  readonly note: Wording;
}

export interface Lesson {
  /** The file's name without its number: `bracket` for `lessons/1-bracket.txt`. */
  readonly name: string;
  /** Reads "Title. Introduction." */
  readonly heading: Wording;
  readonly examples: readonly Example[];
}

const LESSON_FILE = /^lessons\/(?:\d+-)?(.+)\.txt$/;

/** Runs of `key: value` lines. An indented line continues the value above it. */
function blocksOf(file: string, text: string): Record<string, string>[] {
  const blocks: [string, string][][] = [[]];
  text.split(/\r\n?|\n/).forEach((line, index) => {
    const block = blocks[blocks.length - 1];
    const entry = /^([\w.]+):\s*(.*)$/.exec(line.trimEnd());
    if (line.startsWith('#')) return;
    if (line.trim() === '') blocks.push([]);
    else if (entry) block.push([entry[1], entry[2]]);
    else if (/^\s/.test(line) && block.length > 0) block[block.length - 1][1] += ` ${line.trim()}`;
    else
      throw new GrammarError([{ file, line: index + 1, column: 1, message: 'Expected a line like "s: A sentence."' }]);
  });
  return blocks.filter((block) => block.length > 0).map((block) => Object.fromEntries(block));
}

/** The lessons of a grammar folder, in the order of their numbers. */
export function readLessons(files: GrammarSource['files']): Lesson[] {
  return Object.keys(files)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .flatMap((file) => {
      const name = LESSON_FILE.exec(file)?.[1];
      if (name === undefined) return [];
      const [heading = {}, ...blocks] = blocksOf(file, files[file]);
      const examples = blocks.map(({ de = '', en = '', ...parameters }) => ({ parameters, note: { de, en } }));
      return { name, heading, examples };
    });
}
