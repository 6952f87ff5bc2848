import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { LookbehindRegExp, supplyLookbehind } from '../../src/app/polyfills/lookbehind.ts';
import { loadLanguage } from '../../src/cli/load.ts';

const Native = RegExp;
afterEach(() => vi.unstubAllGlobals());

const { pattern } = fc.letrec((tie) => ({
  pattern: fc
    .array(fc.array(tie('term'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((options) => options.map((terms) => terms.join('')).join('|')),
  term: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', 'B', '.', '[^a]', '[(\\]]', '\\p{Lu}', '\\(', '😀', '^', '$', '\\b', 'a*', '.+?', '\\1'),
    fc.tuple(fc.constantFrom('(?<=', '(?<!', '(?=', '(?!'), tie('pattern')).map(([open, body]) => `${open}${body})`),
    fc
      .tuple(
        fc.constantFrom('(', '(?:'),
        tie('pattern'),
        fc.constantFrom('', '*', '+', '?', '*?', '??', '{2}', '{1,2}?'),
      )
      .map(([open, body, times]) => `${open}${body})${times}`),
  ),
}));

test('any pattern matches, replaces and splits as it does natively', () => {
  const text = fc.string({ unit: fc.constantFrom(...'abB( \n'), maxLength: 6 });
  const uses = (expression, input) => [
    input.replace(expression, '<$&|$1|$<first>>'),
    input.split(expression),
    [expression.test(input), expression.lastIndex],
    expression.global && Array.from(input.matchAll(expression), (match) => [match.index, ...match]),
  ];
  const property = fc.property(pattern, fc.constantFrom('u', 'giu', 'gmu', 'suy'), text, (body, flags, input) => {
    const source = `(?<first>a?)(?:${body})`;
    expect(uses(new LookbehindRegExp(source, flags), input)).toEqual(uses(new Native(source, flags), input));
  });
  fc.assert(property, { seed: 7, numRuns: 3000 });
});

test('it steps over whole characters, takes long matches, and refuses bad syntax', () => {
  expect('😀a😀'.replace(new LookbehindRegExp('(?<=^.)a.', 'gu'), '-')).toBe('😀-');
  expect(new LookbehindRegExp('(?<!x)(?:a|b)*$', 'u').exec('ab'.repeat(20_000))[0]).toHaveLength(40_000);
  expect(() => new LookbehindRegExp('(?<=a', 'u')).toThrow(SyntaxError);
});

test("the grammar's own patterns give the same trees with it", () => {
  const sentences = readFileSync('tests/data/textbook-practice.txt', 'utf8').split('\n').slice(1, 30);
  sentences.push('Die 10-jährigen Lehrer:innen blurkelten 3,5 Ein- und Ausgänge[1] :-) Entschuldige, verglomp das!');
  const trees = () => {
    const language = loadLanguage({ grammar: 'de' });
    return sentences.map((text) => language.parse(text).analyses[0].words);
  };
  const expected = trees();
  const refuse = (_, [source, flags]) => (/\(\?<[=!]/.test(source) ? Native('(') : Native(source, flags));
  vi.stubGlobal('RegExp', new Proxy(Native, { construct: refuse, apply: (_, __, values) => refuse(_, values) }));
  supplyLookbehind();
  expect(new RegExp('(?<!e)n')).toBeInstanceOf(LookbehindRegExp);
  expect(trees()).toEqual(expected);
});
