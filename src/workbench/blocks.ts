import { isExampleFile } from './example-files.ts';

/**
 * A rule, a declaration, an entry or an example, with the comments and empty lines above it. The blocks of a file
 * add up to its text whatever errors it has, because they are told apart by the look of their first lines alone.
 */
export interface Block {
  /** Unique within the file. */
  readonly name: string;
  readonly text: string;
  readonly from: number;
  /** Where its first line begins that is no comment. */
  readonly start: number;
  /** The `[heading]` line that it stands under. */
  readonly under?: string;
}

/** The name of every file's last block, which holds what follows the last named one. */
export const END = '';

const NAME = String.raw`[\p{L}_][\p{L}\w]*`;
const KEYWORDS =
  'category|sentence|group|type|value|flag|text|list|set|role|field|error|condition|action|ranking|alternative|bundle|class';
const RULE = new RegExp(String.raw`^[ \t]*(?:word[ \t]+)?(${NAME})[ \t]*:`, 'u');
const DECLARATION = new RegExp(String.raw`^(?:${KEYWORDS})[ \t]+(${NAME})`, 'u');
const MAX_NAME = 120;

/** The name of the block that a line opens, if it opens one. */
function opening(path: string, line: string, under: string | undefined): string | undefined {
  if (path.endsWith('.g')) return (RULE.exec(line) ?? DECLARATION.exec(line))?.[1];
  if (isExampleFile(path)) return /^#\s/.test(line) ? line.trim() : undefined;
  if (/^[\s#]/.test(line)) return undefined;
  if (line.startsWith('[')) return line.trim();
  // An entry is known by its category and its words, a line of a table by what stands before its sign.
  const cells = line.trim().split(/\s+/);
  const sign = cells.findIndex((cell, i) => i > 0 && [':', '=', '->', '#'].includes(cell));
  return [...(under?.match(/[^\s[\]]+/) ?? []), ...(sign < 0 ? cells : cells.slice(0, sign))].join(' ');
}

export function blocksOf(path: string, text: string): Block[] {
  const blocks: Block[] = [];
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  let current: Omit<Block, 'text'> | undefined;
  let under: string | undefined;
  let [at, filled] = [0, 0];
  const close = (): number => {
    if (!current) return 0;
    blocks.push({ ...current, text: text.slice(current.from, filled) });
    return filled;
  };
  for (const line of text.match(/[^\n]*\n|[^\n]+/g) ?? []) {
    const written = opening(path, line, under)?.slice(0, MAX_NAME);
    if (written) {
      let name = written;
      while (taken.has(name)) {
        repeats.set(written, (repeats.get(written) ?? 1) + 1);
        name = `${written} (${repeats.get(written)})`;
      }
      taken.add(name);
      const isHeading = line.startsWith('[');
      current = { name, from: close(), start: at, ...(under && !isHeading && { under }) };
      if (isHeading) under = line.trim();
    }
    at += line.length;
    if (written || /^\s*[^\s#]/.test(line)) filled = at;
  }
  const from = close();
  return [...blocks, { name: END, text: text.slice(from), from, start: from }];
}

export function isAlternative({ text, from, start }: Block): boolean {
  return /^alternative[ \t]/.test(text.slice(start - from));
}

/** Whether a block of a rule file is a rule, which can be switched off. */
export function isRule({ text, from, start }: Block): boolean {
  return RULE.test(text.slice(start - from));
}
