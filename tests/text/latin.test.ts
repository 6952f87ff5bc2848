import { expect, test } from 'vitest';
import { patternOf, readRewrite } from '../../src/morphology/rewrite.ts';
import { isLatin } from '../../src/strings/latin.ts';

const fail = (message) => {
  throw new Error(message);
};
const CHARACTERS = Array.from({ length: 0x200 }, (_, code) => String.fromCharCode(code));

test.each([
  String.raw`\p{L}`,
  String.raw`[^\p{Lu}\p{N}]`,
  String.raw`[\p{P}-]`,
  String.raw`\p{S}|\P{Ll}`,
  String.raw`\p{RI}`,
  String.raw`[\\p{L}]`,
  String.raw`\p{Script=Latin}`,
])('the Latin form of %s takes the same Latin characters', (source) => {
  const [latin, pattern] = [true, false].map((only) => patternOf(readRewrite(`/${source}/`, fail, 0), only));
  const taken = (expression) => CHARACTERS.filter((one) => isLatin(one) && expression.test(one));
  expect(taken(latin)).toEqual(taken(new RegExp(source, 'u')));
  expect(pattern.source).toBe(source);
});

test.each([String.raw`\p{Nonsense}`, String.raw`(\p{L}`, String.raw`[\p{Ll}-ÿ]`, String.raw`[0-\p{Ll}]`])(
  'the fault in %s is reported as it is written',
  (source) => expect(() => readRewrite(`/${source}/`, fail, 0)).toThrow(source),
);
