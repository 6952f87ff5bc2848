// Takes the facts that the dictionary needs from FreeDict's editions of the German Wiktionary, and prints them:
//   npx tsx src/tools/dictionary/wiktionary.ts /usr/share/dictd/freedict-deu-{fra,swe,spa,pol}.dict.dz \
//     > grammar/de/lexicon/sources/wiktionary.txt
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { formatWordLists } from './word-lists.ts';

const CREDIT = `# Lemmas, word classes, genders and stress from the German Wiktionary (de.wiktionary.org), by its contributors, as
# extracted by DBnary (Gilles Sérasset) and WikDict (Karl Bartel) for FreeDict deu-fra, -swe, -spa and -pol, 2022.11.18.
# Licence: CC BY-SA 3.0. Written by src/tools/dictionary/wiktionary.ts; put corrections into the .lex files beside it.
# Under "rare" stands a gender that fewer of the four dictionaries give than another gender of the word.
`;
const HEADWORD = /^(\S+) ((?:\/[^/]*\/ )*)<(\w+)(?:, (\w+))?>$/;
const WORD = /^\p{L}[\p{L}-]*\p{L}$/u;
const GENDERS: Record<string, string> = { masc: 'masculine', fem: 'feminine', neut: 'neuter' };
const CLASSES: Record<string, string> = { adj: 'adjective', adv: 'adverb', interjection: 'interjection' };
const SURNAME = /Nachname|Familienname/;
const FIRST_NAME = /(männlicher|weiblicher) Vorname/;
const PLACE =
  /^(?:\S+ ){0,3}(?:\p{L}*[Ss]tadt|\p{L}*[Ss]taat|Bundesland|Gemeinde|Ortsteil|Stadtteil|Ort|Dorf|Kanton|Provinz|Region|Insel|Inselgruppe|Halbinsel|\p{L}*[Ff]luss|Kontinent|Land|Republik|Landschaft|Gebirge)(?:,| in| im| an| am| auf| der| des| von| und| zwischen|$)/u;

/** The primary stress lies on the first syllable if no vowel stands before its mark. */
function stresses(pronunciations: string): string[] {
  const known = pronunciations.split('/').filter((text) => text.includes('ˈ'));
  return known.map((text) => (/^[^aeiouyɐɑəɛɪɔʊʏøœ]*ˈ[^ˈ]*$/.test(text) ? 'verb stressed' : 'verb'));
}

function headingsOf([, word, pronunciations, kind, gender]: RegExpExecArray, definition: string): string[] {
  if (kind === 'v')
    return /^\p{Ll}+n$/u.test(word) ? [...stresses(pronunciations), ...(pronunciations ? [] : ['verb'])] : [];
  if (kind !== 'n') return CLASSES[kind] ? [CLASSES[kind]] : [];
  if (word[0] === word[0].toLowerCase()) return [];
  if (SURNAME.test(definition)) return ['surname'];
  const sex = FIRST_NAME.exec(definition)?.[1];
  if (sex) return [`first name ${sex === 'männlicher' ? 'masculine' : 'feminine'}`];
  return [`${PLACE.test(definition) ? 'place' : 'noun'} ${GENDERS[gender] ?? 'plural'}`];
}

const counts = new Map<string, Map<string, number>>();
for (const file of process.argv.slice(2)) {
  const lines = gunzipSync(readFileSync(file)).toString().normalize('NFC').split('\n');
  const seen = new Set<string>();
  lines.forEach((line, index) => {
    const head = HEADWORD.exec(line);
    if (!head || !WORD.test(head[1])) return;
    // The translations come first, in one line or in numbered lines.
    const definition = lines.slice(index + 2, index + 8).find((text) => !/^ ?\d+\./.test(text)) ?? '';
    for (const heading of headingsOf(head, definition)) {
      if (seen.has(`${heading} ${head[1]}`)) continue;
      seen.add(`${heading} ${head[1]}`);
      const own = counts.get(head[1]) ?? new Map<string, number>();
      counts.set(head[1], own.set(heading, (own.get(heading) ?? 0) + 1));
    }
  });
}

const lists = new Map<string, string[]>();
for (const [word, own] of counts) {
  const most = Math.max(...[...own].map(([heading, count]) => (heading.startsWith('noun') ? count : 0)));
  for (const [heading, count] of own) {
    const name = heading.startsWith('noun') && count < most ? `rare ${heading}` : heading;
    if (!lists.has(name)) lists.set(name, []);
    lists.get(name)!.push(word);
  }
}
process.stdout.write(CREDIT + formatWordLists(lists));
