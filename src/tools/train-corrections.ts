// Trains the data for corrections: npm run train:corrections -- FOLDER [--counts] [--parses FILE] [--every N]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { binaryPath, ROOT } from '../cli/folder.ts';
import { loadLanguage } from '../cli/load.ts';
import { decodeCounts, encodeCounts } from '../correction/model.ts';
import { Search } from '../correction/search.ts';
import { judgeOf } from '../correction/trial.ts';
import { edited, type EditedSentence, typed } from '../evaluation/edits.ts';
import { COUNTS, ODDS } from '../source/manifest.ts';
import { readExamples } from '../workbench/examples.ts';
import {
  correctTexts,
  learnerSentences,
  linesOf,
  ownPairs,
  practicePairs,
  textbookSentences,
} from './correction/corpus.ts';
import { countWords } from './correction/count.ts';
import { RememberingJudge } from './correction/remembering-judge.ts';
import { type Pair, Training } from './correction/training.ts';

const GRAMMAR = 'de';
/** How much one of the grammar's own examples counts beside a learner's sentence. */
const OWN_WEIGHT = 3;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { counts: { type: 'boolean' }, parses: { type: 'string' }, every: { type: 'string', default: '1' } },
});
const [folder] = positionals;
if (!folder) {
  console.error(
    'Usage: npm run train:corrections -- FOLDER [--counts] [--parses FILE] [--every N]\nFOLDER holds learners/ and text/.',
  );
  process.exit(2);
}

const language = loadLanguage({ grammar: GRAMMAR });
const { trained } = learnerSentences(folder);
const meant = (sentence: EditedSentence): string => typed(edited(sentence));
const write = (name: typeof COUNTS | typeof ODDS, bytes: Uint8Array): Uint8Array => {
  writeFileSync(binaryPath(ROOT, GRAMMAR, name), bytes);
  console.error(`Wrote correction/${name}, ${bytes.length} bytes`);
  return bytes;
};

const texts = correctTexts(folder);

function counted(): Uint8Array {
  const counts = countWords([
    { sentences: linesOf(folder, 'wikipedia'), weight: 1, least: 1 },
    { sentences: texts.counted, weight: 2, least: 1 },
    { sentences: trained.map(meant), weight: 4, least: 4 },
  ]);
  return write(COUNTS, encodeCounts(counts));
}

const judge = new RememberingJudge(judgeOf(language), values.parses);
/** They show the rare constructions that are right all the same. */
const grammarExamples = readExamples(language.source.files).flatMap(({ sentence }) =>
  judge.outline(sentence).status === 'clean' ? sentence : [],
);
const correct = (sentence: string, weight = 1): Pair => ({ written: sentence, meant: sentence, weight });
const pairs: Pair[] = [
  ...trained.map((sentence) => ({ written: typed(sentence.tokens), meant: meant(sentence), weight: 1 })),
  ...texts.trained.map((sentence) => correct(sentence)),
  ...textbookSentences(GRAMMAR).map((sentence) => correct(sentence)),
  ...grammarExamples.map((sentence) => correct(sentence)),
  ...practicePairs().map(([written, right]) => ({ written, meant: right, weight: 1 })),
  ...ownPairs(GRAMMAR).flatMap(([written, right]) => [
    { written, meant: right, weight: OWN_WEIGHT },
    ...(written === right ? [] : [correct(right)]),
  ]),
];

const counts = (!values.counts && language.source.binaries[COUNTS]) || counted();
const search = new Search(language.source.files, language.morphology, decodeCounts(counts));
const report = (line: string): void => {
  console.error(`${line} (${Math.round(process.cpuUsage().user / 1e6)} s)`);
  judge.save();
};
write(
  ODDS,
  new Training(language, search, judge, report)
    .run(pairs.filter(({ weight }, i) => weight > 1 || i % Number(values.every) === 0))
    .encode(),
);
