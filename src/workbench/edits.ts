import { diffArrays } from 'diff';
import { MAX_GRAMMAR_FILES } from '../errors/limits.ts';
import { InputError } from '../errors/errors.ts';
import { MANIFEST } from '../source/manifest.ts';
import type { GrammarSource } from '../source/source.ts';
import { type Block, blocksOf, END } from './blocks.ts';

export type Files = GrammarSource['files'];

/** The whole new text of a block, so that it still means something after the built-in grammar has changed. */
export interface Change {
  readonly file: string;
  readonly name: string;
  /** Missing where the block is removed. Removing a file's last block removes the file. */
  readonly text?: string;
  /** On a block that is new or moved: the block before it, or the empty string at the start of the file. */
  readonly after?: string;
  /** The heading that an entry needs, should it lose its place. */
  readonly under?: string;
}

/** How a grammar differs from a built-in one. */
export interface Edits {
  readonly grammar: string;
  /** The edition of that grammar which the changes apply to. */
  readonly edition: number;
  readonly changes: readonly Change[];
  readonly disabled: readonly string[];
}

/** Past this many moves, it is quicker to store a file's blocks as all moved than to find the fewest. */
const MAX_MOVES = 400;
const MAX_PATH = 200;
/** Several times the German grammar. */
const PAGE_LIMITS = { characters: 4_000_000, lines: 100_000 };
export const TOO_LARGE = `On the page a grammar has at most ${MAX_GRAMMAR_FILES} files, ${PAGE_LIMITS.lines} lines and ${PAGE_LIMITS.characters} characters.`;

/** A path below the grammar's folder that every file system can hold. */
export function isGrammarPath(path: string): boolean {
  const parts = path.split('/');
  return (
    path.length <= MAX_PATH &&
    parts.every((part) => /^[\p{L}\p{N}][^\\:*?"<>|\p{C}]*$/u.test(part) && !/[. ]$/.test(part))
  );
}

/** Whether the page can hold this much grammar without stalling. */
export function fitsThePage(texts: readonly string[]): boolean {
  if (texts.reduce((sum, { length }) => sum + length, 0) > PAGE_LIMITS.characters) return false;
  return texts.reduce((sum, text) => sum + text.split('\n').length - 1, 0) <= PAGE_LIMITS.lines;
}

export function checkSize(files: Files): void {
  const texts = Object.values(files);
  if (texts.length > MAX_GRAMMAR_FILES || !fitsThePage(texts)) throw new InputError(TOO_LARGE);
}

export function textOf(files: Files, path: string): string | undefined {
  return Object.hasOwn(files, path) ? files[path] : undefined;
}

function changesIn(file: string, before: string | undefined, after: string): Change[] {
  const old = new Map((before === undefined ? [] : blocksOf(file, before)).map((block) => [block.name, block]));
  const blocks = blocksOf(file, after);
  const names = new Set(blocks.map(({ name }) => name));
  const common = diffArrays(
    [...old.keys()].filter((name) => names.has(name)),
    [...names].filter((name) => old.has(name)),
    { maxEditLength: MAX_MOVES },
  );
  const inPlace = new Set(common?.flatMap(({ added, removed, value }) => (added || removed ? [] : value)));
  const written = blocks.flatMap(({ name, text, under }, i): Change | never[] => {
    const change = { file, name, text, ...(under && { under }) };
    if (name !== END && !inPlace.has(name)) return { ...change, after: blocks[i - 1]?.name ?? '' };
    // A new file's empty end needs a change of its own only where nothing else brings the file into being.
    return text === (old.get(name)?.text ?? (i > 0 ? '' : undefined)) ? [] : change;
  });
  return [...written, ...[...old.keys()].flatMap((name) => (names.has(name) ? [] : { file, name }))];
}

/** `applyChanges(base, changesBetween(base, files))` is `files` again, to the letter. */
export function changesBetween(base: Files, files: Files): Change[] {
  return Object.keys({ ...base, ...files })
    .sort()
    .flatMap((file) => {
      const [before, after] = [textOf(base, file), textOf(files, file)];
      if (before === after) return [];
      return after === undefined ? { file, name: END } : changesIn(file, before, after);
    });
}

function applyToFile(blocks: readonly Block[], changes: readonly Change[]): string {
  const waiting = new Map(changes.map((change) => [change.name, change]));
  const followers = new Map(changes.flatMap((change) => (change.after === undefined ? [] : [[change.after, change]])));
  const end = waiting.get(END)?.text ?? blocks.at(-1)?.text ?? '';
  waiting.delete(END);
  const texts: string[] = [];
  const follow = (name: string): void => {
    for (let next = followers.get(name); next && waiting.delete(next.name); next = followers.get(next.name)) {
      texts.push(next.text ?? '');
    }
  };
  const changed = new Map(waiting);
  follow('');
  for (const { name, text } of blocks.slice(0, -1)) {
    const change = changed.get(name);
    if (change?.after !== undefined) continue;
    waiting.delete(name);
    texts.push(change ? (change.text ?? '') : text);
    follow(name);
  }
  // What has lost its place in a newer grammar goes to the end of the file.
  for (const { name, text, under } of waiting.values()) {
    waiting.delete(name);
    if (text) texts.push(...(under ? [`\n${under}\n`] : []), text);
    follow(name);
  }
  const filled = [...texts, end].filter(Boolean);
  return filled.map((text, i) => (text.endsWith('\n') || i === filled.length - 1 ? text : `${text}\n`)).join('');
}

export function applyChanges(base: Files, changes: readonly Change[]): Files {
  const files = new Map(Object.entries(base));
  const split = new Map<string, Block[]>();
  const blocks = (file: string): Block[] => {
    if (!split.has(file)) split.set(file, files.has(file) ? blocksOf(file, base[file]) : []);
    return split.get(file)!;
  };
  const homes = new Map<string, string[]>();
  if (changes.some(({ file }) => file.endsWith('.g'))) {
    for (const file of [...files.keys()].filter((path) => path.endsWith('.g'))) {
      for (const { name } of blocks(file)) homes.set(name, [...(homes.get(name) ?? []), file]);
    }
  }
  const byFile = new Map<string, Change[]>();
  for (const change of changes) {
    // A rule's name holds for the whole grammar, so a change follows its rule to another file.
    const found =
      change.file.endsWith('.g') && change.name !== END && change.after === undefined && homes.get(change.name);
    const file = found && !found.includes(change.file) ? found[0] : change.file;
    if (!byFile.has(file)) byFile.set(file, []);
    byFile.get(file)!.push(change);
  }
  for (const [file, own] of byFile) {
    if (own.some(({ name, text }) => name === END && text === undefined)) files.delete(file);
    else files.set(file, applyToFile(blocks(file), own));
  }
  return Object.fromEntries(files);
}

/** Undoes one change. What was added behind it stays where it is. */
export function withoutChange(changes: readonly Change[], { file, name, after }: Change): Change[] {
  return changes
    .filter((other) => other.file !== file || other.name !== name)
    .map((other) => (other.file === file && other.after === name && after !== undefined ? { ...other, after } : other));
}

/** The same changes on another edition, apart from those to the lines that name the old one. */
export function moveEdits(edits: Edits, edition: number): Edits {
  const changes = edits.changes.filter(({ file, name }) => file !== MANIFEST || !/^(format|edition)\b/.test(name));
  return { ...edits, edition, changes };
}

/**
 * Both sets of edits, which grew apart from `origin`. Where both changed one block, or they are of two editions and so
 * of two texts, `mine` wins and `clash` is set.
 */
export function mergeEdits(origin: Edits, mine: Edits, theirs: Edits): { merged: Edits; clash: boolean } {
  if (mine.edition !== theirs.edition) return { merged: mine, clash: true };
  const base: Edits = origin.edition === mine.edition ? origin : { ...mine, changes: [], disabled: [] };
  const [was, own, other] = [base, mine, theirs].map(
    ({ changes }) => new Map(changes.map((change) => [`${change.file}\n${change.name}`, change])),
  );
  const same = (a?: Change, b?: Change): boolean => !a === !b && a?.text === b?.text && a?.after === b?.after;
  let clash = false;
  const changes = [...new Set([...own.keys(), ...other.keys()])].flatMap((key) => {
    if (same(own.get(key), was.get(key))) return other.get(key) ?? [];
    clash ||= !same(other.get(key), was.get(key)) && !same(other.get(key), own.get(key));
    return own.get(key) ?? [];
  });
  const disabled = [...new Set([...mine.disabled, ...theirs.disabled])].filter(
    (rule) => !base.disabled.includes(rule) || (mine.disabled.includes(rule) && theirs.disabled.includes(rule)),
  );
  return { merged: { ...mine, changes, disabled }, clash };
}
