import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Dictionary } from '../../src/morphology/dictionary.ts';
import { accepts, minimise } from '../../src/wordformation/automaton.ts';
import { Bracketer } from '../../src/wordformation/bracketing.ts';
import { type ContextFreeGrammar, useful } from '../../src/wordformation/context-free.ts';
import { determinise } from '../../src/wordformation/determinise.ts';
import { atEqualSize } from '../../src/wordformation/equal-size.ts';
import { Experiment } from '../../src/wordformation/experiment.ts';
import { neighbourAutomaton } from '../../src/wordformation/neighbours.ts';
import { approximate, type Approximation } from '../../src/wordformation/rtn.ts';
import { tablesOf } from '../../src/wordformation/tables.ts';

const automatonOf = (grammar: ContextFreeGrammar, approximation: Approximation) =>
  minimise(determinise(approximate(grammar, approximation)));
const single = (word: readonly number[]) => word.map((terminal) => [terminal]);

/** A word that the grammar derives. When the choices run out, it takes the shortest way to the end. */
function derive({ productions, terminals, start }: ContextFreeGrammar, choices: readonly number[]) {
  const shortest = new Map<number, readonly number[]>();
  for (let size = -1; size < shortest.size;) {
    size = shortest.size;
    for (const { lhs, rhs } of productions) {
      if (!shortest.has(lhs) && rhs.every((symbol) => symbol < terminals || shortest.has(symbol)))
        shortest.set(lhs, rhs);
    }
  }
  const left = [...choices];
  const expand = (symbol: number): number[] => {
    if (symbol < terminals) return [symbol];
    const own = productions.filter(({ lhs }) => lhs === symbol);
    return (left.length > 0 ? own[left.pop()! % own.length].rhs : shortest.get(symbol)!).flatMap(expand);
  };
  return expand(start);
}
const choices = fc.array(fc.nat(1000), { maxLength: 40, size: 'max' });

describe('B → a B c | b', () => {
  const grammar = {
    terminals: 3,
    names: ['a', 'b', 'c', 'B'],
    start: 3,
    productions: [
      { lhs: 3, rhs: [0, 3, 2], rule: 0, recorded: true },
      { lhs: 3, rhs: [1], rule: 1 },
    ],
  };
  const accepted = (d: number) => {
    const automaton = automatonOf(grammar, { method: 'plain', d });
    return ['b', 'abc', 'aabcc', 'aaabccc', 'ab', 'abcc', 'aabccc', 'aaabcccc', 'ac'].filter((word) =>
      accepts(automaton, single([...word].map((letter) => grammar.names.indexOf(letter)))),
    );
  };

  test('loses the balance without a history, as in (10)', () => {
    expect(accepted(1)).toEqual(['b', 'abc', 'aabcc', 'aaabccc', 'ab', 'abcc', 'aabccc', 'aaabcccc']);
  });
  test('rejects abcc but accepts aabccc with d = 2, as in (11)', () => {
    expect(accepted(2)).toEqual(['b', 'abc', 'aabcc', 'aaabccc', 'aabccc', 'aaabcccc']);
  });
  test('counts one level further with d = 3', () => {
    expect(accepted(3)).toEqual(['b', 'abc', 'aabcc', 'aaabccc', 'aaabcccc']);
  });
  test('is judged by neighbours alone as if its letters were not counted', () => {
    const automaton = neighbourAutomaton(grammar);
    const fits = (word: string) => accepts(automaton, single([...word].map((letter) => grammar.names.indexOf(letter))));
    expect(['b', 'abc', 'abcc', 'aab', 'ac', 'abb', 'cb', 'a', ''].filter(fits)).toEqual(['b', 'abc', 'abcc', 'aab']);
  });
  test('is not counted by the selective method unless its rule is an h-rule', () => {
    const productions = grammar.productions.map((production) => ({ ...production, recorded: false }));
    const abcc = single([0, 1, 2, 2]);
    expect(accepts(automatonOf(grammar, { method: 'selective', d: 2 }), abcc)).toBe(false);
    expect(accepts(automatonOf({ ...grammar, productions }, { method: 'selective', d: 2 }), abcc)).toBe(true);
  });
});

describe('any small grammar', () => {
  const [terminals, symbols] = [3, 6];
  const grammars = fc
    .array(
      fc.record({
        lhs: fc.integer({ min: terminals, max: symbols - 1 }),
        rhs: fc.array(fc.nat(symbols - 1), { minLength: 1, maxLength: 3 }),
        recorded: fc.boolean(),
      }),
      { minLength: 3, maxLength: 7 },
    )
    .map((all) => ({
      terminals,
      names: [...'abcSTU'],
      start: terminals,
      productions: useful(
        all.map((production, rule) => ({ ...production, rule })),
        terminals,
        terminals,
      ),
    }))
    .filter(({ productions }) => productions.length > 1);
  const approximations = fc.record({
    method: fc.constantFrom('plain' as const, 'selective' as const),
    d: fc.integer({ min: 1, max: 3 }),
    collapse: fc.boolean(),
  });

  test('loses no word to its approximation', () => {
    fc.assert(
      fc.property(grammars, approximations, choices, (grammar, approximation, chosen) =>
        accepts(automatonOf(grammar, approximation), single(derive(grammar, chosen))),
      ),
      { numRuns: 300 },
    );
  });
  test('loses no word to the test of neighbours', () => {
    fc.assert(
      fc.property(grammars, choices, (grammar, chosen) =>
        accepts(neighbourAutomaton(grammar), single(derive(grammar, chosen))),
      ),
    );
  });
  test('keeps its language when it is minimised', () => {
    const words = fc.array(fc.array(fc.nat(terminals - 1), { maxLength: 6 }), { minLength: 30 });
    fc.assert(
      fc.property(grammars, approximations, words, (grammar, approximation, tried) => {
        const automaton = determinise(approximate(grammar, approximation));
        const minimal = minimise(automaton);
        expect(minimise(minimal).final.length).toBe(minimal.final.length);
        for (const word of tried.map(single)) expect(accepts(minimal, word)).toBe(accepts(automaton, word));
      }),
    );
  });
});

test('at equal size the rival is the most exact automaton that is no larger', () => {
  const sized = (d: number, size: number, agreement: number) => ({
    d,
    agreement,
    states: size,
    transitions: size * size,
    network: 10 ** d,
  });
  const rivals = [sized(1, 10, 0.5), sized(2, 20, 0.875), sized(3, 30, 1)];
  const own = { ...sized(2, 20, 0.75), transitions: 399, network: 9 };
  expect(atEqualSize(own, rivals, 'states')).toEqual({ rival: rivals[1], gain: -0.125 });
  expect(atEqualSize(own, rivals, 'transitions')).toEqual({ rival: rivals[0], gain: 0.25 });
  expect(atEqualSize(own, rivals, 'network')).toBeUndefined();
});

describe('the German grammar', () => {
  const source = readGrammar('de');
  const tables = tablesOf(source)();
  const { compiled } = tables;
  const automata = {
    stored: tables.automaton,
    plain: automatonOf(compiled, { method: 'plain', d: 2 }),
    deeper: automatonOf(compiled, { method: 'selective', d: 3 }),
  };

  test("compiles to at least the paper's 185 rules", () => {
    expect(compiled.productions.filter(({ rule }) => rule !== undefined).length).toBeGreaterThanOrEqual(185);
  });
  test('loses no word to an automaton or to the chart', () => {
    const exact = new Bracketer(compiled);
    fc.assert(
      fc.property(choices, (chosen) => {
        const word = single(derive(compiled, chosen));
        return exact.accepts(word) && Object.values(automata).every((automaton) => accepts(automaton, word));
      }),
      { numRuns: 500 },
    );
  });

  describe('in the experiment', () => {
    const BAR = 0.97;
    const experiment = new Experiment(tables, new Dictionary(source));

    test('judges 3,700 items from 100 words, both words and non-words', () => {
      const grammatical = experiment.items.filter((item) => item.grammatical).length / experiment.items.length;
      expect([experiment.words, experiment.items.length]).toEqual([100, 3700]);
      expect(grammatical).toBeGreaterThan(0.1);
      expect(grammatical).toBeLessThan(0.9);
    });
    test.each(Object.keys(automata))('agrees with the %s automaton on 97 in 100', (name) => {
      const { agreement, lost } = experiment.compare(automata[name]);
      expect(lost).toEqual([]);
      expect(agreement).toBeGreaterThanOrEqual(BAR);
    });
    test('agrees on far less with an automaton that has no history', () => {
      const { agreement, lost } = experiment.compare(automatonOf(compiled, { method: 'selective', d: 1 }));
      expect(lost).toEqual([]);
      expect(agreement).toBeLessThan(BAR - 0.1);
    });
  });

  test('has fewer pairs of category and history with the two optimisations', () => {
    const pairs = (collapse: boolean) => approximate(compiled, { method: 'selective', d: 3, collapse }).pairs;
    expect(pairs(true)).toBeLessThan(pairs(false) / 2);
  });
  test('stops at a limit and names it', () => {
    expect(() => approximate(compiled, { method: 'plain', d: 3, maxStates: 1000 })).toThrow(
      'The plain approximation with d = 3 needs more than 1,000 states',
    );
    expect(() => determinise(approximate(compiled, { method: 'selective', d: 2 }), 10)).toThrow(
      'Determinising needs more than 10 states',
    );
  });
});
