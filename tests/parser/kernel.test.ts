import { afterEach, expect, test, vi } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { Kernel } from '../../src/parser/ranking/kernel.ts';
import { Scorer } from '../../src/parser/ranking/scorer.ts';
import { Surroundings } from '../../src/parser/ranking/surroundings.ts';

const source = readGrammar('de');
const SENTENCES = [
  'Der Hund und die Katze trinken am Abend mit den Kindern kalte Milch.',
  'Gestern rief sie ihren Bruder an, weil er die Angst vor dem Gewitter nicht verloren hatte.',
  'Ich habe einen Problem mit dem neuen Fahrrad von meine Schwester.',
];
/** Every kind of atom, in every kind of line that a step has. */
const ODD_FEATURES = `counted Subject AccObject Adverbial
unary rule result.Lemma:2! same.category
unary result.Agr! head.Vptc before
binary shared.Agr! same.Lemma:3 result.category
binary mod.Prep! head.Tag! side result.Prmods
binary head.Head mod.Head:1 marks
binary role
count rule side / result.Lemma / mod.lexeme!
count head.category role mod.Prep / head.lexeme / mod.sense!`;

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["the grammar's templates", source.files],
  ['templates of every kind', { ...source.files, 'ranking/features.txt': ODD_FEATURES }],
])('the kernel scores each step exactly as the plain code does, with %s', (_, files) => {
  const language = new Language({ ...source, files });
  const { model, templates } = language.parser;
  const { kernel } = language.parser.machinery;
  for (const sentence of SENTENCES) {
    const { chart, leaves } = language.inspect(sentence);
    const surroundings = new Surroundings(chart.size, leaves);
    expect(kernel.fits).toBe(true);
    const spans = Array.from({ length: chart.size ** 2 }, (_, at) => [
      at % chart.size,
      Math.floor(at / chart.size) + 1,
    ]);
    const steps = spans.flatMap(([from, to]) => chart.edges(from, to)).filter(({ outcome }) => outcome);
    const [quick, plain] = [kernel, undefined].map((used) => {
      const scorer = new Scorer(model, templates, surroundings, used);
      return steps.map(({ outcome, left, right }) => scorer.step(outcome, left, right));
    });
    expect(new Set(plain).size).toBeGreaterThan(10);
    expect(quick).toEqual(plain);
  }
});

test('where WebAssembly is missing, the analyses are the same', () => {
  const parseAll = () => {
    const language = new Language(source);
    return SENTENCES.map((sentence) => language.parse(sentence, { analyses: 3 }));
  };
  const sum = vi.spyOn(Kernel.prototype, 'sum');
  const usual = parseAll();
  expect(sum).toHaveBeenCalled();
  sum.mockClear();
  vi.stubGlobal('WebAssembly', undefined);
  expect(parseAll()).toEqual(usual);
  expect(sum).not.toHaveBeenCalled();
});
