// Compares the dictionary with a list of forms (form, lemma, tags of LanguageTool's german-pos-dict), gzipped:
//   npx tsx src/tools/yardstick.ts FILE.tsv.gz [--list]
import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { loadLanguage } from '../cli/load.ts';
import type { Reading } from '../morphology/reading.ts';
import { readPackages } from './dictionary/packages.ts';

const COMMONEST = 3000;
const GENDERS: Record<string, string> = { MAS: 'M', FEM: 'F', NEU: 'N' };
const CASES: Record<string, string> = { NOM: 'Nom', AKK: 'Acc', DAT: 'Dat', GEN: 'Gen' };

const [file, list] = process.argv.slice(2);
if (!file || !existsSync(file)) {
  console.error(file ? `There is no file ${file}.` : 'Name the list of forms, which is not part of the project.');
  console.error('Usage: npx tsx src/tools/yardstick.ts FILE.tsv.gz [--list]');
  process.exit(2);
}
const reference = new Map<string, { lemmas: Set<string>; cells: Set<string> }>();
for (const line of gunzipSync(readFileSync(file)).toString().trimEnd().split('\n')) {
  const [form, lemma, tags] = line.split('\t');
  const known = reference.get(form) ?? { lemmas: new Set<string>(), cells: new Set<string>() };
  reference.set(form, known);
  known.lemmas.add(lemma);
  for (const [, kasus, number, gender] of tags.matchAll(/SUB:(\w+):(\w+):(\w+)(?= |$)/g)) {
    known.cells.add(CASES[kasus] + (number === 'PLU' ? 'P' : GENDERS[gender]));
  }
}

const ranks = new Map<string, number>();
for (const ranking of readPackages().rankings)
  ranking.forEach((form, rank) => ranks.has(form) || ranks.set(form, rank));
const rankOf = (form: string): number => ranks.get(form.toLowerCase()) ?? Number.MAX_SAFE_INTEGER;
const forms = [...reference.keys()].sort((a, b) => rankOf(a) - rankOf(b));

const { morphology } = loadLanguage({ grammar: 'de' });
/** The list has words with the capital of a sentence's start too. A guess from the shape alone is no recognition. */
function readingsOf(form: string): Reading[] {
  const { readings, splits } = morphology.recognise(form, 'start');
  return [...readings, ...splits.flatMap((parts) => parts.flatMap((part) => part.readings))].filter(
    ({ origin }) => origin !== 'guessed',
  );
}

function report(title: string, tried: readonly string[], fault: (form: string) => string | undefined): void {
  const faults = tried.flatMap((form) => fault(form) ?? []);
  const share = (100 * (1 - faults.length / tried.length)).toFixed(2);
  console.log(`${title}: ${tried.length - faults.length} of ${tried.length} (${share} %)`);
  if (list && faults.length > 0) console.log(`  ${faults.join(' ')}`);
}

function lemmaFault(form: string): string | undefined {
  const { lemmas } = reference.get(form)!;
  const ours = new Set(readingsOf(form).map(({ lemma }) => lemma));
  return [...ours].some((lemma) => lemmas.has(lemma))
    ? undefined
    : `${form}:${[...lemmas].join('/')}≠${[...ours].join('/')}`;
}

function cellFault(form: string): string | undefined {
  const ours = new Set(
    readingsOf(form).flatMap(({ category, attributes: { Agr = [], Weak = [] } }) =>
      category === 'NOUN' ? [...Agr, ...Weak] : [],
    ),
  );
  const missing = [...reference.get(form)!.cells].filter((cell) => !ours.has(cell));
  return missing.length > 0
    ? `${form}:${[...new Set(missing.map((cell) => (cell.endsWith('P') ? 'P' : missing.length > 2 ? cell[3] : cell)))].join()}`
    : undefined;
}

report('Forms with a listed lemma', forms, lemmaFault);
report(`The commonest ${COMMONEST}`, forms.slice(0, COMMONEST), lemmaFault);
report(
  'Noun forms with every listed case, number and gender',
  forms.filter((form) => reference.get(form)!.cells.size > 0),
  cellFault,
);
