// Sentences with the head and the relation of each token: written out, or named by their line in a text.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../errors/errors.ts';
import type { Item } from '../../evaluation/sample.ts';
import type { Language } from '../../language.ts';
import type { Example, GoldWord } from './gold.ts';
import { readSentences } from './labelled.ts';
import { withPairedMarks } from './paired-marks.ts';
import { treeFiles } from './trees.ts';

const OPEN = '_';
const LABEL = /^(\d+)\/([A-Za-z:]+)(?:\/([A-Z]+))?$/;

export type HeadsItem = Item & { readonly example: Example };

/** A cell is `head/relation`, perhaps with `/TAG`, or `_` where the token may hang anywhere. A role may stand for its relation. */
function exampleOf(text: string, cells: readonly string[], language: Language, place: string): Example {
  const tokens = language.tokenizer.tokenize(text);
  if (tokens.length !== cells.length) {
    throw new InputError(`${place}: The sentence has ${tokens.length} tokens, not ${cells.length}.`);
  }
  const lattice = language.morphology.lattice(tokens);
  // Of a token with several words, the last stands for it: im, aufzuhören.
  const last = tokens.map((_, i) => Math.max(...lattice.arcs.map(({ token, to }) => (token === i ? to - 1 : -1))));
  const words = Array.from({ length: lattice.size }, (_, self): GoldWord => {
    const cell = cells[last.indexOf(self)] ?? OPEN;
    if (cell === OPEN) return { self, head: NaN };
    const [, head, relation, tag] = LABEL.exec(cell) ?? [];
    if (!relation || Number(head) > tokens.length)
      throw new InputError(`${place}: "${cell}" is no label, as 2/nsubj/NN.`);
    const role = language.grammar.names.roles.find(({ name }) => name === relation);
    return { self, head: last[Number(head) - 1] ?? -1, relation: role?.relation ?? relation, finer: role?.name, tag };
  });
  return withPairedMarks(lattice, words);
}

export function ownHeads(language: Language, grammarFolder: string, corpora: string): HeadsItem[] {
  return treeFiles(grammarFolder, '.heads').flatMap((path) => {
    let texts: readonly string[] | undefined;
    const lineOf = (number: number): string =>
      (texts ??= readSentences(corpora, basename(path, '.heads')))[number - 1] ?? '';
    return readFileSync(path, 'utf8')
      .split(/\r?\n/)
      .flatMap((line, index) => {
        if (/^(#|\s*$)/.test(line)) return [];
        const place = `${basename(path)}:${index + 1}`;
        const [first, labels = ''] = line.trim().split('\t');
        const text = /^\d+$/.test(first) ? lineOf(Number(first)) : first;
        return { place, sentences: [text], example: exampleOf(text, labels.split(' '), language, place) };
      });
  });
}
