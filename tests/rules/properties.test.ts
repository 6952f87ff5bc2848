import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { readDeclarations } from '../../src/rules/syntax.ts';
import { GrammarError } from '../../src/errors/errors.ts';
import { toy } from './toy.ts';

const SEEDED = { seed: 1997, numRuns: 300 };

/** Tests on the word a, with their truth. */
const ATOMS = {
  F: true,
  G: false,
  'Hue * Red': true,
  'Hue == Red': false,
  'Hue(B) * Warm': true,
  'Label == "y"': false,
};
const STRENGTH = { '->': 1, '|': 2, '&': 3 };
const MEANING = { '->': (a, b) => !a || b, '|': (a, b) => a || b, '&': (a, b) => a && b };

/** A formula with no more brackets than it needs, and its truth. */
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof({ maxDepth: 5 }, tie('atom'), tie('negation'), tie('junction'), tie('junction')),
  atom: fc
    .constantFrom(...Object.entries(ATOMS))
    .map(([text, truth]) => ({ text, truth, strength: text.length > 1 ? 4 : 5 })),
  negation: tie('formula').map(({ text, truth, strength }) => ({
    text: strength < 5 ? `^(${text})` : `^${text}`,
    truth: !truth,
    strength: 5,
  })),
  junction: fc
    .tuple(tie('formula'), fc.constantFrom('&', '|', '->'), tie('formula'), fc.constantFrom(' ', '\n\t', ' # & F\n'))
    .map(([a, operator, b, space]) => {
      const strength = STRENGTH[operator];
      const left = a.strength < strength || (a.strength === strength && operator === '->') ? `(${a.text})` : a.text;
      const right = b.strength < strength ? `(${b.text})` : b.text;
      return { text: [left, operator, right].join(space), truth: MEANING[operator](a.truth, b.truth), strength };
    }),
}));

test('a formula means what logic says, as a condition and as a requirement', () => {
  fc.assert(
    fc.property(formula, ({ text, truth }) => {
      for (const rule of [`R: A ( ${text} ) B --> S { %%A; }`, `R: A B --> S { %%A; require ${text}; }`]) {
        expect(toy(rule).parse('a b').status).toBe(truth ? 'complete' : 'fitted');
      }
    }),
    SEEDED,
  );
});

const TOKENS =
  String.raw`( ) { } [ ] ; : , = == += * & | ^ -> --> %% + - # ## " \ 1 2.5 "x" in? if else either or require error
prefer word flag set role condition action group VP VP#1 NP Lemma Head Role Field Subj Pers nvalues lex_get __proto__`.split(
    /\s/,
  );
const scrap = fc.oneof(fc.constantFrom(...TOKENS, '\n', ''), fc.string({ unit: 'binary', maxLength: 3 }));

function expectPlaced(problems, files) {
  expect(problems.length).toBeGreaterThan(0);
  for (const { file, line, column } of problems) {
    expect(column).toBeGreaterThan(0);
    expect(column).toBeLessThanOrEqual(files[file].split('\n')[line - 1].length + 1);
  }
}

test('any text is read as declarations, or has problems at places that exist', () => {
  fc.assert(
    fc.property(fc.array(scrap, { maxLength: 40 }), (scraps) => {
      const [text, problems] = [scraps.join(' '), []];
      const declarations = readDeclarations({ path: 'x.g', text }, problems);
      if (problems.length > 0) return expectPlaced(problems, { 'x.g': text });
      const rest = declarations.reduceRight((left, { from, to }) => left.slice(0, from) + left.slice(to), text);
      expect(rest.replace(/#[^\n]*/g, '').replace(/[\s\u0085]/g, '')).toBe('');
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

test('a damaged grammar either parses or names the place of the damage', () => {
  const { files: original } = readGrammar('nl');
  const paths = Object.keys(original).filter((path) => path.endsWith('.g'));
  const outcomes = { parsed: 0, refused: 0 };
  fc.assert(
    fc.property(fc.constantFrom(...paths), fc.noBias(fc.nat()), scrap, (path, at, replacement) => {
      const tokens = original[path].replace(/^#.*/gm, '').match(/\s*(?:[\w#]+|\S)/g);
      const files = { ...original, [path]: tokens.with(at % tokens.length, ` ${replacement} `).join('') };
      try {
        expect(new Language({ files, binaries: {} }).parse('Claudia houdt nu op.').analyses[0].words).toHaveLength(5);
        outcomes.parsed++;
      } catch (error) {
        if (!(error instanceof GrammarError)) throw error;
        expectPlaced(error.problems, files);
        outcomes.refused++;
      }
    }),
    SEEDED,
  );
  expect(Math.min(outcomes.parsed, outcomes.refused)).toBeGreaterThan(0);
});
