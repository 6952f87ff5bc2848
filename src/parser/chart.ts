import { LEFT } from '../rules/machine.ts';
import { Edge, type Leaf } from './edge.ts';
import { ALL_CATEGORIES, bitOf, OTHERS } from './rule-index.ts';
import type { Outcome, State, States } from './state.ts';

/** A longer chain of unary rules over one span is a loop. */
const MAX_UNARY_CHAIN = 12;
/** What applying a rule counts against the budget; looking at a pair of edges counts 1. */
const STEPS_PER_EDGE = 10;

/** Which words may hang on which, by their positions. */
export interface Bonds {
  /** Turns to a span. Returns whether any phrase may cover it. */
  enter(from: number, to: number): boolean;
  /** Whether a phrase over that span may have this head, with this word on it. */
  admits(head: number, word: number): boolean;
}

/** For each position, a bit for each category whose phrases of several words may begin or end there. */
export type Openings = Readonly<Record<'begins' | 'ends', Int32Array>>;

export interface Search {
  /** The most edges of one category that a cell keeps, and how far they may score below the best of them. */
  readonly beam: number;
  readonly margin: number;
  /** The most error flags in one derivation. */
  readonly errors: number;
  readonly budget: number;
  readonly openings?: Openings;
  readonly bonds?: Bonds;
  /** Keep the derivations that lose in packing, for further analyses. */
  readonly rivals?: boolean;
  /** Keep the edges that fall out of the beam, for inspection. */
  readonly pruned?: boolean;
  /** What is known of a span: that no phrase covers it, or that one does, so that nothing there is pruned. */
  readonly known?: (from: number, to: number) => 'empty' | 'phrase' | undefined;
}

export interface Scores {
  leaf(leaf: Leaf): number;
  /** What one rule application adds to the scores of its daughters. With -Infinity, it is not made. */
  step(outcome: Outcome, left: Edge, right: Edge | undefined): number;
}

/** What the chart asks of the states. */
export interface Rules extends Pick<States, 'index' | 'combine' | 'project'> {
  /** It may combine states that the grammar's own conditions keep apart. */
  readonly bendsRules?: boolean;
}

const NO_EDGES: readonly Edge[] = [];
let cellsFilled = 0;

/** A cell has few edges as a rule, and for those insertion is much quicker than the built-in sort. */
function bestFirst(edges: readonly Edge[], count: number): Edge[] {
  const sorted = edges.slice(0, count);
  if (sorted.length > 40) return sorted.sort((a, b) => b.score - a.score);
  for (let i = 1; i < sorted.length; i++) {
    const edge = sorted[i];
    let at = i;
    for (; at > 0 && sorted[at - 1].score < edge.score; at--) sorted[at] = sorted[at - 1];
    sorted[at] = edge;
  }
  return sorted;
}

/** Bottom-up parsing, shortest spans first. Each cell holds its edges best first. */
export class Chart {
  steps = 0;
  /** The rule to blame where the budget ran out or unary rules looped. */
  exhaustedBy: string | undefined;
  private readonly cells: (readonly Edge[])[];
  /** By where they begin, the ends of the cells that have edges, rising. */
  private readonly ends: number[][] = [];
  /** By cell, the bits of its categories. */
  private readonly present: Int32Array;
  private readonly dropped = new Map<number, Set<Edge>>();
  private readonly kept: Int32Array;
  private readonly floor: Float64Array;
  /** The first `count` are the best edge of each packed set in the cell that is being filled. */
  private readonly candidates: Edge[] = [];
  private count = 0;
  /** Whether a unary rule has made a difference to the edges that were left after pruning. */
  private changed = false;
  private cell = 0;
  /** The categories that the cell may hold. */
  private open = ALL_CATEGORIES;
  private spared = false;
  /** Searches come in many shapes, so what is read for each cell is copied. */
  private readonly errors: number;
  private readonly beam: number;
  private readonly margin: number;
  private readonly budget: number;
  private readonly openings: Search['openings'];
  private readonly bonds: Search['bonds'];
  private readonly known: Search['known'];
  private readonly rivals: boolean;
  private readonly inspected: boolean;

  constructor(
    readonly size: number,
    readonly leaves: readonly Leaf[],
    private readonly states: Rules,
    private readonly scores: Scores,
    readonly search: Search,
  ) {
    this.errors = search.errors;
    this.beam = search.beam;
    this.margin = search.margin;
    this.budget = search.budget;
    this.openings = search.openings;
    this.bonds = search.bonds;
    this.known = search.known;
    this.rivals = !!search.rivals;
    this.inspected = !!search.pruned;
    this.cells = new Array<readonly Edge[]>((size + 1) ** 2).fill(NO_EDGES);
    this.present = new Int32Array(this.cells.length);
    this.kept = new Int32Array(states.index.categories);
    this.floor = new Float64Array(states.index.categories);
    this.fillAll();
    if (this.steps > search.budget) this.exhaustedBy ??= this.busiestRule();
  }

  edges(from: number, to: number): readonly Edge[] {
    return this.cells[this.at(from, to)];
  }

  pruned(from: number, to: number): readonly Edge[] {
    const kept = this.edges(from, to);
    const dropped = [...(this.dropped.get(this.at(from, to)) ?? [])];
    return dropped.filter((edge) => !kept.includes(edge)).sort((a, b) => b.score - a.score);
  }

  /** The sentence nodes over all the input, best first. */
  sentences(): Edge[] {
    return this.edges(0, this.size).filter((edge) => edge.state.category.sentence);
  }

  private at(from: number, to: number): number {
    return from * (this.size + 1) + to;
  }

  private fillAll(): void {
    const { size, leaves } = this;
    const words = new Array<Leaf[] | undefined>(this.cells.length).fill(undefined);
    for (let i = 0; i < leaves.length; i++)
      (words[this.at(leaves[i].arc.from, leaves[i].arc.to)] ??= []).push(leaves[i]);
    for (let from = 0; from < size; from++) this.ends.push([]);
    for (let length = 1; length <= size; length++) {
      for (let from = 0, to = length; to <= size; from++, to++) this.fill(from, to, words[this.at(from, to)]);
    }
  }

  private fill(from: number, to: number, words: readonly Leaf[] | undefined): void {
    this.cell = ++cellsFilled;
    const { openings } = this;
    const known = this.known?.(from, to);
    if (known === 'empty') return;
    this.spared = known === 'phrase';
    this.open =
      openings && to - from > 1 && !this.spared ? (openings.begins[from] & openings.ends[to]) | OTHERS : ALL_CATEGORIES;
    // Words are entered even past the budget, so that there is always a cover.
    for (let i = 0; words && i < words.length; i++) {
      this.offer(words[i].state, from, to, words[i], this.scores.leaf(words[i]), 0, undefined, undefined, undefined);
    }
    const { cells, size } = this;
    let entered = !this.bonds;
    const splits = this.ends[from];
    for (let i = 0; i < splits.length && this.steps <= this.budget; i++) {
      const split = splits[i];
      const right = cells[split * (size + 1) + to];
      if (right === NO_EDGES) continue;
      if (!entered && !this.bonds?.enter(from, to) && !this.inspected) break;
      entered = true;
      this.join(cells[from * (size + 1) + split], right, this.present[split * (size + 1) + to]);
    }
    if (this.count === 0) return;
    const joined = this.prune();
    this.changed = false;
    for (let i = 0; i < joined.length; i++) this.project(joined[i], 0);
    const edges = (cells[this.at(from, to)] = this.changed ? this.prune() : joined);
    for (let i = 0; i < edges.length; i++) this.present[this.at(from, to)] |= edges[i].categoryBit;
    splits.push(to);
    this.count = 0;
  }

  private join(lefts: readonly Edge[], rights: readonly Edge[], present: number): void {
    const { states } = this;
    const { binary, results, partners, categories, inside } = states.index;
    const { errors } = this;
    // Inspection wants to see what is ruled out, so there it is built first.
    const open = (this.inspected ? ALL_CATEGORIES : this.open) & (lefts[0].from > 0 ? inside : ALL_CATEGORIES);
    const bonds = this.inspected ? undefined : this.bonds;
    const unsure = states.bendsRules ? ALL_CATEGORIES : 0;
    this.steps += lefts.length * rights.length;
    for (let l = 0; l < lefts.length; l++) {
      const left = lefts[l];
      const wanted = present & partners[left.category] & (left.state.rights | unsure);
      if (wanted === 0) continue;
      const row = left.category * categories;
      for (let r = 0; r < rights.length; r++) {
        const right = rights[r];
        if ((wanted & right.categoryBit) === 0 || (results[row + right.category] & open) === 0) continue;
        if (bonds && !bonds.admits(left.position, right.position) && !bonds.admits(right.position, left.position))
          continue;
        const spare = errors - left.errors - right.errors;
        if (spare < 0 || ((right.state.lefts | unsure) & left.categoryBit) === 0) continue;
        const groups = binary[row + right.category];
        for (let g = 0; g < groups.length; g++) {
          if ((groups[g].resultBit & open) === 0) continue;
          const outcomes = states.combine(left.state, right.state, groups[g], spare === 0);
          for (let o = 0; o < outcomes.length; o++) this.build(outcomes[o], left, right);
        }
      }
    }
  }

  private project(edge: Edge, depth: number): void {
    if (this.steps > this.budget) return;
    const outcomes = this.states.project(edge.state);
    for (let i = 0; i < outcomes.length; i++) {
      const outcome = outcomes[i];
      if (depth >= MAX_UNARY_CHAIN) this.exhaustedBy = outcome.rule.name;
      else {
        const built = this.build(outcome, edge, undefined);
        if (built) this.project(built, depth + 1);
      }
    }
  }

  private build(outcome: Outcome, left: Edge, right: Edge | undefined): Edge | undefined {
    const errors = left.errors + (right ? right.errors : 0) + outcome.errors.length;
    if (errors > this.errors) return undefined;
    if (left.from > 0 && this.states.index.initial[outcome.state.category.index]) return undefined;
    const admitted = (this.open & bitOf(outcome.state.category)) !== 0 && (!right || this.bonded(outcome, left, right));
    if (!admitted && !this.inspected) return undefined;
    const score = left.score + (right ? right.score : 0) + this.scores.step(outcome, left, right);
    if (score === -Infinity) return undefined;
    const head = right && outcome.rule.head !== LEFT ? right.head : left.head;
    const { to } = right ?? left;
    if (!admitted) {
      this.drop(new Edge(outcome.state, left.from, to, head, score, errors, outcome, left, right));
      return undefined;
    }
    this.steps += STEPS_PER_EDGE;
    return this.offer(outcome.state, left.from, to, head, score, errors, outcome, left, right);
  }

  private bonded({ rule }: Outcome, left: Edge, right: Edge): boolean {
    const { bonds } = this;
    return (
      !bonds ||
      (rule.head === LEFT ? bonds.admits(left.position, right.position) : bonds.admits(right.position, left.position))
    );
  }

  /** Packs a derivation with those that no rule can tell from it. Returns its edge if it is the best of them. */
  private offer(
    state: State,
    from: number,
    to: number,
    head: Leaf,
    score: number,
    errors: number,
    outcome: Outcome | undefined,
    left: Edge | undefined,
    right: Edge | undefined,
  ): Edge | undefined {
    const first = state.cell === this.cell ? state.edge : undefined;
    let known = first;
    while (known && (known.head !== head || known.errors !== errors)) known = known.sameState;
    const loses = known !== undefined && known.score >= score;
    if (loses && !this.rivals) return undefined;
    const edge = new Edge(state, from, to, head, score, errors, outcome, left, right);
    if (known && loses) {
      edge.rival = known.rival;
      known.rival = edge;
      return undefined;
    }
    // A better edge goes in front of the one it replaces, and so hides it from later searches.
    if (this.rivals) edge.rival = known;
    edge.sameState = first;
    edge.place = known ? known.place : this.count++;
    this.changed ||= !known || known.kept;
    this.candidates[edge.place] = state.edge = edge;
    state.cell = this.cell;
    return edge;
  }

  private prune(): Edge[] {
    const { kept, floor, candidates, beam, margin } = this;
    const sorted = bestFirst(candidates, this.count);
    for (let i = 0; i < sorted.length; i++) kept[sorted[i].category] = 0;
    let survivors = 0;
    for (let i = 0; i < sorted.length; i++) {
      const edge = sorted[i];
      const { category, score } = edge;
      edge.kept = true;
      if (edge.outcome && !this.spared) {
        if (kept[category]++ === 0) floor[category] = score - margin;
        edge.kept = kept[category] <= beam && score >= floor[category];
      }
      if (edge.kept) sorted[survivors++] = edge;
      else if (this.inspected) this.drop(edge);
    }
    return survivors === sorted.length ? sorted : sorted.slice(0, survivors);
  }

  private drop(edge: Edge): void {
    const at = this.at(edge.from, edge.to);
    this.dropped.set(at, (this.dropped.get(at) ?? new Set<Edge>()).add(edge));
  }

  private busiestRule(): string | undefined {
    const uses = new Map<string, number>();
    for (const { outcome } of this.cells.flat()) {
      if (outcome) uses.set(outcome.rule.name, (uses.get(outcome.rule.name) ?? 0) + 1);
    }
    return [...uses].sort((a, b) => b[1] - a[1])[0]?.[0];
  }
}
