import { expect, test } from 'vitest';
import { edited, matchEdits, readM2, readTokenTable, tokensLike, typed } from '../../src/evaluation/edits.ts';

const M2 = `S Heute ich sehe der Mond weil es klar ist .
A 1 3|||R:WO|||sehe ich|||REQUIRED|||-NONE-|||0
A 3 4|||R:DET:FORM|||den|||REQUIRED|||-NONE-|||0
A 5 5|||M:PUNCT|||,|||REQUIRED|||-NONE-|||0

S Gut .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0
`;
const [faulty, sound] = readM2(M2);

test('both formats give the same edits', () => {
  const table =
    'Heute\t-\t-\nich\tR:WO\tsehe ich\nsehe\tR:WO\tsehe ich\nder\tR:DET:FORM\tden\nMond\t-\t-\nweil\tM:PUNCT\t,\n\t\t\nGut\t-\t-\n';
  expect(readTokenTable(table).map(({ edits }) => edits)).toEqual([faulty.edits, sound.edits]);
  expect(typed(edited(faulty))).toBe('Heute sehe ich den Mond, weil es klar ist.');
});

test.each([
  ['Heute sehe ich den Mond, weil es klar ist.', 3, 0],
  ['Heute ich sehe der Mond weil es klar ist.', 0, 0],
  ['Heute ich sehe dem Mond, weil es klar ist.', 1, 1],
  ['Heute sehe ich der Mond weil sie hell ist!', 1, 2],
])('"%s" has %i right edits and %i wrong ones', (text, right, wrong) => {
  const result = matchEdits(faulty, tokensLike(faulty.tokens, { text }));
  expect([result.matched.length, result.wrong]).toEqual([right, wrong]);
});
