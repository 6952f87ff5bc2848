import type { Openings, Scores, Search } from '../parser/chart.ts';
import type { Edge, Leaf } from '../parser/edge.ts';
import { ALL_CATEGORIES } from '../parser/rule-index.ts';
import type { Outcome } from '../parser/state.ts';
import { LEFT } from '../rules/machine.ts';
import type { Token } from '../text/token.ts';
import { isMark } from '../strings/letters.ts';

/** What a pin asks of each step of a derivation. */
export interface Demand {
  readonly tokens: readonly number[];
  /**
   * `node`: one node, if only a step on the way. `phrase`: a whole phrase. `apart`: no whole phrase. `part`: modifiers
   * in a row, or one without some of its own: "darauf, dass …", "stolz" in "stolz auf ihn". `verbs`: a predicate.
   */
  readonly shape: 'node' | 'phrase' | 'apart' | 'part' | 'verbs';
  /** The roles that the words may have. For `verbs`, those that always join a word to the predicate. */
  readonly roles?: readonly string[];
  /** For `verbs`, the roles that never do. */
  readonly barred?: readonly string[];
  /** The categories that a `phrase` may not modify, and that `verbs` may not form. */
  readonly verbless?: ReadonlySet<string>;
  /** The tokens that they may be attached to. */
  readonly hosts?: readonly number[];
}

interface Span {
  readonly from: number;
  readonly to: number;
}

type Placed = Demand & Span;

const within = (inner: Span, outer: Span): boolean => outer.from <= inner.from && inner.to <= outer.to;
const equal = (a: Span, b: Span): boolean => a.from === b.from && a.to === b.to;
const crossing = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to && !within(a, b) && !within(b, a);
const isOneNode = ({ shape }: Demand): boolean => shape === 'node' || shape === 'phrase';

/** The scores of a sentence with every step refused that goes against a demand. */
export class Restriction implements Scores {
  private readonly demands: readonly Placed[];
  /** For each position of the lattice, where the next word begins and where the last one ended. */
  private readonly next: number[] = [];
  private readonly last: number[] = [];

  constructor(
    demands: readonly Demand[],
    tokens: readonly Token[],
    leaves: readonly Leaf[],
    private readonly scores: Scores,
  ) {
    const [starts, ends]: number[][] = [[], []];
    const marks: boolean[] = [];
    for (const { arc } of leaves) {
      starts[arc.token] = Math.min(starts[arc.token] ?? Infinity, arc.from);
      ends[arc.token] = Math.max(ends[arc.token] ?? 0, arc.to);
      for (let at = arc.from; at < arc.to; at++) marks[at] = isMark(tokens[arc.token]);
    }
    for (let at = 0; at <= marks.length; at++) this.last[at] = marks[at - 1] ? this.last[at - 1] : at;
    for (let at = marks.length; at >= 0; at--) this.next[at] = marks[at] ? this.next[at + 1] : at;
    this.demands = demands.map((demand) => ({
      ...demand,
      from: starts[demand.tokens[0]],
      to: ends[demand.tokens[demand.tokens.length - 1]],
    }));
  }

  readonly known: NonNullable<Search['known']> = (from, to) => {
    const span = this.words({ from, to });
    if (this.demands.some((demand) => isOneNode(demand) && crossing(span, demand))) return 'empty';
    return this.demands.some((demand) => isOneNode(demand) && equal(span, demand)) ? 'phrase' : undefined;
  };

  /** Any phrase may begin and end where pinned words do, with their punctuation or without. */
  opened(openings: Openings | undefined): Openings | undefined {
    for (let at = 0; openings && at < this.next.length; at++) {
      if (!this.demands.some(({ from, to }) => this.next[at] === from || this.last[at] === to)) continue;
      openings.begins[at] = openings.ends[at] = ALL_CATEGORIES;
    }
    return openings;
  }

  leaf(leaf: Leaf): number {
    return this.scores.leaf(leaf);
  }

  step(outcome: Outcome, left: Edge, right: Edge | undefined): number {
    if (right) {
      const [head, modifier] = outcome.rule.head === LEFT ? [left, right] : [right, left];
      if (!this.demands.every((demand) => this.allows(demand, outcome, head, modifier))) return -Infinity;
    }
    return this.scores.step(outcome, left, right);
  }

  /** Whether an edge can be a piece of a FITTED tree. A piece has no role. */
  admitsPiece(edge: Edge): boolean {
    const span = this.words(edge);
    return this.demands.every((demand) => {
      if (equal(span, demand)) return demand.shape === 'verbs' || !(demand.roles || demand.shape === 'apart');
      return !isOneNode(demand) || edge.to <= demand.from || edge.from >= demand.to || within(demand, span);
    });
  }

  /** A span without the punctuation at its ends. */
  private words({ from, to }: Span): Span {
    return { from: this.next[from], to: Math.max(this.next[from], this.last[to]) };
  }

  private allows(demand: Placed, { role, state }: Outcome, head: Edge, modifier: Edge): boolean {
    if (Math.max(head.to, modifier.to) <= demand.from || Math.min(head.from, modifier.from) >= demand.to) return true;
    const [ofHead, ofModifier] = [this.words(head), this.words(modifier)];
    if (ofModifier.from === ofModifier.to) return true;
    const { shape, tokens, roles, barred, verbless, hosts } = demand;
    const [headIn, modifierIn] = [tokens.includes(head.head.arc.token), tokens.includes(modifier.head.arc.token)];
    const hasRole = roles?.includes(role?.name ?? '');
    // A role that seeks its host has it only in the finished tree.
    const fits = hasRole !== false && (!hosts || !!role?.seeks || hosts.includes(head.head.arc.token));
    const grows = head.state.category === state.category;
    switch (shape) {
      case 'node':
        return true;
      case 'phrase':
        if (equal(ofModifier, demand)) return fits && !verbless?.has(head.state.category.name);
        return !(equal(ofHead, demand) && (grows || roles || hosts));
      case 'apart':
        return !equal(ofModifier, demand) && (grows || !equal(ofHead, demand));
      case 'part':
        return !crossing(ofModifier, demand) && (headIn || !modifierIn || !within(demand, ofModifier) || fits);
      case 'verbs':
        if (headIn) return modifierIn ? !barred?.includes(role?.name ?? '') : !hasRole;
        return !modifierIn || (!hasRole && within(demand, ofModifier) && !verbless?.has(modifier.state.category.name));
    }
  }
}
