import { describe, expect, test } from 'vitest';
import { MAX_RULE_TEXT } from '../../src/rules/rule-files.ts';
import { MAX_NESTING } from '../../src/rules/syntax.ts';
import { InputError } from '../../src/errors/errors.ts';
import { problemsOf, toy } from './toy.ts';

// « and » enclose what the message has to point at.
test.each([
  ['R: A ( «Lable» ) --> S { %%A; }', 'Lable is not declared. Did you mean Label?'],
  ['R: A ( «hue» ) --> S { %%A; }', 'hue is not declared. Did you mean Hue?'],
  ['R: A ( «Nonsensical» ) --> S { %%A; }', 'Nonsensical is not declared.'],
  ['R: «Adjective» --> S { %%Adjective; }', 'There is no category Adjective.'],
  ['R: A --> S { %%A; Role = «Mode»; }', 'There is no role Mode. Did you mean Mod?'],
  ['R: A --> S { %%A; error «Crash»; }', 'There is no error Crash. Did you mean Clash?'],
  ['R: A ( «Mod» ) --> S { %%A; }', 'Mod is a role, not an attribute or a value.'],
  ['R: A ( Hue «*» Small ) --> S { %%A; }', '* does not apply to a set of Colour and a set of Size.'],
  ['R: A --> S { %%A; Hue = «"red"»; }', 'Hue is a set of Colour, but this is a text.'],
  ['R: A --> S { %%A; Label «+=» "x"; }', '+= works on sets only.'],
  ['R: A --> S { %%A; «+Hue;» }', 'Hue is no flag. Give it a value with =.'],
  ['R: A --> S { %%A; -«Prmods»; }', 'Prmods follows from the daughters and cannot be set.'],
  ['R: A --> S { %%A; Hue«(A)» = Red; }', 'A rule sets attributes of its result only, never of a daughter.'],
  ['«R»: A B --> S { +F; }', 'R has no head. Add %%A; or Head = A;'],
  ['R: A B --> S { %%A; «%%B;» }', 'The rule has a head already.'],
  ['R: A A --> S { %%«A»; }', 'A is no daughter of this rule, which has A#1 and A#2.'],
  ['R: A B «P» --> S { %%A; }', 'A rule has one or two daughters.'],
  ['R: A --> S { %%A; either («F») { } or { } }', 'Say whose F is meant: F(A).'],
  ['R: A --> S { if (F) «%%A;» }', 'An if cannot choose the head or hold an either. Use either alone.'],
  ['word «W»: A { either { } or { } }', 'A word rule cannot have alternatives. Use if.'],
  ['group X = A B; R: A --> «X» { %%A; }', 'The result can be the group X only if a daughter is.'],
  ['condition C(x) = F(x); R: A ( «C» ) --> S { %%A; }', 'C takes 1 argument.'],
  ['R: A ( «lex_get("a")» ) --> S { %%A; }', 'lex_get gives a record. Ask it for an attribute: Lemma(lex_get(…)).'],
  ['R: A ( nvalues(Hue) > «1.5» ) --> S { %%A; }', 'Counts are whole numbers up to 14.'],
  ['flag «F»;', 'F is already declared at rules/declarations.g:7.'],
  ['flag «Lemma»;', 'Lemma is built in. Choose another name.'],
  ['value «Mixed» = Red Small;', 'The values of Mixed differ in type.'],
  ['R: A ( F & «)» --> S { %%A; }', 'Unexpected ")". An operator needs a value on both sides.'],
  ['R: A --> S { %%A; ranking { «require F;» } }', 'A ranking holds only prefer, avoid and if. Move this out of it.'],
  [
    'ranking K { if (F) avoid X 1; else «+G;» } R: A --> S { %%A; K; }',
    'A ranking holds only prefer, avoid and if. Move this out of it.',
  ],
  ['action Do { +F; } R: A --> S { %%A; ranking { «Do»; } }', 'There is no ranking Do.'],
  ['alternative One { } R: A --> S { %%A; either One or «Onee»; }', 'There is no alternative Onee. Did you mean One?'],
  ['alternative One { } R: A --> S { %%A; «One»; }', 'One is an alternative. It reads either One or Other;'],
  ['alternative One when «F» { } R: A --> S { %%A; either One or { } }', 'Say whose F is meant: F(A).'],
  ['R: A ( «B» ( F ) ) --> S { %%A; }', 'B is no daughter of this rule, which has A.'],
  ['bundle Notes; flag H in «Note»;', 'There is no bundle Note. Did you mean Notes?'],
  ['R: A --> S { %%A; copy F «Psmods» from A; }', 'Psmods follows from the daughters and cannot be set.'],
  ['class C; R: A ( «Hue» in? C ) --> S { %%A; }', 'Expected a text, but this is a set of Colour.'],
  ['# one\r\n\r\nR: A\r\n  ( «Lable» ) --> S { %%A; }', 'Lable is not declared. Did you mean Label?'],
])('%s', (marked, message) => {
  const [before, culprit] = marked.split(/[«»]/);
  const lines = before.split('\n');
  expect(problemsOf(marked.replace(/[«»]/g, ''))).toEqual([
    { file: 'rules/test.g', line: lines.length, column: lines.at(-1).length + 1, length: culprit.length, message },
  ]);
});

test('each faulty rule is reported, and a faulty condition once however many rules use it', () => {
  const rules = ['condition C = Lable;', 'R1: A ( C ) --> S { %%A; }', 'R2: B ( C ) --> S { %%B; }', 'R3: A --> S { }'];
  expect(problemsOf(rules.join('\n')).map(({ line }) => line)).toEqual([1, 4]);
});

test('a missing semicolon is reported at the next action', () => {
  expect(problemsOf('R: A --> S {\n%%A\nrequire F; }')).toMatchObject([{ line: 3, column: 1 }]);
});

describe('limits', () => {
  const rule = (condition) => `R: A ( ${condition} ) --> S { %%A; }`;
  const nested = (depth) => rule(`${'('.repeat(depth)}F${')'.repeat(depth)}`);

  test('nesting well within the limit compiles', () => expect(problemsOf(nested(MAX_NESTING / 2))).toEqual([]));

  test.each([
    ['brackets', nested(MAX_NESTING + 1)],
    ['many more brackets', nested(50_000)],
    ['negations', rule(`${'^'.repeat(10_000)}F`)],
    ['a chain of operators', rule(`F${' | F'.repeat(10_000)}`)],
    ['blocks', `R: A --> S ${'{'.repeat(50_000)} %%A; ${'}'.repeat(50_000)}`],
    ['a condition that uses itself', `condition C = F | C; ${rule('C')}`],
    ['an action that uses itself', 'action Do { Do; } R: A --> S { %%A; Do; }'],
  ])('too deep: %s', (_, rules) => {
    expect(problemsOf(rules)[0].message).toMatch(`Nested more than ${MAX_NESTING} deep.`);
  });

  test('conditions that double at each step are refused', () => {
    const doubling = Array.from({ length: 40 }, (_, i) => `condition C${i + 1} = C${i} | C${i};`).join('\n');
    expect(() => toy(`condition C0 = F; ${doubling} ${rule('C40')}`)).toThrow(/The rules expand to more than/);
  });

  test('alternatives that multiply are refused', () => {
    const [{ message }] = problemsOf(`R: A --> S { %%A; ${'either { } or { } '.repeat(40)} }`);
    expect(message).toBe('A rule has at most 200 alternatives.');
  });

  test('too much text, too many declarations and too many values are refused', () => {
    const numbered = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(' ');
    expect(() => toy(' '.repeat(MAX_RULE_TEXT))).toThrow(InputError);
    expect(problemsOf(numbered(200, (i) => `category C${i};`))[0].message).toMatch('at most 200 declarations');
    expect(problemsOf(`type T = ${numbered(31, (i) => `V${i}`)};`)[0].message).toBe('A type has at most 30 values.');
  });
});
