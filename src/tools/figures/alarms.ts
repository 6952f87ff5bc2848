// How often text that is nearly all correct gets an error flag, a hint, or no whole tree.
import { checked } from '../../correction/checked.ts';
import type { Item, Sample } from '../../evaluation/sample.ts';
import type { Language } from '../../language.ts';
import { readText } from '../training/labelled.ts';
import { shareOf } from './lines.ts';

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
  const all = items.map(({ sentences: [sentence] }) => {
    const parse = language.parse(sentence);
    const { status, analyses } = checked(language, parse);
    const [{ errors, hints = [] }] = analyses;
    return { status, flagged: errors.length > 0, ruled: parse.analyses[0].errors.length > 0, hints };
  });
  return [
    shareOf('With an error flag', all, ({ flagged }) => flagged),
    shareOf('  by the rules alone', all, ({ ruled }) => ruled),
    shareOf('With a doubt', all, ({ hints }) => hints.some(({ repair }) => !repair)),
    shareOf('With another hint', all, ({ hints }) => hints.some(({ repair }) => repair)),
    shareOf('FITTED', all, ({ status }) => status === 'fitted'),
  ];
}
