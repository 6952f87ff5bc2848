import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { decode } from '../../text/decode.ts';
import type { Language } from '../../language.ts';
import { InputError } from '../../errors/errors.ts';
import type { Example, GoldWord } from './gold.ts';

const FOLDER = 'ranking/trees';
const WORD = /^(.+)\/(\d+)\/(\p{L}+)$/u;

/** A sentence, a tab, and form/head/role for each word. The root has head 0 and its category; `!Name` is an error flag. */
function exampleOf(line: string, { tokenizer, morphology }: Language, where: string): Example {
  const [text, tree = ''] = line.split('\t');
  const cells = tree.split(' ');
  const errors = cells.filter((cell) => /^!\p{L}+$/u.test(cell)).map((cell) => cell.slice(1));
  const lattice = morphology.lattice(tokenizer.tokenize(text));
  let at = 0;
  const placed = cells.slice(0, cells.length - errors.length).map((cell) => {
    const [, form, head, role] = WORD.exec(cell) ?? [];
    const arc = lattice.arcs.find((arc) => arc.from === at && arc.form === form);
    if (!arc) throw new InputError(`${where}: "${cell}" is not the next word of the sentence, as form/head/role.`);
    at = arc.to;
    return { arc, head: Number(head), role };
  });
  const root = placed.find(({ head }) => head === 0);
  if (!root || at < lattice.size) throw new InputError(`${where}: The tree lacks its root or its last words.`);
  const words = placed.flatMap(({ arc, head, role }): GoldWord[] => {
    const word = { self: arc.to - 1, head: head === 0 ? -1 : placed[head - 1].arc.to - 1, role };
    return Array.from({ length: arc.to - arc.from }, () => word);
  });
  return { lattice, words, own: { category: root.role, errors } };
}

/** The paths of a grammar's labelled sentences of one kind. */
export function treeFiles(grammarFolder: string, extension: string): string[] {
  const folder = join(grammarFolder, FOLDER);
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names.filter((name) => name.endsWith(extension)).map((name) => join(folder, name));
}

/** The sentences that were written and labelled for a grammar, in its own roles. */
export function ownTrees(language: Language, grammarFolder: string): Example[] {
  return treeFiles(grammarFolder, '.tsv').flatMap((path) => {
    const name = `${FOLDER}/${basename(path)}`;
    return decode(readFileSync(path), name)
      .split(/\r?\n/)
      .flatMap((line, i) => (/^(#|\s*$)/.test(line) ? [] : [exampleOf(line, language, `${name}:${i + 1}`)]));
  });
}
