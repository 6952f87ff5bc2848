import { bestDerivations } from '../parser/best-derivations.ts';
import { Chart, type Search } from '../parser/chart.ts';
import type { Edge } from '../parser/edge.ts';
import type { Group, RuleIndex } from '../parser/rule-index.ts';
import { Outcome, type State, type States } from '../parser/state.ts';
import { type Condition, NO_REQUIREMENT, type RaisedError, RESULT } from '../rules/machine.ts';
import type { Rule } from '../rules/rule.ts';
import type { Syntax } from '../rules/syntax.ts';
import { MOST_WORDS } from './verdicts.ts';
import { describeFailure, type Failure } from './failure.ts';
import type { Inspection, Phrase } from './inspection.ts';

/** A rule that fails by one condition only. */
export interface Miss {
  readonly rule: string;
  readonly daughters: readonly Phrase[];
  readonly failure: Failure;
  /** With that condition waived the sentence has a complete parse. Otherwise it joins pieces of the FITTED tree. */
  readonly completes: boolean;
}

/** Counted as an error flag, so that a derivation has only one; and dear, so that it never displaces a proper edge. */
const WAIVER: RaisedError = { kind: { kind: 'error', name: '', cost: 30 }, marks: [] };
const DERIVATIONS = 400;
/** What a miss loses in the order, times the logarithm of the number of word pairs that its waiver joins. */
const VAGUENESS = 2;
/** What a unary rule loses: let loose, it can pass any word off as something else. */
const RELABELLING = 3;
/** More than a budget of steps can build. */
const MAX_STATES = 2 ** 26;

/** The longer the sentence, the narrower the beam that reaches its end within the budget. */
function searchFor(size: number): Search {
  const beam = Math.max(6, Math.min(60, Math.round(400 / size)));
  return { beam, margin: 2 * WAIVER.kind.cost, errors: 1, budget: 2_000_000, rivals: true };
}

/** The grammar's rules, each of which may also apply against one of its conditions. */
class Lenient {
  readonly index: RuleIndex;
  readonly waived = new Map<Outcome, Condition>();
  private readonly known = new Map<readonly Rule[], Map<number, Outcome[]>>();

  constructor(private readonly states: States) {
    this.index = states.index;
  }

  project(state: State): readonly Outcome[] {
    return this.outcomes(state, undefined, this.index.unary[state.category.index]);
  }

  get bendsRules(): boolean {
    return true;
  }

  combine(left: State, right: State, { rules }: Group): readonly Outcome[] {
    return this.outcomes(left, right, rules);
  }

  /** The condition that an outcome broke, with the registers as it saw them: a `require` stops the actions. */
  replay(outcome: Outcome, daughters: readonly Edge[]): Condition {
    daughters.forEach(({ state }, side) => this.states.load(side, state));
    outcome.rule.apply();
    return this.waived.get(outcome)!;
  }

  private outcomes(left: State, right: State | undefined, rules: readonly Rule[]): Outcome[] {
    const byPair = this.known.get(rules) ?? this.known.set(rules, new Map()).get(rules)!;
    const pair = left.id * MAX_STATES + (right?.id ?? 0);
    let outcomes = byPair.get(pair);
    if (outcomes) return outcomes;
    const { machine } = this.states.grammar;
    [left, right].forEach((state, side) => state && this.states.load(side, state));
    machine.strict = true;
    outcomes = rules.flatMap((rule) => this.attempt(rule) ?? []);
    machine.strict = false;
    byPair.set(pair, outcomes);
    return outcomes;
  }

  private attempt(rule: Rule): Outcome | undefined {
    const { grammar } = this.states;
    const { machine } = grammar;
    if (!rule.left.holds() && !rule.right.holds()) return undefined;
    let waived: Condition | undefined;
    for (const condition of rule.conditions) {
      if (condition.holds() !== 0) continue;
      if (waived) return undefined;
      waived = condition;
    }
    if (!rule.apply()) {
      if (waived || !grammar.failed) return undefined;
      waived = grammar.failed;
      machine.waived = machine.failed;
      const applied = rule.apply();
      machine.waived = NO_REQUIREMENT;
      if (!applied) return undefined;
    }
    if (waived) machine.errors = [WAIVER];
    const outcome = new Outcome(rule, this.states.intern(rule.result, RESULT), machine);
    if (waived) this.waived.set(outcome, waived);
    return outcome;
  }
}

/**
 * What keeps a FITTED sentence from a complete parse. It is parsed again, and this time a derivation may break one
 * condition. The best of those that reach a sentence node tell which condition stands in the way.
 */
export function nearestMisses(inspection: Inspection, limit: number): Miss[] {
  const { result, language } = inspection;
  if (result.complete || inspection.words.length > MOST_WORDS) return [];
  const { size, leaves } = result.chart;
  const lenient = new Lenient(language.parser.states);
  const chart = new Chart(size, leaves, lenient, result.scorer, searchFor(size));

  const { pieces } = result.covers[0];
  const pieceAt = (word: number): number => pieces.findIndex(({ to }) => word < to);
  // Where one waiver is not enough, the phrases that hold the most whole pieces come nearest.
  const joining = [...inspection.spans()]
    .filter(({ from, to }) => pieceAt(from) !== pieceAt(to - 1) && pieces[pieceAt(from)].from === from)
    .flatMap(({ from, to }) =>
      chart
        .edges(from, to)
        .filter(({ errors }) => errors > 0)
        .slice(0, 2),
    );
  const whole = bestDerivations(chart.sentences(), DERIVATIONS);

  // A condition whose waiver lets almost any words join says little about this sentence.
  const joined = new Map<Syntax, Set<string>>();
  for (const { outcome, left, right } of [...inspection.spans()].flatMap(({ from, to }) => chart.edges(from, to))) {
    const syntax = outcome && lenient.waived.get(outcome)?.syntax;
    if (syntax)
      joined.set(syntax, (joined.get(syntax) ?? new Set()).add(`${left?.head.arc.from} ${right?.head.arc.from}`));
  }

  const candidates = (whole.length > 0 ? whole : joining).flatMap((top) => {
    const edge = top.descendants().find(({ outcome }) => outcome && lenient.waived.has(outcome));
    if (!edge?.outcome) return [];
    const { syntax } = lenient.waived.get(edge.outcome)!;
    const merit = top.score - VAGUENESS * Math.log(joined.get(syntax)?.size ?? 1) - (edge.right ? 0 : RELABELLING);
    return { edge, outcome: edge.outcome, syntax, merit, length: top.to - top.from };
  });

  const misses = new Map<Syntax, Miss>();
  for (const { edge, outcome, syntax } of candidates.sort((a, b) => b.length - a.length || b.merit - a.merit)) {
    if (misses.has(syntax)) continue;
    const daughters = edge.right ? [edge.left!, edge.right] : [edge.left!];
    const failure = describeFailure(
      lenient.replay(outcome, daughters),
      language.grammar.machine,
      outcome.rule.alternatives,
    );
    const phrases = daughters.map((daughter) => inspection.phrase(daughter));
    misses.set(syntax, { rule: outcome.rule.name, daughters: phrases, failure, completes: whole.length > 0 });
    if (misses.size === limit) break;
  }
  return [...misses.values()];
}
