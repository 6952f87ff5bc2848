// Parses the texts and writes which words go together: npm run count -- FOLDER
import { writeFileSync } from 'node:fs';
import { loadLanguage } from '../cli/load.ts';
import { associate } from './training/association.ts';
import { command } from './training/command.ts';
import { associationsPath } from './training/data.ts';
import { countedSentences, linksOf } from './training/links.ts';

/** Each takes about a byte and a half of the page's download. */
const MOST_ASSOCIATIONS = 50_000;
const REPORT_EVERY = 20_000;

command('count', (corpora, grammar) => {
  const language = loadLanguage({ grammar });
  const sentences = countedSentences(language, corpora);
  const links = sentences.flatMap((sentence, i) => {
    if (i % REPORT_EVERY === 0) console.error(`Parsed ${i} of ${sentences.length} sentences`);
    return linksOf(language, sentence);
  });
  const associations = associate(language.parser.templates.count.templates, links, MOST_ASSOCIATIONS);
  writeFileSync(associationsPath(grammar), Uint8Array.from(associations.encode()));
  console.error(`Wrote ranking/associations.bin from ${links.length} links. Now run npm run train.`);
});
