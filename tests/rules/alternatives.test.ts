import { describe, expect, test } from 'vitest';
import { falseClaims } from '../../src/workbench/claims.ts';
import { Inspection } from '../../src/workbench/inspection.ts';
import { nearestMisses } from '../../src/workbench/misses.ts';
import { why } from '../../src/workbench/why.ts';
import { toy } from './toy.ts';

const RULES = `
role Other = "obj";
condition Greenish = Hue * Green;

## en: The second word is green.
## example: a b
alternative AsGreen(one) when one ( Greenish & ^G ) { Role = Mod; }

## example: *a d
alternative AsBlue when B ( Hue == Blue ) & F(A) { Role = Other; error Clash; }

R: A B --> S { %%A; either AsGreen(B) or AsBlue; }
`;

const ask = (language, rule, sentence) => why(new Inspection(language, sentence), rule, { limit: 10 });

describe('a named alternative', () => {
  const language = toy(RULES);

  test.each([
    ['a b', 'AsGreen', 'Mod'],
    ['a d', 'AsBlue', 'Other'],
  ])('of "%s" runs its actions, and stands in the derivation', (sentence, name, role) => {
    const { derivation } = language.parse(sentence).analyses[0];
    expect(derivation).toMatchObject({ rule: 'R', alternatives: [name], children: [{}, { role }] });
    expect(derivation.children[0]).not.toHaveProperty('alternatives');
  });

  test('may stand beside one without a name, and hold others', () => {
    const rules = `alternative In { +G; } alternative Out when G(B) { either In or (F(B)) { } }
      R: A B --> S { %%A; either (^G(B)) { } or Out; }`;
    expect(toy(rules).parse('a d').analyses[0].derivation.alternatives).toEqual(['Out', 'In']);
    expect(toy(rules).parse('a b').analyses[0].derivation).not.toHaveProperty('alternatives');
  });

  test('has its explanation apart from its examples', () => {
    expect(language.glossary.AsGreen).toMatchObject({
      kind: 'alternative',
      explanation: { en: 'The second word is green.' },
      examples: ['a b'],
    });
  });

  test('is named by why, with the named condition that stopped it', () => {
    const [{ fate }] = ask(language, 'R', 'a ab').attempts;
    expect(fate.failures).toMatchObject([
      { alternatives: ['AsGreen'], condition: 'Hue * Green', partOf: 'Greenish' },
      { alternatives: ['AsBlue'], condition: 'Hue == Blue', partOf: undefined },
    ]);
    expect(ask(language, 'R', 'a b').attempts[0].result.alternatives).toEqual(['AsGreen']);
  });

  test('is not blamed for a condition of the whole rule', () => {
    const [{ fate }] = ask(toy(RULES.replace('R: A B', 'R: A ( G ) B')), 'R', 'a b').attempts;
    expect(fate.failures).toMatchObject([{ alternatives: [], condition: 'G' }]);
  });

  test('can be asked about where another one applies, in every rule that uses it', () => {
    const twice = toy(`${RULES} Second: A B --> P { %%A; either AsBlue or { } }`);
    expect(ask(twice, 'AsBlue', 'a b').attempts).toMatchObject([
      { rule: 'R', fate: { verdict: 'failed', failures: [{ condition: 'Hue == Blue' }] } },
      { rule: 'Second', fate: { verdict: 'failed' } },
    ]);
  });

  test('is named by a nearest miss', () => {
    const misses = nearestMisses(new Inspection(language, 'a ab'), 5);
    expect(misses[0]).toMatchObject({ rule: 'R', failure: { alternatives: ['AsGreen'] } });
  });

  test.each([
    ['## example: a b', '## example: a b', []],
    ['## example: a b', '', ['AsGreen has no line "## example: …" above it.']],
    ['## example: a b', '## example: b a', ['The tree of "b a" is not a clean parse that takes AsGreen.']],
    ['## example: a b', '## example: *a d', ['The tree of "*a d" is not a flagged parse that takes AsGreen.']],
    ['## example: *a d', '## example: a d', ['The tree of "a d" is not a clean parse that takes AsBlue.']],
    ['## example: a b', '## example:', ['The tree of "" is not a clean parse that takes AsGreen.']],
  ])('with %s replaced by "%s" is checked against it', (old, example, messages) => {
    expect(falseClaims(toy(RULES.replace(old, example))).map(({ message }) => message)).toEqual(messages);
  });
});
