import { Language } from '../../src/language.ts';
import { problemsOf as problemsOfWork } from '../../src/errors/errors.ts';

const DECLARATIONS = `
category A; category B; category P; sentence S;
type Colour = Red Green Blue;
value Warm = Red Green;
type Size = Small Large;
set Hue: Colour; set Extent: Size;
flag F; flag G; text Label; list Partners;
role Mod = "dep";
field Front;
error Clash = 2;
`;

const LEXICON = `
[A]
a : Hue=Red,Green F Label=x Partners=b,c
[B]
b : Hue=Green,Blue Label=y
d : Hue=Blue G
ab : Hue=Red
`;

/** A language of four words with the given rules, which begin on line 1 of rules/test.g. */
export function toy(rules, files = {}, options = {}) {
  const all = { 'rules/declarations.g': DECLARATIONS, 'rules/test.g': rules, 'lexicon/words.lex': LEXICON, ...files };
  return new Language({ files: all, binaries: {} }, options);
}

export function problemsOf(rules, files = {}) {
  return problemsOfWork(() => toy(rules, files));
}
