// Finds the words that the other sources lack in a list of German word forms, and prints them:
//   npm pack all-the-german-words@1.1.0 && tar xzf all-the-german-words-1.1.0.tgz
//   npx tsx src/tools/dictionary/attested.ts package/woerter.json > attested.txt, and move that to grammar/de/lexicon/sources
import { readFileSync } from 'node:fs';
import { stemsOf } from '../../morphology/inflection.ts';
import { compile } from './compile.ts';
import { readPackages } from './packages.ts';
import { ATTESTED, FROM_TEXT, readSourceFiles, Sources } from './sources.ts';
import { formatWordLists } from './word-lists.ts';

const CREDIT = `# Words whose telling forms all occur in the npm package all-the-german-words 1.1.0 (MIT), which is made from the German
# Wiktionary (CC BY-SA 3.0) and the Letterpress word list. A separable verb is only marked as such, not split.
# Written by src/tools/dictionary/attested.ts; put corrections into the .lex files beside it.
`;

const forms = new Set(JSON.parse(readFileSync(process.argv[2], 'utf8')) as string[]);
const sources = new Sources({ ...readSourceFiles('grammar/de'), [ATTESTED]: '', [FROM_TEXT]: '' });
const packages = readPackages();
const { entries, undecided } = compile(sources, packages);
const counted = new Set(packages.rankings.flat());
const known = new Set([...entries.map(({ lemma }) => lemma), ...undecided]);
const separable = new Set(entries.flatMap(({ lemma, prefix }) => (prefix ? lemma : [])));
const prefixes = [...sources.decisions.common, ...sources.decisions.prefixes];

const participles = new Map<string, string>();
const converted = new Set<string>();
for (const entry of entries.filter(({ category, classes }) => category === 'VERB' && classes.length > 0)) {
  const participle = stemsOf(sources.rules, entry).get('participle') ?? '';
  converted.add((entry.prefix ?? '') + participle);
  if (!entry.prefix) participles.set(entry.lemma, participle);
}

const all = (stem: string, ...endings: string[]): boolean => endings.every((ending) => forms.has(stem + ending));
const rootOf = (infinitive: string): string => infinitive.replace(/e?n$/, '').replace(/[dt]$/, '$&e');

/** aufzuhören, or aufgehört */
function isSeparable(word: string): boolean {
  for (let cut = 2; cut < word.length - 3; cut++) {
    const [prefix, stem] = [word.slice(0, cut), word.slice(cut)];
    const participle = participles.get(stem);
    const infix = forms.has(`${prefix}zu${stem}`);
    const inner = (participle ?? `ge${rootOf(stem)}t`).startsWith('ge') && !stem.startsWith('ge');
    const perfect = inner && forms.has(prefix + (participle ?? `ge${rootOf(stem)}t`));
    const usual = prefixes.includes(prefix);
    if (participle ? infix || (usual && perfect) : usual && infix && perfect) return true;
  }
  return false;
}

const lists = new Map<string, string[]>();
const add = (heading: string, word: string): void => void lists.set(heading, [...(lists.get(heading) ?? []), word]);
for (const word of forms) {
  if (!/^\p{Ll}{4,}$/u.test(word)) continue;
  const infinitive = /(?:en|[lr]n)$/.test(word);
  if (infinitive && !separable.has(word) && isSeparable(word)) add('separable', word);
  else if (known.has(word)) continue;
  else if (infinitive && all(rootOf(word), 'te', 'test', 'tet') && all(word, 'd')) {
    const prefixed = prefixes.some((prefix) => word.startsWith(prefix) && !sources.eitherPrefixes.includes(prefix));
    const regular = sources.regular(word, 'VERB')!;
    if (!prefixed && forms.has(stemsOf(sources.rules, regular).get('participle')!) && !/ten$/.test(word))
      add('verb', word);
  } else if (all(word, 'e', 'em', 'er', 'es') && !/(?:nd|er|st|t)$/.test(word) && !converted.has(word)) {
    if (['', 'e', 'en', 'er'].some((ending) => counted.has(word + ending))) add('adjective', word);
  }
}
for (const { lemma, classes } of entries) {
  if (
    classes[1] !== 'plural-e' ||
    packages.nouns.has(lemma) ||
    forms.has(`${lemma}e`) ||
    sources.isSettled(lemma, 'NOUN')
  )
    continue;
  if (forms.has(`${lemma}en`)) add('plural-en', lemma);
  else if (forms.has(`${lemma}s`) && !forms.has(`${lemma}es`)) add('plural-s', lemma);
}
process.stdout.write(CREDIT + formatWordLists(lists));
