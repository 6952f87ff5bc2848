// The texts that corrections are trained on. FOLDER holds learners/ and text/.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { grammarFolder } from '../../cli/folder.ts';
import { InputError } from '../../errors/errors.ts';
import { type EditedSentence, readTokenTable } from '../../evaluation/edits.ts';
import { type Layout, OWN_SETS, ownSamples } from '../training/own-sets.ts';

/** One sentence in so many of the learners' is not trained on, and serves to set the thresholds. */
const ASIDE = 16;

export function unpacked(folder: string, name: string): string {
  const path = join(folder, name);
  if (!existsSync(path)) throw new InputError(`There is no file ${path}.`);
  return gunzipSync(readFileSync(path)).toString();
}

export const linesOf = (folder: string, name: string): string[] =>
  unpacked(folder, `text/${name}.txt.gz`).trim().split('\n');

export function learnerSentences(folder: string): { trained: EditedSentence[]; aside: EditedSentence[] } {
  const all = readTokenTable(unpacked(folder, 'learners/fm-train.tsv.gz'));
  return { trained: all.filter((_, i) => i % ASIDE > 0), aside: all.filter((_, i) => i % ASIDE === 0) };
}

/** One in so many sentences of these texts is left out of the counts. */
const UNCOUNTED = { klexikon: 12, miniklexikon: 8, everyday: 8 };
const CORRECT_ASIDE = 3000;

/** Simple correct text. What is trained on is not counted, or all its words would look familiar. */
export function correctTexts(folder: string): Record<'counted' | 'trained' | 'aside', string[]> {
  const [counted, trained, aside]: string[][] = [[], [], []];
  for (const [name, every] of Object.entries(UNCOUNTED)) {
    linesOf(folder, name).forEach((line, i) => {
      if (i % every > 0) counted.push(line);
      else if (i % (2 * every) === 0) trained.push(line);
      else if (aside.length < CORRECT_ASIDE) aside.push(line);
    });
  }
  return { counted, trained, aside };
}

function rowsIn(folder: string, ending = ''): string[][] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .sort()
    .flatMap((name) => readFileSync(join(folder, name), 'utf8').split(/\r?\n/))
    .flatMap((line) => (/^(#|\s*$)/.test(line) ? [] : [line.split('\t')]));
}

/** The grammar's own examples, as pairs of what is written and what is meant. A correct sentence is both. */
export function ownPairs(grammar: string): (readonly [string, string])[] {
  const rows = rowsIn(join(grammarFolder(grammar), 'correction/examples'));
  const marked = rows.map(([line]) => {
    const side = (index: number): string =>
      line
        .replace(/\[([^\]>]*)>([^\]]*)\]/g, (...match) => match[index])
        .replace(/ {2,}/g, ' ')
        .trim();
    return [side(1), side(2)] as const;
  });
  const practice = ownSamples(OWN_SETS.errors).flatMap(({ heldOut, items }) => (heldOut ? [] : items));
  return [...marked, ...practice.map(({ cells: [, wrong, corrected] }) => [wrong, corrected] as const)];
}

/** The correct sentences that the parser is trained on. */
export function textbookSentences(grammar: string): string[] {
  const rows = rowsIn(join(grammarFolder(grammar), 'ranking/trees'), '.tsv');
  return rows.flatMap(([sentence, tree = '']) => (/ ![A-Z]/.test(tree) ? [] : sentence));
}

/** The sentences of the project's sets that are not held out: correct ones, and minimal pairs in agreement. */
export function practicePairs(): (readonly [string, string])[] {
  const open = (layout: Layout): (readonly string[])[] =>
    ownSamples(layout).flatMap(({ heldOut, items }) => (heldOut ? [] : items.map(({ cells }) => cells)));
  return [
    ...open(OWN_SETS.textbook).map(([sentence]) => [sentence, sentence] as const),
    ...open(OWN_SETS.pairs).flatMap(([, good, bad]) => [[bad, good] as const, [good, good] as const]),
  ];
}
