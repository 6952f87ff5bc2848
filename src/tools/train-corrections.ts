// Trains the data for corrections: npm run train:corrections -- FOLDER [--counts] [--keep FOLDER] [--every N]
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { binaryPath, ROOT } from '../cli/folder.ts';
import { loadLanguage } from '../cli/load.ts';
import { decodeCounts, encodeCounts } from '../correction/model.ts';
import { Reader } from '../correction/reader/reader.ts';
import { decodeReader, encodeReader, type LearntReader } from '../correction/reader/stored.ts';
import { Search } from '../correction/search.ts';
import { judgeOf } from '../correction/trial.ts';
import { type Binary, COUNTS, ODDS, READER } from '../source/manifest.ts';
import { countWords } from './correction/count.ts';
import { Material } from './correction/material.ts';
import type { Schooling } from './correction/reader/schooling.ts';
import { RememberingJudge } from './correction/remembering-judge.ts';
import { sentenceOf, Training } from './correction/training.ts';

const GRAMMAR = 'de';
const FIRST_COURSE = { tokens: 42e6, rate: 0.003 };
const SECOND_COURSE = { tokens: 1.5e6, rate: 0.001 };
const FOLDS = 3;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { counts: { type: 'boolean' }, keep: { type: 'string' }, every: { type: 'string', default: '1' } },
});
const [folder] = positionals;
if (!folder) {
  console.error(
    'Usage: npm run train:corrections -- FOLDER [--counts] [--keep FOLDER] [--every N]\nThe first FOLDER holds learners/ and text/.',
  );
  process.exit(2);
}
if (values.keep) mkdirSync(values.keep, { recursive: true });

const language = loadLanguage({ grammar: GRAMMAR });
const judge = new RememberingJudge(judgeOf(language), values.keep && join(values.keep, 'parses.txt'));
const material = new Material(folder, GRAMMAR, language, judge);

function report(line: string): void {
  console.error(`${line} (${Math.round(process.cpuUsage().user / 1e6)} s)`);
  judge.save();
}

function write(name: Binary, bytes: Uint8Array): Uint8Array {
  writeFileSync(binaryPath(ROOT, GRAMMAR, name), bytes);
  report(`Wrote correction/${name}, ${bytes.length} bytes`);
  return bytes;
}

const counts =
  (!values.counts && language.source.binaries[COUNTS]) || write(COUNTS, encodeCounts(countWords(material.counted())));
const search = new Search(language.source.files, language.morphology, decodeCounts(counts));
let schooling: Schooling | undefined;

/** Teaches a reader, unless an earlier run has kept it under this name. */
function taught(name: string, teach: (schooling: Schooling) => LearntReader): LearntReader {
  const path = values.keep && join(values.keep, `${name}.bin`);
  if (path && existsSync(path)) return decodeReader(readFileSync(path));
  const learnt = teach((schooling ??= material.schooling(search.lexis, report)));
  if (path) writeFileSync(path, encodeReader(learnt));
  return learnt;
}

const pairs = material.pairs();
const begun = taught('begun', (school) => school.begin(FIRST_COURSE));
/** The last is taught all sentences, and is the one that is written. */
const finished = Array.from({ length: FOLDS + 1 }, (_, fold) =>
  taught(`finished-${fold}`, (school) => {
    const own = pairs.filter((pair) => sentenceOf(pair) % FOLDS !== fold);
    return school.finish(begun, SECOND_COURSE, material.wordings(own));
  }),
);
const readers = finished.slice(0, FOLDS).map((learnt) => new Reader(learnt, search.lexis));
const sample = [...pairs, ...material.harder()].filter(({ weight }, i) => weight > 1 || i % Number(values.every) === 0);
const odds = new Training(language, search, readers, judge, report).run(sample);
write(READER, encodeReader(finished[FOLDS]));
write(ODDS, odds.encode());
