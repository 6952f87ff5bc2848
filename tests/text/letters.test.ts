import { expect, test } from 'vitest';
import {
  beginsWithCapital,
  beginsWithSmall,
  hasAlphanumeric,
  isAllLetters,
  isAllSmall,
} from '../../src/strings/letters.ts';

const characters = [...Array(0x2200).keys(), 0x1d400, 0x1d41a].map((point) => String.fromCodePoint(point));
const texts = ['', ...characters.flatMap((one) => [one, `a${one}`, `${one}a`, `-${one}`])];

test.each([
  [beginsWithCapital, /^\p{Lu}/u],
  [beginsWithSmall, /^\p{Ll}/u],
  [isAllSmall, /^\p{Ll}+$/u],
  [isAllLetters, /^\p{L}+$/u],
  [hasAlphanumeric, /[\p{L}\p{N}]/u],
])('%o says what its pattern says', (ask, pattern) => {
  expect(texts.filter((text) => ask(text) !== pattern.test(text))).toEqual([]);
});
