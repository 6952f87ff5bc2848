// How often text that is nearly all correct gets an error flag, or no whole tree.
import type { Item, Sample } from '../../evaluation/sample.ts';
import type { Language } from '../../language.ts';
import { readText } from '../training/labelled.ts';
import { shareOf } from './lines.ts';
import { verdictOf } from './verdicts.ts';

const NAME = 'klexikon-dev';
const EVERY = 3;

/** Every third line. */
export function correctSample(corpora: string): Sample<Item> {
  const items = readText(corpora, NAME).flatMap((line, index) =>
    line && index % EVERY === 0 ? { place: `${NAME}:${index + 1}`, sentences: [line] } : [],
  );
  return { name: `Every third line of ${NAME}`, heldOut: true, items };
}

export function alarms(language: Language, items: readonly Item[]): string[] {
  const verdicts = items.map(({ sentences: [sentence] }) => verdictOf(language, sentence, []));
  const ruled = items.map(({ sentences: [sentence] }) => language.parse(sentence));
  return [
    shareOf('With an error flag', verdicts, (verdict) => verdict === 'flagged'),
    shareOf(
      '  by the rules alone',
      ruled,
      ({ status, analyses }) => status !== 'fitted' && analyses[0].errors.length > 0,
    ),
    shareOf('FITTED', verdicts, (verdict) => verdict === 'fitted'),
  ];
}
