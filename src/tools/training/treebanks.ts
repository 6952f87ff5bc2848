import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../errors/errors.ts';
import type { Item } from '../../evaluation/sample.ts';
import { readTreebank, type TreebankSentence } from '../../evaluation/treebank.ts';
import type { Language } from '../../language.ts';
import { readTable } from '../../source/table.ts';
import type { Example, GoldWord } from './gold.ts';
import { withPairedMarks } from './paired-marks.ts';

const SETTINGS = 'ranking/treebanks.txt';

const HEADINGS = ['files', 'unsure', 'parts', 'texts', 'prose'] as const;
type Settings = Record<(typeof HEADINGS)[number], (readonly string[])[]>;

export function settingsOf({ source }: Language): Settings {
  const rows = readTable(source.files, SETTINGS, HEADINGS);
  const under = (name: string): unknown => rows.filter(({ heading }) => heading === name).map(({ cells }) => cells);
  return Object.fromEntries(HEADINGS.map((name) => [name, under(name)])) as Settings;
}

export type CorpusSentence = TreebankSentence & Item;

export function readCorpus(folder: string, name: string): CorpusSentence[] {
  const path = join(folder, name);
  if (!existsSync(path)) throw new InputError(`${path} is missing. docs/figures.md says where the corpora are from.`);
  return readTreebank(readFileSync(path, 'utf8'), name).map((sentence) => ({
    ...sentence,
    place: `${name}:${sentence.line}`,
    sentences: [sentence.text],
  }));
}

function sentencesOf(language: Language, folder: string, heldOut: boolean): CorpusSentence[] {
  return settingsOf(language).files.flatMap(([name, nth]) =>
    readCorpus(folder, name).filter((_, i) => ((i + 1) % Number(nth) === 0) === heldOut),
  );
}

/** The sentences that may be trained on. */
export function trainingSentences(language: Language, folder: string): CorpusSentence[] {
  return sentencesOf(language, folder, false);
}

/** The sentences that are kept out for measuring. A treebank may repeat a sentence, so some can have been seen. */
export function heldOutSentences(language: Language, folder: string): CorpusSentence[] {
  return sentencesOf(language, folder, true);
}

/** Lines the treebank's words up with the lattice by their characters. The two may split a token differently. */
export function exampleOf({ text, words }: TreebankSentence, language: Language): Example {
  const unsure = settingsOf(language).unsure.flat();
  const tokens = language.tokenizer.tokenize(text);
  const lattice = language.morphology.lattice(tokens);
  /** For each position the treebank's word, and for each of the treebank's words the position. */
  const [wordAt, positionOf]: number[][] = [[], []];
  tokens.forEach(({ start, end }, token) => {
    const arcs = lattice.arcs.filter((arc) => arc.token === token);
    const [from, to] = [Math.min(...arcs.map((arc) => arc.from)), Math.max(...arcs.map((arc) => arc.to))];
    const inside = words.flatMap((word, i) => (word.start < end && word.end > start ? [i] : []));
    const outward = inside.filter((i) => !inside.includes(words[i].head ?? -1));
    const top = outward.findLast((i) => words[i].upos !== 'PUNCT') ?? inside[0];
    for (const i of inside) positionOf[i] = to - 1;
    for (let at = from; at < to; at++) {
      wordAt[at] = inside.length === to - from ? inside[at - from] : top;
      positionOf[wordAt[at]] = at;
    }
  });

  const gold = wordAt.map((index, at): GoldWord => {
    const word = words[index];
    const relation = unsure.includes(word.relation) ? undefined : word.relation;
    const self = positionOf[index];
    const head = positionOf[word.head ?? -1] ?? -1;
    return self === at
      ? { self, head, relation, upos: word.upos, tag: word.xpos, lemma: word.lemma }
      : { self, head, relation };
  });
  return withPairedMarks(lattice, gold);
}
