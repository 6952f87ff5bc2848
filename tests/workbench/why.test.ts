import { describe, expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { check } from '../../src/workbench/check.ts';
import { Inspection } from '../../src/workbench/inspection.ts';
import { nearestMisses } from '../../src/workbench/misses.ts';
import { why } from '../../src/workbench/why.ts';
import { english } from '../../src/workbench/wording.ts';
import { toy } from '../rules/toy.ts';

const ask = (language, rule, sentence = 'a b', span = undefined) =>
  why(new Inspection(language, sentence), rule, { span, limit: 100 });
const fates = (rules, rule, sentence?) => ask(toy(rules), rule, sentence).attempts.map(({ fate }) => fate);
const said = ({ causes }) => causes.map(english.cause).join('; ');

describe('a failure', () => {
  test.each([
    ['G', 'a lacks G'],
    ['^F', 'a has F'],
    ['Extent(B)', 'b has no Extent'],
    ['Label(B) in? Partners', 'y is not in the Partners of a'],
    ['^(Lemma(B) in? Partners)', 'b is in the Partners of a'],
    ['G | F & Hue == Red', 'a lacks G; Hue == Red is false'],
    ['F -> G(B)', 'a has F; b lacks G'],
    ['G(lex_get("ab"))', 'ab lacks G'],
  ])('of %s is traced to its cause', (condition, cause) => {
    const [{ failures }] = fates(`R: A ( F & (${condition}) ) B --> S { %%A; }`, 'R');
    expect(failures.map(said)).toEqual([cause]);
  });

  test('names the place of the condition and the values that it saw, also in a require', () => {
    const [{ failures }] = fates('R: A B --> S { %%A; Hue -= Green;\n  require Hue * Hue(B); }', 'R');
    expect(failures).toMatchObject([
      {
        condition: 'Hue * Hue(B)',
        file: 'rules/test.g',
        line: 2,
        column: 11,
        seen: [{ values: ['Red'] }, { values: ['Green', 'Blue'] }],
      },
    ]);
  });

  test('of all alternatives gives the cause of each', () => {
    const [{ failures }] = fates('R: A B --> S { %%A; either (G(A)) { } or (F(B)) { } }', 'R');
    expect(failures.map(said)).toEqual(['a lacks G', 'b lacks F']);
  });

  test('of a word rule sees what the word rules before it did', () => {
    const [{ failures }] = fates('word First: A { -F; } word Second: A ( F ) { +G; }', 'Second');
    expect(failures.map(said)).toEqual(['a lacks F']);
  });
});

describe('a rule that applies', () => {
  const winner = 'Good: A B --> S { %%A; prefer X 2; }';

  test('is in the tree', () => expect(fates(winner, 'Good')).toEqual([{ verdict: 'used' }]));

  test('is outranked by another derivation of the same phrase', () => {
    expect(fates(`${winner} R: A B --> S { %%A; }`, 'R')).toEqual([
      { verdict: 'outranked', by: 'phrase', winner: 'Good', score: expect.closeTo(0), best: expect.closeTo(2) },
    ]);
  });

  test('is outranked with the best parse that it is part of', () => {
    expect(fates(`${winner} R: B --> P { %%B; } Other: A P --> S { %%P; avoid Y 1; }`, 'R')).toEqual([
      { verdict: 'outranked', by: 'parse', score: expect.closeTo(-1), best: expect.closeTo(2) },
    ]);
  });

  test('leads nowhere', () => expect(fates(`${winner} R: B --> P { %%B; }`, 'R')).toEqual([{ verdict: 'unused' }]));

  test('falls out of the beam, and takes with it what would have been built on it', () => {
    const rules = `${winner} Near: B --> P { %%B; } R: B --> P { %%B; +G; avoid Y 50; } Next: A P ( G ) --> S { %%A; }`;
    expect(fates(rules, 'R')).toEqual([
      { verdict: 'pruned', by: 'beam', score: expect.closeTo(-50), best: expect.closeTo(0) },
    ]);
    expect(fates(rules, 'Next')[0]).toEqual({ verdict: 'pruned', by: 'daughter' });
  });

  test('is not built where it would raise an error beside a clean parse', () => {
    expect(fates(`${winner} R: A B --> S { %%A; error Clash; }`, 'R')).toEqual([{ verdict: 'pruned', by: 'flags' }]);
  });

  test('is not built on a reading that was left out', () => {
    const language = toy(`${winner} R: A P --> S { %%A; }`, { 'lexicon/rare.lex': '[P]\nb : cost=30' });
    expect(ask(language, 'R').attempts[0].fate).toEqual({ verdict: 'pruned', by: 'reading' });
  });
});

test('a stretch keeps the attempts over exactly its words', () => {
  const language = toy('R: A B --> P { %%A; }');
  const texts = (span) => ask(language, 'R', 'a b a d', span).attempts.map(({ result }) => result.text);
  expect([texts(undefined), texts({ from: 2, to: 4 }), texts({ from: 0, to: 4 })]).toEqual([
    ['a b', 'a d'],
    ['a d'],
    [],
  ]);
});

test('a rule that was never tried, is off or does not exist says so', () => {
  const rule = 'Join: B A --> S { %%A; }';
  expect(english.untried(ask(toy(rule), 'Join'))).toMatch('no B followed by A');
  expect(english.untried(ask(toy(rule, {}, { disable: ['Join'] }), 'Join'))).toBe('Join is switched off.');
  expect(() => ask(toy(rule), 'Jion')).toThrow('There is no rule Jion. Did you mean Join?');
});

describe('the nearest misses', () => {
  const misses = (rules, sentence = 'a b') =>
    nearestMisses(new Inspection(toy(rules), sentence), 9).map(({ rule, failure, completes }) => [
      rule,
      said(failure),
      completes,
    ]);

  test('are the single conditions in the way of a complete parse', () => {
    const rules =
      'One: A B --> S { %%A; require G; } Two: A ( G ) B ( G ) --> S { %%A; } Idle: A ( G ) B --> P { %%A; }';
    expect(misses(rules)).toEqual([['One', 'the result lacks G', true]]);
  });

  test('are those that join pieces where no single one is to blame', () => {
    expect(misses('R: A ( G ) B --> P { %%A; } Top: P P --> S { %%P#1; }', 'a b a b')).toEqual([
      ['R', 'a lacks G', false],
    ]);
  });

  test('are none for a complete parse', () =>
    expect(misses('R: A B --> S { %%A; } Other: A ( G ) B --> S { %%A; }')).toEqual([]));
});

test('in German, ab is not in the Vptc of wissen, and asking changes no parse', () => {
  const german = new Language(readGrammar('de'));
  const sentence = 'Ich weiß die Antwort ab.';
  const before = german.parse(sentence);
  const [{ fate }] = ask(german, 'VPwSepfix', sentence, { from: 1, to: 5 }).attempts;
  expect(fate.failures.map(said).join()).toMatch('ab is not in the Vptc of wissen');
  expect(nearestMisses(new Inspection(german, sentence), 5).map(({ rule }) => rule)).toContain('VPwSepfix');
  expect(german.parse(sentence)).toEqual(before);
});

test('check warns of what nothing uses and of a typo in the lexicon, and reports a malformed example', () => {
  const source = readGrammar('nl');
  expect(check(new Language(source))).toEqual({ errors: [], warnings: [] });
  const added = {
    'rules/x.g': 'flag Idle;\nExtra: ADV --> NP { %%ADV; }',
    'lexicon/x.lex': '[NOUN]\nJan : Determind',
    'tests/x.txt': 'Jan',
  };
  expect(check(new Language({ ...source, files: { ...source.files, ...added } }))).toMatchObject({
    errors: [{ file: 'tests/x.txt', line: 1 }],
    warnings: [
      { line: 1, column: 6, message: 'Nothing uses the attribute Idle.' },
      { line: 2, column: 1, message: 'No example uses the rule Extra.' },
      {
        file: 'lexicon/x.lex',
        line: 2,
        message: 'No rule file declares the attribute Determind. Did you mean Determined?',
      },
    ],
  });
});
