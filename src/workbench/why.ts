import { Edge } from '../parser/edge.ts';
import type { State } from '../parser/state.ts';
import type { Grammar } from '../rules/grammar.ts';
import { type Condition, LEFT, RESULT, RIGHT } from '../rules/machine.ts';
import type { Rule } from '../rules/rule.ts';
import { didYouMean } from '../errors/suggest.ts';
import { InputError } from '../errors/errors.ts';
import { describeFailure, type Failure } from './failure.ts';
import type { Fate, Inspection, Span } from './inspection.ts';
import { ASKABLE, type Askable, type Attempt, type Explanation, type Verdict, VERDICTS } from './verdicts.ts';

export interface Question {
  /** The words that the rule's result would cover exactly. Without it, any. */
  readonly span?: Span;
  readonly limit: number;
}

/** What a rule's alternatives make of some states. */
interface Test {
  readonly passing: readonly Rule[];
  /** The fewest conditions that fail in one alternative. */
  readonly distance: number;
  /** Tells which conditions those are. */
  readonly signature: string;
}

interface Candidate {
  readonly daughters: readonly Edge[];
  readonly fate?: Fate;
  readonly result?: Edge;
  readonly distance: number;
  times?: number;
}

/** How many edges that are not in the chart are tried for each span, and how far a word is projected for that. */
const MOST_ABSENT = 20;
const PROJECTIONS = 2;
const MOST_FAILURES = 6;

function byInterest(a: Candidate, b: Candidate): number {
  const rank = ({ fate }: Candidate): number => VERDICTS.indexOf(fate?.verdict ?? 'failed');
  const length = ({ daughters }: Candidate): number => daughters.at(-1)!.to - daughters[0].from;
  const score = ({ daughters }: Candidate): number => daughters.reduce((sum, edge) => sum + edge.score, 0);
  return rank(a) - rank(b) || a.distance - b.distance || length(b) - length(a) || score(b) - score(a);
}

/** Tries one rule again on the edges of a finished chart. */
class Replay {
  private readonly tests = new Map<string, Test>();
  private readonly absent = new Map<string, Map<Edge, 'daughter' | 'reading'>>();

  constructor(
    private readonly inspection: Inspection,
    private readonly alternatives: readonly Rule[],
  ) {}

  get rule(): string {
    return this.alternatives[0].name;
  }

  *candidates(span: Span): Generator<Candidate> {
    const { chart } = this.inspection.result;
    const built = [...this.inspection.derivations(span)].filter(([{ outcome }]) =>
      this.alternatives.includes(outcome?.rule as Rule),
    );
    for (const [result, fate] of built) {
      yield { daughters: result.right ? [result.left!, result.right] : [result.left!], result, fate, distance: 0 };
    }
    const failed = new Map<string, Candidate & { times: number }>();
    for (const [daughters, missing] of this.pairs(span)) {
      const { passing, distance, signature } = this.test(daughters.map(({ state }) => state));
      if (passing.length === 0) {
        if (missing) continue;
        const key = [
          signature,
          ...daughters.flatMap(({ to, head, outcome }) => [to, head.arc.from, outcome?.rule.name]),
        ].join();
        const first = failed.get(key) ?? { daughters, distance, times: 0 };
        first.times++;
        failed.set(key, first);
      } else if (!built.some(([{ left, right }]) => left === daughters[0] && right === daughters[1])) {
        // The parser does not build a sentence node that could never reach the start.
        const stranded = span.from > 0 && passing[0].result.sentence;
        const by = missing ?? (chart.exhaustedBy ? 'budget' : 'flags');
        yield { daughters, fate: stranded ? { verdict: 'unused' } : { verdict: 'pruned', by }, distance };
      }
    }
    yield* failed.values();
  }

  /** The conditions that fail in every alternative, or else the first of each. */
  failures(daughters: readonly Edge[]): Failure[] {
    const { grammar } = this.inspection.language;
    const lists = this.fitting(daughters.map(({ state }) => state)).map((rule) =>
      failing(rule, grammar).map((condition) => ({
        condition,
        failure: describeFailure(condition, grammar.machine, rule.alternatives),
      })),
    );
    const shared = lists[0].filter(({ condition }) =>
      lists.every((list) => list.some((f) => f.condition === condition)),
    );
    const shown =
      shared.length > 0
        ? shared.map(({ failure }) => ({ ...failure, alternatives: [] }))
        : lists.sort((a, b) => a.length - b.length).map(([{ failure }]) => failure);
    return [...new Map(shown.map((failure) => [JSON.stringify(failure), failure])).values()].slice(0, MOST_FAILURES);
  }

  /** The daughters that have the rule's categories, and what keeps one of them out of the chart. */
  private *pairs({ from, to }: Span): Generator<[Edge[], ('daughter' | 'reading')?]> {
    const { chart } = this.inspection.result;
    const edges = (side: number, start: number, end: number): [Edge, ('daughter' | 'reading')?][] =>
      [...chart.edges(start, end).map((edge): [Edge] => [edge]), ...this.absentEdges(start, end)].filter(
        ([{ state }]) => this.alternatives.some(({ daughters }) => daughters[side] === state.category),
      );
    if (this.alternatives[0].daughters.length === 1) {
      for (const [edge, missing] of edges(LEFT, from, to)) yield [[edge], missing];
      return;
    }
    for (let split = from + 1; split < to; split++) {
      if (chart.edges(from, split).length === 0 || chart.edges(split, to).length === 0) continue;
      const rights = edges(RIGHT, split, to);
      for (const [left, leftMissing] of edges(LEFT, from, split)) {
        for (const [right, rightMissing] of rights) {
          const fits = ({ daughters: [a, b] }: Rule): boolean =>
            a === left.state.category && b === right.state.category;
          if (this.alternatives.some(fits)) yield [[left, right], leftMissing ?? rightMissing];
        }
      }
    }
  }

  /** Edges that fell out of the beam, and what the readings that the tagger left out would have become. */
  private absentEdges(from: number, to: number): Map<Edge, 'daughter' | 'reading'> {
    let edges = this.absent.get(`${from}-${to}`);
    if (edges) return edges;
    const { chart, leaves, scorer } = this.inspection.result;
    const { states } = this.inspection.language.parser;
    edges = new Map(
      chart
        .pruned(from, to)
        .slice(0, MOST_ABSENT)
        .map((edge) => [edge, 'daughter']),
    );
    let level = leaves
      .filter((leaf) => leaf.arc.from === from && leaf.arc.to === to && !chart.leaves.includes(leaf))
      .map((leaf) => new Edge(leaf.state, from, to, leaf, scorer.leaf(leaf), 0, undefined, undefined, undefined));
    for (let depth = 0; depth <= PROJECTIONS; depth++) {
      for (const edge of level) edges.set(edge, 'reading');
      level = level.slice(0, MOST_ABSENT).flatMap((edge) =>
        states.project(edge.state).map((outcome) => {
          const score = edge.score + scorer.step(outcome, edge, undefined);
          return new Edge(outcome.state, from, to, edge.head, score, outcome.errors.length, outcome, edge, undefined);
        }),
      );
    }
    this.absent.set(`${from}-${to}`, edges);
    return edges;
  }

  /** Loads the daughters, and returns the alternatives for their categories. */
  private fitting(daughters: readonly State[]): Rule[] {
    daughters.forEach((state, side) => this.inspection.language.parser.states.load(side, state));
    return this.alternatives.filter((rule) => daughters.every(({ category }, i) => rule.daughters[i] === category));
  }

  private test(daughters: readonly State[]): Test {
    const key = daughters.map(({ id }) => id).join();
    let test = this.tests.get(key);
    if (!test) {
      const { grammar } = this.inspection.language;
      const rules = this.fitting(daughters);
      const lists = rules.map((rule) => failing(rule, grammar));
      const [nearest] = lists.toSorted((a, b) => a.length - b.length);
      const signature = nearest.map(({ syntax }) => syntax.from).join();
      test = { passing: rules.filter((_, i) => lists[i].length === 0), distance: nearest.length, signature };
      this.tests.set(key, test);
    }
    return test;
  }
}

/** The conditions that fail on the daughters in the registers, or else the `require` that stops the actions. */
function failing(rule: Rule, grammar: Grammar): Condition[] {
  const conditions = rule.conditions.filter(({ holds }) => holds() === 0);
  return conditions.length > 0 || rule.apply() ? conditions : [grammar.failed!];
}

/** A word rule sees each reading as the word rules before it have left it. */
function* wordAttempts(inspection: Inspection, name: string, span: Span | undefined): Generator<Attempt> {
  const { grammar } = inspection.language;
  const { machine, wordRules } = grammar;
  const { leaves, scorer } = inspection.result;
  for (const leaf of leaves) {
    const { arc, reading, state } = leaf;
    if (span && (arc.from < span.from || arc.to > span.to)) continue;
    const kept = [...inspection.derivations(arc)].find(([edge]) => edge.head === leaf && !edge.outcome);
    const edge = new Edge(state, arc.from, arc.to, leaf, scorer.leaf(leaf), 0, undefined, undefined, undefined);
    machine.loadReading(LEFT, reading, arc.form);
    for (const rule of wordRules.filter(({ result }) => result === state.category)) {
      if (rule.name === name) {
        const failures = failing(rule, grammar).map((condition) => describeFailure(condition, machine));
        const fate = kept?.[1] ?? { verdict: 'pruned', by: 'reading' };
        yield {
          rule: name,
          daughters: [inspection.phrase(edge)],
          times: 1,
          fate: failures.length > 0 ? { verdict: 'failed', failures } : fate,
        };
      }
      if (!rule.left.holds() || !rule.pair.holds()) continue;
      rule.apply();
      machine.load(LEFT, machine.registers, RESULT * machine.layout.size);
    }
  }
}

/** Where a rule or a named alternative was tried, and what came of it. */
export function why(inspection: Inspection, rule: string, { span, limit }: Question): Explanation {
  const { names, rules, wordRules } = inspection.language.grammar;
  const known = [...names.meanings].flatMap(([name, { kind }]) => (ASKABLE.includes(kind as Askable) ? name : []));
  if (!known.includes(rule)) throw new InputError(`There is no rule ${rule}.${didYouMean(rule, known)}`);
  const kind = names.meanings.get(rule)!.kind as Askable;
  const alternatives = [...rules, ...wordRules].filter((one) => one.name === rule || one.alternatives.includes(rule));
  const counts = { used: 0, outranked: 0, pruned: 0, unused: 0, failed: 0 };
  if (alternatives.length === 0) return { rule, kind, wanted: [], counts, attempts: [] };
  const wanted = alternatives[0].daughters.map((_, i) => [
    ...new Set(alternatives.flatMap(({ daughters }) => daughters[i]?.name ?? [])),
  ]);

  if (wordRules.includes(alternatives[0])) {
    const attempts = [...wordAttempts(inspection, rule, span)];
    for (const { fate } of attempts) counts[fate.verdict]++;
    attempts.sort((a, b) => VERDICTS.indexOf(a.fate.verdict) - VERDICTS.indexOf(b.fate.verdict));
    return { rule, kind, wanted, counts, attempts: attempts.slice(0, limit) };
  }

  const users = [...new Set(alternatives.map(({ name }) => name))];
  const replays = users.map(
    (user) =>
      new Replay(
        inspection,
        alternatives.filter(({ name }) => name === user),
      ),
  );
  const kept = new Map<Verdict, (Candidate & { replay: Replay })[]>(VERDICTS.map((verdict) => [verdict, []]));
  for (const each of span ? [span] : inspection.spans()) {
    for (const replay of replays) {
      for (const candidate of replay.candidates(each)) {
        const verdict = candidate.fate?.verdict ?? 'failed';
        const list = kept.get(verdict)!;
        counts[verdict] += candidate.times ?? 1;
        if (list.push({ ...candidate, replay }) > 2 * limit) list.sort(byInterest).length = limit;
      }
    }
  }
  // The verdicts take turns, so that many of one kind do not hide the first of another.
  const attempts = [...kept.values()]
    .flatMap((list) => list.sort(byInterest).map((candidate, turn) => ({ candidate, turn })))
    .sort((a, b) => a.turn - b.turn)
    .slice(0, limit)
    .map(({ candidate }) => candidate)
    .sort(byInterest)
    .map(({ replay, daughters, fate, result, times = 1 }) => ({
      rule: replay.rule,
      times,
      daughters: daughters.map((edge) => inspection.phrase(edge)),
      fate: fate ?? ({ verdict: 'failed', failures: replay.failures(daughters) } as const),
      result: result && inspection.phrase(result),
    }));
  return { rule, kind, wanted, counts, attempts };
}
