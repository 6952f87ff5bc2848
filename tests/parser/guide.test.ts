import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { Language } from '../../src/language.ts';
import { packLearnt } from '../../src/neural/learnt.ts';
import { STRICT } from '../../src/parser/passes.ts';
import { GuidedBonds } from '../../src/parser/ranking/guide/bonds.ts';
import { Model } from '../../src/parser/ranking/weights.ts';
import { OPEN, Textbook } from '../../src/tools/training/guide/lessons.ts';
import { parsedLesson } from '../../src/tools/training/guide/reading.ts';
import { outlineOf, teach } from '../../src/tools/training/guide/schooling.ts';
import { withPairedMarks } from '../../src/tools/training/paired-marks.ts';

const german = loadLanguage({ grammar: 'de' });
const weights = german.source.binaries['weights.bin'];
const withWeights = (bytes) =>
  new Language({ files: { ...german.source.files }, binaries: { ...german.source.binaries, 'weights.bin': bytes } });
const latticeOf = (text) => german.morphology.lattice(german.tokenizer.tokenize(text));
const role = (name) => german.grammar.names.roles.find((one) => one.name === name);
const LONG = 'Der alte Förster zeigte den Kindern aus der Stadt eine Spur, die ein Dachs hinterlassen hatte.';

/** What it costs to hang one position on another. */
function costsIn(language, text) {
  const { guidance } = language.parser.prepare(latticeOf(text));
  return (word, head, name?) => guidance.cost({ position: head }, { position: word }, name && role(name));
}

describe('the guide', () => {
  test('has no doubt about the right heads and roles, and much about wrong ones', () => {
    const cost = costsIn(german, LONG);
    const right = [cost(2, 3, 'Subject'), cost(5, 3, 'DatObject'), cost(10, 3, 'AccObject'), cost(3, 3)];
    for (const one of right) expect(one).toBeCloseTo(0);
    for (const one of [cost(2, 3, 'AccObject'), cost(0, 10), cost(14, 14)]) expect(one).toBeGreaterThan(1.5);
  });

  test('spares the chart work, and leaves the tree', () => {
    const { parser } = german;
    const prepared = parser.prepare(latticeOf(LONG));
    const [pruned, whole] = [STRICT, { ...STRICT, doubt: Infinity }].map((pass) => parser.chart(prepared, pass));
    expect(pruned.steps).toBeLessThan(0.8 * whole.steps);
    expect(pruned.sentences()[0].score).toBe(whole.sentences()[0].score);
  });

  test('leaves to inspection what it prunes, and the same tree', () => {
    const [{ score }] = german.parse(LONG).analyses;
    const { chart, covers } = german.inspect(LONG);
    expect(covers[0].score).toBe(score);
    const places = [...Array(chart.size).keys()];
    const lost = places.flatMap((from) =>
      places.filter((to) => to > from && chart.edges(from, to).length === 0 && chart.pruned(from, to).length > 0),
    );
    expect(lost).not.toEqual([]);
  });

  test('is done without in a sentence that is too long for it', () => {
    const text = `${Array(32).fill('der Hund bellt').join(', ')}.`;
    expect(german.parser.prepare(latticeOf(text)).guidance).toBeUndefined();
    expect(german.parse(text).analyses[0].words).toHaveLength(128);
  });

  test('does not give the marks of a FITTED tree the roles of words', () => {
    const { status, analyses } = german.parse('Unter weil ( dem ; oder Tisch von .');
    const { words, dependencies } = analyses[0];
    const relations = dependencies.filter((_, at) => /^[(;.]$/.test(words[at].form)).map(({ relation }) => relation);
    expect([status, ...relations]).toEqual(['fitted', 'punct', 'punct', 'punct']);
  });
});

test('a span is ruled out where it hides the only head of a word outside it', () => {
  // Four words: 0 hangs on 1, 1 on 2, 3 on 1, and 2 is the root.
  const heads = [1, 2, 2, 1];
  const bonds = new GuidedBonds(
    4,
    Float32Array.from({ length: 16 }, (_, at) => (heads[at >> 2] === at % 4 ? 0 : 9)),
    5,
  );
  expect([bonds.enter(0, 2), bonds.admits(1, 0), bonds.admits(0, 1)]).toEqual([true, true, false]);
  expect([bonds.enter(0, 3), bonds.enter(2, 4), bonds.enter(0, 4)]).toEqual([false, false, true]);
});

describe('the file of weights', () => {
  test('of version 2 has no guide, and parses', () => {
    const bytes = Model.decode(weights).encode();
    bytes[3] = 2;
    const language = withWeights(bytes);
    expect([language.parser.model.guide, language.parse(LONG).status]).toEqual([undefined, 'complete']);
  });

  test('is refused if it is cut off in its guide', () =>
    expect(() => Model.decode(weights.subarray(0, -1000))).toThrow('weights.bin is damaged'));
});

describe('training', () => {
  const example = (text, heads, relations) =>
    withPairedMarks(
      latticeOf(text),
      heads.map((head, self) => ({ self, head, relation: relations[self] })),
    );

  test('hangs paired marks on the phrase between them, and leaves a lone one open', () => {
    const quoted = example('Er sagt „das stimmt“', [1, -1, 3, 4, 1, NaN], ['nsubj', 'root', 'punct', 'nsubj', 'ccomp']);
    expect(quoted.words.map(({ head }) => head)).toEqual([1, -1, 4, 4, 1, 4]);
    expect(example('„Er lacht', [1, 2, -1], ['punct', 'nsubj', 'root']).words[0].head).toBeNaN();
  });

  test('takes from the labels what the parser would not choose, and nothing where they are open', () => {
    const labelled = example('Eva ruft Anna heute', [1, -1, 1, NaN], ['obj', 'root', 'nsubj']);
    const { heads, roles } = new Textbook().labelled(german.parser, labelled);
    expect(heads).toEqual([1, 1, 1, OPEN]);
    expect(roles).toEqual([role('AccObject').index, OPEN, role('Subject').index, OPEN]);
  });

  test('teaches a new guide the trees of some sentences, and the parser finds them in what was stored', () => {
    const textbook = new Textbook();
    const texts = ['Der Hund sieht einen Hasen.', 'Einen Hasen sieht der Hund.'];
    const lessons = texts
      .flatMap((text) => parsedLesson(german, text, textbook))
      .map((one) => ({ ...one, checked: true }));
    const material = { words: textbook.words, roles: german.grammar.names.roles, lessons };
    const course = { tokens: 20_000, rate: 0.005, checked: 1, rounding: { rows: 15, weights: 15 } };
    const begun = teach(outlineOf(material), material, { ...course, rounding: undefined }, () => {}).learnt;
    const { learnt } = teach(begun, material, { ...course, tokens: 4000, rate: 0.001 }, () => {});
    const cost = costsIn(withWeights(Model.decode(weights).encode(packLearnt(learnt))), texts[1]);
    for (const one of [cost(1, 2, 'AccObject'), cost(4, 2, 'Subject'), cost(0, 1)]) expect(one).toBeCloseTo(0);
    expect(Math.min(cost(1, 2, 'Subject'), cost(0, 4))).toBeGreaterThan(0.5);
  });
});
