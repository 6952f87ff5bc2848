// The accuracy figures: npm run figures -- FOLDER [SECTION…] [--failures]
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadLanguage } from '../cli/load.ts';
import { report } from '../evaluation/report.ts';
import { Scores } from '../evaluation/score.ts';
import { readTreebank } from '../evaluation/treebank.ts';
import { fields, roles } from './figures/clauses.ts';
import { learnerErrors, minimalPairs, type Note, shuffled, textbook } from './figures/verdicts.ts';
import { heldOutSentences } from './training/treebanks.ts';

const DATA = 'tests/data';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { failures: { type: 'boolean' } } });
const [folder, ...chosen] = positionals;
const language = loadLanguage({ grammar: 'de' });
const note: Note = (failure) => values.failures && console.log(`    ${failure}`);

function filesOf(parent: string, pattern: RegExp): [name: string, text: string][] {
  const names = readdirSync(parent).filter((name) => pattern.test(name));
  if (names.length === 0) throw new Error(`${parent} has no file that matches ${pattern}.`);
  return names.sort().map((name) => [name, readFileSync(join(parent, name), 'utf8')]);
}

/** Measures each of the project's own sets by itself, since some were used in writing the grammar and some not. */
function eachSet(pattern: RegExp, measure: (rows: string[][]) => string[]): string[] {
  return filesOf(DATA, pattern).flatMap(([name, text]) => {
    const lines = text.split('\n').filter((line) => !/^(#|kind\t|\s*$)/.test(line));
    return [name, ...measure(lines.map((line) => line.split('\t')))];
  });
}

/** Measures all annotated sentences, and the even ones of each file by themselves. Only the odd ones list failures. */
function annotated(measure: typeof fields): string[] {
  const files = filesOf(folder, /^fields-.*\.conllup$/).map(([name, text]) => readTreebank(text, name));
  const [odd, even] = [0, 1].map((rest) => files.flatMap((sentences) => sentences.filter((_, i) => i % 2 === rest)));
  return [
    'All sentences',
    ...measure(language, files.flat(), () => undefined),
    'The odd ones',
    ...measure(language, odd, note),
    'The even ones',
    ...measure(language, even, () => undefined),
  ];
}

// The held-out sentences give totals only, also with --failures.
const SECTIONS: Readonly<Record<string, readonly [title: string, measure: () => string[]]>> = {
  treebank: [
    'The held-out sentences of the treebank, from raw text',
    () => {
      const scores = new Scores();
      for (const sentence of heldOutSentences(language, folder)) scores.evaluate(language, sentence);
      return [report(scores, 0).trimEnd()];
    },
  ],
  shuffle: ['The held-out sentences, shuffled', () => shuffled(language, heldOutSentences(language, folder))],
  roles: ['Subjects and objects in fields-*.conllup', () => annotated(roles)],
  fields: ['Topological fields in fields-*.conllup', () => annotated(fields)],
  textbook: ['Textbook sentences', () => eachSet(/^textbook.*\.txt$/, (rows) => textbook(language, rows, note))],
  pairs: ['Minimal pairs', () => eachSet(/pairs.*\.tsv$/, (rows) => minimalPairs(language, rows, note))],
  errors: ["Learners' errors", () => eachSet(/errors.*\.tsv$/, (rows) => learnerErrors(language, rows, note))],
};

if (!folder || !chosen.every((name) => Object.hasOwn(SECTIONS, name))) {
  console.error(`Usage: npm run figures -- FOLDER [${Object.keys(SECTIONS).join('|')}]… [--failures]`);
  console.error('FOLDER holds the treebanks that ranking/treebanks.txt names, and fields-*.conllup.');
  process.exit(2);
}
for (const name of chosen.length > 0 ? chosen : Object.keys(SECTIONS)) {
  const [title, measure] = SECTIONS[name];
  console.log(`== ${title}`);
  try {
    console.log(`${measure().join('\n')}\n`);
  } catch (error) {
    console.error(`${name}: ${(error as Error).message}\n`);
    process.exitCode = 1;
  }
}
