import { expect, test } from 'vitest';
import { run } from './run.ts';

const TEXT = 'Die Mutter sieht die Tochter. Es regnet. Die Katze jagt die Maus.';
const pinned = (pins: string[], ...rest: string[]) =>
  run(['parse', '--format', 'conllu', ...pins.flatMap((pin) => ['--pin', pin]), ...rest], TEXT);
const subjects = (out: string) => [...out.matchAll(/^\d\t(\S+).*\tnsubj\t/gm)].map(([, word]) => word);

test.each(['1', '2'])('each pin goes to the sentences that have its words, with %s threads', async (jobs) => {
  const { out, err, status } = await pinned(['die Tochter=subject', 'Die Katze=accusative'], '--jobs', jobs);
  expect([err, status]).toEqual(['', 0]);
  expect(subjects(out).filter((word) => word !== 'Es')).toEqual(['Tochter', 'Maus']);
});

test('a pin that no analysis meets is named, and the other sentences are written', async () => {
  const { out, err, status } = await pinned(['die Tochter=dative']);
  expect(status).toBe(1);
  expect(err).toContain(':1: The pin "die Tochter=dative" is met by no analysis.');
  expect(out.match(/parse = \w+/g)).toEqual(['parse = refused', 'parse = complete', 'parse = complete']);
});

test.each([
  ['der Hund=subject', 'The pin "der Hund=subject" has words that no sentence has.\n'],
  ['die Maus=datve', 'The pin "die Maus=datve" has the unknown function "datve". Did you mean dative?\n'],
])('%s is refused before anything is written', async (pin, err) => {
  expect(await pinned([pin])).toEqual({ out: '', err, status: 1 });
});
