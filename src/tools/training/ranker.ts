import type { Scores, Search } from '../../parser/chart.ts';
import type { Edge } from '../../parser/edge.ts';
import { bestCover } from '../../parser/fitted.ts';
import type { Parser, Prepared } from '../../parser/parser.ts';
import { type Pass, STRICT } from '../../parser/passes.ts';
import type { States } from '../../parser/state.ts';
import { type Span, spansOf } from './boundary-training.ts';
import { GoldSteps } from './expected.ts';
import { type Example, Gold, type Target } from './gold.ts';
import type { Optimiser } from './optimiser.ts';
import { GoldParts } from './parts.ts';
import { TaggedSentence } from './tagger.ts';

const PASS: Pass = { ...STRICT, threshold: -7, odds: -4.5, doubt: undefined, beam: 10, margin: 9 };
/** How much a right attachment counts in the search for the derivation to learn from, and against the one to unlearn. */
const HOPE = 6;
const MARGIN = 1.5;

function targetOf(example: Example, states: States): Target {
  if (example.parts) return new GoldParts(example.parts);
  return example.steps ? new GoldSteps(example.steps, example.own?.errors ?? []) : new Gold(example, states);
}

/** One training sentence in the parser. Building it voids the one before. */
export class Attempt {
  readonly gold: Target;
  readonly prepared: Prepared;

  constructor(
    private readonly parser: Parser,
    private readonly example: Example,
    likelihoods?: Float64Array,
  ) {
    this.prepared = parser.prepare(example.lattice, likelihoods);
    this.gold = targetOf(example, parser.states);
  }

  private get errors(): number {
    return this.example.own?.errors.length ?? 0;
  }

  /** The best sentence node or cover, where each right attachment is worth `bonus` on top of the model's score. */
  decode(bonus: number, pass: Pass = PASS): readonly Edge[] {
    const { gold } = this;
    const { scorer } = this.prepared;
    const scores: Scores = {
      leaf: (leaf) => scorer.leaf(leaf) + bonus * gold.leaf(leaf),
      step: (outcome, left, right) => scorer.step(outcome, left, right) + bonus * gold.step(outcome, left, right),
    };
    const chart = this.parser.chart(this.prepared, pass, scores);
    const sentence = chart.sentences().at(0);
    if (sentence && (this.example.own || this.example.parts)) return [sentence];
    const cover = bestCover(chart, scorer);
    return sentence && sentence.score > cover.score ? [sentence] : cover.pieces;
  }

  /** The pieces that the model finds if no phrase may reach across these places. */
  broken(cuts: readonly number[]): readonly Edge[] {
    const known: Search['known'] = (from, to) =>
      cuts.some((cut) => from < cut && cut < to && !this.isWord(from, to)) ? 'empty' : undefined;
    return this.decode(0, { ...STRICT, known });
  }

  private isWord(from: number, to: number): boolean {
    return this.prepared.arcs.some(([{ arc }]) => arc.from === from && arc.to === to);
  }

  /** The derivation closest to the gold tree, or the pieces of one. */
  best(): readonly Edge[] {
    return this.decode(HOPE * 2, { ...PASS, errors: this.errors, threshold: -Infinity });
  }

  /** The treebanks' tags do not name readings. The right ones are those of the closest derivation. */
  closest(): { tagged: TaggedSentence; spans: Span[] } {
    const edges = this.best().flatMap((piece) => piece.descendants());
    const attached = edges.flatMap(({ outcome, left, right, modifier, head }) =>
      outcome && left && modifier && this.gold.step(outcome, left, right) >= 1
        ? [modifier.head, ...(outcome.role?.inverted || this.example.own ? [head] : [])]
        : [],
    );
    const chosen = edges.flatMap(({ outcome, head }) => (outcome ? [] : [head]));
    const right = this.prepared.arcs.flatMap((leaves) => {
      const leaf = chosen.find((other) => leaves.includes(other));
      const best = Math.max(...leaves.map((other) => this.gold.leaf(other)));
      if (!leaf || !attached.includes(leaf)) return leaves.map((other) => this.gold.leaf(other) === best);
      return leaves.map((other) => other.tag === leaf.tag && other.reading.lemma === leaf.reading.lemma);
    });
    return {
      tagged: new TaggedSentence(this.prepared.tagging, this.parser.model.tagger, right),
      spans: spansOf(edges),
    };
  }

  /**
   * One step of a margin-based perceptron. Returns how many attachments the feared derivation lost.
   * `reachable` keeps each example's best reward, which spares the second search where the first one earns it.
   */
  learn(optimiser: Optimiser, reachable: Map<Example, number>, margin = MARGIN): number {
    const { example } = this;
    // The grammar's own sentences are known to be right or wrong, so they also teach what an error should cost.
    const fear = this.decode(-margin, example.own ? { ...PASS, errors: 1 } : PASS);
    const flawless = fear.length === 1 && this.reward(fear) > (reachable.get(example) ?? Infinity) - 0.01;
    const hope = flawless ? fear : this.decode(HOPE, { ...PASS, errors: this.errors });
    reachable.set(example, this.reward(hope));
    if (example.parts && hope.length > 1) return 0;
    const loss = this.reward(hope) - this.reward(fear);
    if (loss > 0.01) {
      optimiser.add(this.features(hope), 1);
      optimiser.add(this.features(fear), -1);
    }
    optimiser.step();
    return Math.max(0, loss);
  }

  reward(pieces: readonly Edge[]): number {
    const { gold } = this;
    return pieces
      .flatMap((piece) => piece.descendants())
      .reduce(
        (sum, { outcome, left, right, head }) =>
          sum + (outcome && left ? gold.step(outcome, left, right) : gold.leaf(head)),
        0,
      );
  }

  private features(pieces: readonly Edge[]): number[] {
    return this.parser.model.ranker.traced(() => {
      for (const piece of pieces) {
        if (pieces.length > 1 || !piece.state.category.sentence) this.prepared.scorer.piece(piece);
        for (const { outcome, left, right } of piece.descendants())
          if (outcome && left) this.prepared.scorer.step(outcome, left, right);
      }
    });
  }
}
