import type { Language } from '../language.ts';
import type { Attributes } from '../rules/attributes.ts';
import type { Edge } from '../parser/edge.ts';
import type { Result } from '../parser/parser.ts';

/** The words `from` up to but not including `to`. Each part of a split token is a word. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** An edge as plain data. */
export interface Phrase extends Span {
  readonly category: string;
  readonly text: string;
  readonly lemma: string;
  readonly rule?: string;
  readonly alternatives: readonly string[];
  readonly role?: string;
  readonly score: number;
}

/** What became of an edge that a rule could build. */
export type Fate =
  | { readonly verdict: 'used' | 'unused' }
  /** By a derivation of the same phrase, or by a parse that does without it. The scores are of the one or the other. */
  | {
      readonly verdict: 'outranked';
      readonly by: 'phrase' | 'parse';
      readonly score: number;
      readonly best: number;
      readonly winner?: string;
    }
  | { readonly verdict: 'pruned'; readonly by: 'beam'; readonly score: number; readonly best: number }
  | { readonly verdict: 'pruned'; readonly by: 'daughter' | 'reading' | 'flags' | 'budget' };

export interface Cell extends Span {
  readonly categories: readonly { readonly name: string; readonly edges: number; readonly used: boolean }[];
}

export interface Entry {
  readonly phrase: Phrase;
  readonly daughters: readonly Phrase[];
  readonly fate: Fate;
  readonly record: Attributes;
  /** The record of the head daughter, from which the rule started. */
  readonly before?: Attributes;
}

function packed(edge: Edge): Edge[] {
  const edges: Edge[] = [];
  for (let rival: Edge | undefined = edge; rival; rival = rival.rival) edges.push(rival);
  return edges;
}

/** The chart of one sentence, with what became of each edge. It is valid until the next sentence is parsed. */
export class Inspection {
  readonly result: Result;
  /** For each position of the chart, its word and the index of its token. */
  readonly words: string[] = [];
  readonly tokens: number[] = [];
  private readonly used: ReadonlySet<Edge>;
  /** For each edge in some complete parse, how far the best such parse lies below the best of all. */
  private losses: Map<Edge, number> | undefined;

  constructor(
    readonly language: Language,
    sentence: string,
  ) {
    this.result = language.inspect(sentence);
    for (const { arc } of this.result.leaves) {
      if (arc.to === arc.from + 1) this.words[arc.from] ??= arc.form;
      this.tokens[arc.from] = arc.token;
    }
    this.used = new Set(this.result.covers[0].pieces.flatMap((piece) => piece.descendants()));
  }

  /** Every span, or those within one; the longest first. */
  *spans({ from: start, to: end }: Span = { from: 0, to: this.words.length }): Generator<Span> {
    for (let length = end - start; length > 0; length--) {
      for (let from = start; from + length <= end; from++) yield { from, to: from + length };
    }
  }

  phrase({ state, from, to, head, outcome, score }: Edge): Phrase {
    const { states, grammar } = this.language.parser;
    const { layout } = grammar.names;
    return {
      category: state.category.name,
      from,
      to,
      text: this.words.slice(from, to).join(' '),
      lemma: layout.strings.text(states.value(state, layout.lemma)) || head.reading.lemma,
      rule: outcome?.rule.name,
      alternatives: outcome?.rule.alternatives ?? [],
      role: outcome?.role?.name,
      score,
    };
  }

  /** Each derivation over a span, also those that lost in packing or fell out of the beam. */
  derivations({ from, to }: Span): Map<Edge, Fate> {
    const { chart } = this.result;
    const kept = chart.edges(from, to);
    const fates = new Map<Edge, Fate>();
    for (const winner of [...kept, ...chart.pruned(from, to)]) {
      for (const edge of packed(winner)) fates.set(edge, this.fate(edge, winner, kept));
    }
    return fates;
  }

  cells(): Cell[] {
    return [...this.spans()].flatMap((span) => {
      const edges = this.result.chart.edges(span.from, span.to);
      const categories = [...new Set(edges.map(({ state }) => state.category))].map((category) => {
        const own = edges.filter(({ state }) => state.category === category);
        return { name: category.name, edges: own.length, used: own.some((edge) => this.used.has(edge)) };
      });
      return edges.length > 0 ? { ...span, categories } : [];
    });
  }

  /** The derivations over a span: those of the tree, then the others by their score. */
  entries(span: Span): Entry[] {
    const { states } = this.language.parser;
    return [...this.derivations(span)]
      .sort(([a], [b]) => Number(this.used.has(b)) - Number(this.used.has(a)) || b.score - a.score)
      .map(([edge, fate]) => ({
        phrase: this.phrase(edge),
        daughters: [edge.left, edge.right].flatMap((daughter) => (daughter ? this.phrase(daughter) : [])),
        fate,
        record: states.record(edge.state),
        before: edge.headDaughter && states.record(edge.headDaughter.state),
      }));
  }

  private fate(edge: Edge, winner: Edge, kept: readonly Edge[]): Fate {
    const { score, state } = edge;
    if (this.used.has(edge)) return { verdict: 'used' };
    if (edge !== winner) {
      return { verdict: 'outranked', by: 'phrase', score, best: winner.score, winner: winner.outcome?.rule.name };
    }
    if (!kept.includes(edge)) {
      const best = kept.find((other) => other.state.category === state.category)?.score ?? score;
      return { verdict: 'pruned', by: 'beam', score, best };
    }
    const loss = (this.losses ??= this.measureLosses()).get(edge);
    if (loss === undefined) return { verdict: 'unused' };
    const best = this.result.covers[0].score;
    return { verdict: 'outranked', by: 'parse', score: best - loss, best };
  }

  /** From the sentence nodes downwards: a daughter loses what its mother does, and what her derivation lost in packing. */
  private measureLosses(): Map<Edge, number> {
    const { chart, covers } = this.result;
    const losses = new Map(chart.sentences().map((edge) => [edge, covers[0].score - edge.score]));
    for (const { from, to } of this.spans()) {
      const open = chart.edges(from, to).filter((edge) => losses.has(edge));
      for (let edge; (edge = open.pop());) {
        for (const { score, left, right } of packed(edge)) {
          const loss = losses.get(edge)! + Math.max(0, edge.score - score);
          for (const daughter of [left, right]) {
            if (!daughter || loss >= (losses.get(daughter) ?? Infinity)) continue;
            losses.set(daughter, loss);
            if (!right) open.push(daughter);
          }
        }
      }
    }
    return losses;
  }
}
