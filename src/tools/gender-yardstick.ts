// Compares the dictionary's genders with a list of nouns: tsx src/tools/gender-yardstick.ts FILE.tsv.gz
// A line has a noun, a tab, and its articles. The list is a yardstick, and no source of the dictionary.
import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { loadLanguage } from '../cli/load.ts';
import { FROM_TEXT } from './dictionary/sources.ts';
import { readWordLists } from './dictionary/word-lists.ts';
import { shareOf } from './figures/lines.ts';

const ARTICLES: Readonly<Record<string, string>> = { Masc: 'der', Fem: 'die', Neut: 'das' };

const [file] = process.argv.slice(2);
if (!file || !existsSync(file)) {
  console.error('Name the list of nouns and articles: tsx src/tools/gender-yardstick.ts FILE.tsv.gz');
  process.exit(2);
}
const { morphology } = loadLanguage({ grammar: 'de' });
const fromText = new Set(
  [...readWordLists(readFileSync(`grammar/de/${FROM_TEXT}`, 'utf8'))].flatMap(([heading, words]) =>
    /^(?:compound|noun)/.test(heading) ? [...words].map((word) => word.replace('|', '')) : [],
  ),
);
const nouns = gunzipSync(readFileSync(file))
  .toString()
  .split(/\r?\n/)
  .flatMap((line) => {
    const [noun, articles = ''] = line.split('\t');
    const own = morphology
      .listed(noun)
      .flatMap(({ lemma, attributes }) => (lemma === noun && !attributes.Proper ? (attributes.Gender ?? []) : []));
    return own.length > 0
      ? { noun, agrees: own.every((gender) => articles.split(' ').includes(ARTICLES[gender])) }
      : [];
  });
console.log('Listed common nouns that have no gender beyond those of the list');
console.log(shareOf('All', nouns, ({ agrees }) => agrees));
console.log(
  shareOf(
    'From running text',
    nouns.filter(({ noun }) => fromText.has(noun)),
    ({ agrees }) => agrees,
  ),
);
