import { searchOf } from '../correction/proofreader.ts';
import type { Language } from '../language.ts';
import { isLexiconFile, readLexLines } from '../morphology/lex-file.ts';
import { readDecisions } from '../morphology/prefix-classes.ts';
import { isRuleFile } from '../rules/rule-files.ts';
import { didYouMean } from '../errors/suggest.ts';
import { type Problem, problemsOf } from '../errors/errors.ts';
import { tagsetOf } from '../universal/sentence.ts';
import { layoutsOf } from '../lookup/paradigm.ts';
import { isExampleFile } from './example-files.ts';
import { readExamples } from './examples.ts';
import { rulesIn } from './notation.ts';

export interface Findings {
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
}

/** The kinds of name that do nothing unless something mentions them. */
const MENTIONED: readonly string[] = [
  'attribute',
  'condition',
  'action',
  'ranking',
  'alternative',
  'bundle',
  'class',
  'role',
  'error',
];

const isLexicon = (path: string): boolean => path.endsWith('.lex');

/** The words in the files that read attributes beside the rules: the ranking's features, the morphology and so on. */
function wordsElsewhere({ source: { files } }: Language): Set<string> {
  const paths = Object.keys(files).filter(
    (path) => !isRuleFile(path) && !isExampleFile(path) && !isLexicon(path) && !path.startsWith('lessons/'),
  );
  return new Set(paths.flatMap((path) => files[path].replace(/(^|\s)#.*/g, '').match(/[\p{L}\w]+/gu) ?? []));
}

/** The parser passes over an attribute of the lexicon that no rule file declares, so a typo there would be silent. */
function undeclaredAttributes({ source: { files }, grammar, morphology }: Language, elsewhere: Set<string>): Problem[] {
  const { attributes: declared } = grammar.names.layout;
  const { declarations } = morphology.dictionary;
  const warnings = new Map<string, readonly Problem[]>();
  for (const path of Object.keys(files).filter(isLexiconFile)) {
    for (const { attributes, fail } of readLexLines(path, files[path], declarations)) {
      for (const name of Object.keys(attributes)) {
        if (declared.has(name) || declarations.isWordClass(name) || elsewhere.has(name) || warnings.has(name)) continue;
        const message = `No rule file declares the attribute ${name}.${didYouMean(name, declared.keys())}`;
        warnings.set(
          name,
          problemsOf(() => fail(message)),
        );
      }
    }
  }
  return [...warnings.values()].flat();
}

/** The folders whose files are found by their ending. */
const ENDINGS: Readonly<Record<string, string>> = { rules: 'g', lexicon: 'lex', morphology: 'wf', tests: 'txt' };

/** Notepad saves `new.g` as `new.g.txt`, and Windows hides that. Nothing would read the file, or say so. */
function misnamedFiles({ source: { files } }: Language): Problem[] {
  return Object.keys(files).flatMap((file) =>
    Object.entries(ENDINGS).flatMap(([folder, ending]) => {
      const name = new RegExp(`^${folder}/(.+)\\.${ending}(\\.txt)?$`, 'i').exec(file)?.[1];
      const meant = `${folder}/${name}.${ending}`;
      if (name === undefined || file === meant) return [];
      return { file, line: 1, column: 1, message: `Nothing reads this file. Name it ${meant}.` };
    }),
  );
}

/** What is wrong or idle in a grammar that compiles, also in the files that a parse does not need. */
export function check(language: Language): Findings {
  const { names } = language.grammar;
  const { wordClasses } = language.morphology.dictionary;
  const readers = [
    tagsetOf,
    searchOf,
    layoutsOf,
    ({ school }: Language) => school && [school.tables, school.words],
    ({ source }: Language) => readDecisions(source.files),
  ];
  const errors = readers.flatMap((read) => problemsOf(() => read(language)));
  const examples = readExamples(language.source.files, errors);
  const exemplified = new Set(examples.flatMap(({ expected }) => (expected ? rulesIn(expected) : [])));
  const elsewhere = wordsElsewhere(language);
  const idle = [...names.declarations].flatMap(([name, declaration]) => {
    const { kind } = names.meanings.get(name)!;
    const warn = (message: string): Problem => declaration.child('Definition')!.problem(message);
    if (declaration.kind === 'Rule' && !exemplified.has(name)) return warn(`No example uses the rule ${name}.`);
    if (kind === 'class' && !wordClasses.has(name)) return warn(`No lexicon file lists a word under [${name}].`);
    const mentioned = names.used.has(name) || (kind === 'attribute' && elsewhere.has(name));
    return MENTIONED.includes(kind) && !mentioned ? warn(`Nothing uses the ${kind} ${name}.`) : [];
  });
  return { errors, warnings: [...misnamedFiles(language), ...idle, ...undeclaredAttributes(language, elsewhere)] };
}
