import { describe, expect, test } from 'vitest';
import { toy } from './toy.ts';

const parses = (rules, sentence = 'a b') => toy(rules).parse(sentence).status === 'complete';
const best = (rules, sentence = 'a b') => toy(rules).parse(sentence).analyses[0];
const after = (actions) => best(`R: A B --> S { ${actions} }`).derivation.record;

describe('a condition on a', () => {
  test.each([
    ['F', true],
    ['G', false],
    ['^G', true],
    ['F & G', false],
    ['G | F', true],
    ['G -> ^F', true],
    ['F -> G', false],
    ['F | G & G', true],
    ['(F | G) & G', false],
    ['F | F -> G', false],
    ['G -> G -> G', true],
    ['F & ^F', false],
    ['Hue', true],
    ['Extent', false],
    ['Hue * Red', true],
    ['Hue * Blue', false],
    ['Hue == Red', false],
    ['Hue == Warm', true],
    ['Hue != Red + Green', false],
    ['Hue * Hue(B) == Green', true],
    ['Hue - Hue(B) == Red', true],
    ['Red + Hue * Blue == Red', true],
    ['Hue in? Warm + Blue', true],
    ['Hue in? Hue(B)', false],
    ['nvalues(Hue) == 2', true],
    ['nvalues(Partners) > 2', false],
    ['Lemma == "a" & Head == "a"', true],
    ['Label == Label(B)', false],
    ['Lemma(B) in? Partners', true],
    ['Label in? ["y", "z"]', false],
    ['Prmods | Psmods', false],
    ['B ( Hue * Blue & ^F )', true],
    ['B ( F | Label == Label(A) )', false],
    ['^B ( F ) & F', true],
    ['B ( A ( F ) & Label == "y" )', true],
    ['add_prefix(Lemma, Lemma(B)) == "ab"', true],
    ['Hue(lex_get(add_prefix(Lemma, Lemma(B)))) == Red', true],
    ['Hue(lex_get("unlisted"))', false],
  ])('%s is %s', (condition, holds) => {
    expect(parses(`R: A ( ${condition} ) B --> S { %%A; }`)).toBe(holds);
  });

  test('may be named, asked of a daughter, and given arguments', () => {
    const named = 'condition Marked = F; condition Agree(x, y) = Hue(x) * Hue(y);';
    expect(parses(`${named} R: A B ( Marked(A) & ^Marked & Agree(A, B) ) --> S { %%A; }`)).toBe(true);
    expect(parses(`${named} R: A B ( Agree(A, B) ) --> S { %%A; }`, 'a d')).toBe(false);
  });

  test('counts the modifiers on each side', () => {
    const rules = 'Grow: A B --> A { %%A; } Done: A ( nvalues(Psmods) == 2 & ^Prmods ) --> S { %%A; }';
    expect(['a b', 'a b b', 'a b b b'].map((sentence) => parses(rules, sentence))).toEqual([false, true, false]);
  });
});

describe('actions', () => {
  test('%% copies the record, and Head = only the word', () => {
    expect(after('%%B;')).toEqual({ Lemma: ['b'], Head: ['b'], Hue: ['Green', 'Blue'], Label: ['y'] });
    expect(after('Head = B;')).toEqual({ Lemma: ['b'], Head: ['b'] });
  });

  test.each([
    ['+G;', 'G', []],
    ['-F;', 'F', undefined],
    ['-Hue;', 'Hue', undefined],
    ['G = Hue(B) * Blue;', 'G', []],
    ['Hue = Blue;', 'Hue', ['Blue']],
    ['Hue += Blue;', 'Hue', ['Red', 'Green', 'Blue']],
    ['Hue -= Hue(B);', 'Hue', ['Red']],
    ['Hue *= Hue(B);', 'Hue', ['Green']],
    ['Label = "say \\"x\\"";', 'Label', ['say "x"']],
    ['-F; if (F) Label = "old"; else Label = "new";', 'Label', ['new']],
    ['-F; if (F(A)) { Label = "old"; }', 'Label', ['old']],
    ['if (G) if (F) Label = "1"; else Label = "2";', 'Label', ['x']],
  ])('%s', (actions, attribute, value) => expect(after(`%%A; ${actions}`)[attribute]).toEqual(value));

  test('require sees what the actions before it did', () => {
    expect(parses('R: A B --> S { %%A; Hue *= Hue(B); require Hue; }')).toBe(true);
    expect(parses('R: A B --> S { %%A; Hue *= Hue(B); require Hue; }', 'a d')).toBe(false);
  });

  test('a role and a field go to the daughter', () => {
    const { derivation, dependencies } = best('R: A B --> S { %%B; Role = Mod; Field(A) = Front; }');
    expect(derivation.children[0]).toMatchObject({ role: 'Mod', field: 'Front', isHead: false });
    expect(dependencies.map(({ head }) => head)).toEqual([1, -1]);
  });

  test('either builds each alternative, and the preference ranks them', () => {
    const rule = (cue) =>
      `R: A B --> S { %%A; either { Label = "one"; ${cue} } or (F(A)) { Label = "two"; } or (G(A)) { Label = "three"; prefer Y 9; } }`;
    expect(best(rule('prefer X 1;')).derivation.record.Label).toEqual(['one']);
    expect(best(rule('avoid X 1;')).derivation.record.Label).toEqual(['two']);
  });

  test('an error flags the words that it names, and loses to a clean parse', () => {
    const flagging = 'R: A B --> S { %%A; prefer X 9; error Clash(B); }';
    expect(best(flagging).errors).toMatchObject([{ name: 'Clash', words: [1] }]);
    expect(best(`${flagging} Clean: A B --> S { %%A; }`).derivation.rule).toBe('Clean');
  });

  test('a named action takes its arguments by name', () => {
    const rules = 'action Take(attribute, from) { attribute = attribute(from); } R: A B --> S { %%A; Take(Label, B); }';
    expect(best(rules).derivation.record.Label).toEqual(['y']);
  });
});

test('a group stands for the same member throughout a rule', () => {
  const rules = 'group X = A B; Twice: X X --> X { %%X#1; } Done: X --> S { %%X; }';
  expect(['a a', 'b d', 'a b'].map((sentence) => parses(rules, sentence))).toEqual([true, true, false]);
});

test('word rules complete a reading in the order in which they are written', () => {
  const words = ['word First: A ( F ) { +G; }', 'word Second: A ( G ) { Label = "seen"; }'];
  const label = (order) => best(`${order.join('\n')} R: A B --> S { %%A; }`).derivation.record.Label;
  expect([label(words), label(words.toReversed())]).toEqual([['seen'], ['x']]);
});

test('a rule can be switched off, but only one that exists', () => {
  const rules = 'Join: A B --> S { %%A; }';
  expect(toy(rules, {}, { disable: ['Join'] }).parse('a b').status).toBe('fitted');
  expect(() => toy(rules, {}, { disable: ['Joim'] })).toThrow('There is no rule Joim to disable. Did you mean Join?');
});

describe('a rule that feeds itself ends, and is named', () => {
  test.each([
    ['by a text that grows', 'Loop: A --> A { %%A; Label = add_prefix(Label, "x"); }'],
    ['by a score that rises', 'Loop: A --> A { %%A; prefer More 1; }'],
    [
      'by a text that doubles',
      `Loop: A --> A { %%A; ${'Label = add_prefix(Label, Label); '.repeat(40)} prefer More 1; }`,
    ],
    [
      'in many ways at once',
      `Loop: A --> A { %%A; either ${[...'abcdefgh'].map((c) => `{ Label = add_prefix(Label, "${c}"); }`).join(' or ')} }`,
    ],
  ])('%s', (_, rule) => {
    expect(toy(rule).parse('a b').exhaustedBy).toBe('Loop');
  });
});

test('copy takes attributes from a daughter or an entry, also those that are empty there', () => {
  expect(after('%%A; copy Hue F Label from B;')).toEqual(after('%%A; Hue = Hue(B); -F; Label = "y";'));
  expect(after('%%A; copy Hue G from lex_get("d");')).toMatchObject({ Hue: ['Blue'], G: [], F: [] });
});

test('clearing a bundle clears its attributes and no others', () => {
  const rules = (actions) => `flag H in Notes; set Tint: Colour in Notes; text Note in Notes; bundle Notes;
    R: A B --> S { %%A; +H; Tint = Warm; Note = "n"; ${actions} }`;
  expect(best(rules('')).derivation.record).toMatchObject({ H: [], Tint: ['Red', 'Green'], Note: ['n'] });
  expect(best(rules('-Notes;')).derivation.record).toEqual(after('%%A;'));
});

test.each([
  ['ranking { prefer X 2; avoid Y 0.5; }', 1.5],
  ['ranking { prefer X 2 when F; avoid Y 0.5 when G; }', 2],
  ['ranking { if (G) prefer X 2; else avoid Y 1 when ^G(B); }', -1],
  ['ranking { Named(A); Named(B); }', 3],
  ['-F; prefer X 2 when F;', 0],
])('%s adds %d to the score', (ranking, added) => {
  const score = (actions) => best(`ranking Named(x) { prefer Z 3 when F(x); } R: A B --> S { %%A; ${actions} }`).score;
  expect(score(ranking) - score('')).toBeCloseTo(added);
});

test.each(['alternative', 'ranking', 'class', 'bundle', 'when', 'copy', 'from', 'in'])(
  'a grammar of the first release may use %s as a name',
  (name) => {
    const asFlag = `flag ${name}; R: A B --> S { %%A; +${name}; ${name} = ${name} & F; require ${name}; avoid ${name} 1; }`;
    expect(best(asFlag).derivation.record).toHaveProperty(name);
    expect(best(`action ${name} { +G; } R: A B --> S { %%A; ${name}; }`).derivation.record).toHaveProperty('G');
    expect(best(`${name}: A B --> S { %%A; }`).derivation.rule).toBe(name);
  },
);
