import { Cache } from '../../morphology/cache.ts';
import { ahead } from '../../source/ahead.ts';
import type { GrammarSource } from '../../source/source.ts';
import { hasAlphanumeric } from '../../strings/letters.ts';
import type { Lexis } from '../lexis.ts';
import { cluesOf, END, pairClue } from './clues.ts';
import { Impression, type Side } from './impression.ts';
import { ALARMS, BOTH, Network, OWN_LABELS, WORD } from './network.ts';
import { type Learnt, rowOf } from './stored.ts';

/** A longer sentence takes too long to parse again and again, and is not searched. */
export const MAX_TOKENS = 80;
/** For the end, and for what a repair adds. */
const SPARE_ROWS = 8;

/** A small neural network that says where a sentence is probably wrong, and what may be meant there. It needs no tree. */
export class Reader {
  private readonly network = new Network(MAX_TOKENS + SPARE_ROWS);
  /** For each word, the sum of its clues' rows. */
  private readonly sums = new Cache<Int16Array>();

  constructor(
    private readonly learnt: Learnt,
    private readonly lexis: Lexis,
    /** The grammar whose own reader it is. */
    source?: GrammarSource,
  ) {
    const unpack = (): Float32Array => {
      const floats = new Float32Array(this.network.weightCount);
      this.network.weights.forEach(({ at }, table) => {
        const { values, unit } = learnt.weights[table];
        for (let i = 0; i < values.length; i++) floats[at + i] = values[i] * unit;
      });
      return floats;
    };
    this.network.matrices.floats.set(source ? ahead(source, 'reader', unpack) : unpack());
  }

  read(forms: readonly string[]): Impression {
    const { network } = this;
    const { floats } = network.matrices;
    const first = forms.findIndex(hasAlphanumeric);
    forms.forEach((form, at) => this.show(at, this.sumOf(form, at === first), pairClue(this.lexis.counts, forms, at)));
    this.show(forms.length, new Int16Array(WORD), END);
    const length = forms.length + 1;
    network.read(length, 1);
    const [own, gap] = [forms.length, length].map((count, side) =>
      Array.from({ length: count }, (_, at) => floats[network.alarms + at * ALARMS + side]),
    );
    const top = floats.slice(network.top, network.top + length * BOTH);
    return new Impression({ own, gap }, this.learnt, (side, at) =>
      this.shares(side, top.subarray(at * BOTH, (at + 1) * BOTH)),
    );
  }

  private sumOf(form: string, first: boolean): Int16Array {
    return this.sums.get(first ? ` ${form}` : form, () => {
      const { clues, rows } = this.learnt;
      const sum = new Int16Array(WORD);
      for (const clue of cluesOf(this.lexis, form, first)) {
        const from = rowOf(clues, clue) * WORD;
        for (let k = 0; from >= 0 && k < WORD; k++) sum[k] += rows.values[from + k];
      }
      return sum;
    });
  }

  private show(at: number, sum: Int16Array, clue: number): void {
    const { words, matrices } = this.network;
    const { values, unit } = this.learnt.rows;
    const from = rowOf(this.learnt.clues, clue) * WORD;
    for (let k = 0; k < WORD; k++)
      matrices.floats[words + at * WORD + k] = (sum[k] + (from < 0 ? 0 : values[from + k])) * unit;
  }

  private shares(side: Side, top: Float32Array): Float32Array {
    const { network } = this;
    const { floats } = network.matrices;
    floats.set(top, network.top);
    network.apply(network.label, network.top, network.labels, 1);
    const from = network.labels + (side === 'own' ? 0 : OWN_LABELS);
    const scores = floats.slice(from, from + this.learnt[side].length);
    const total = Math.log(scores.reduce((sum, score) => sum + Math.exp(score), 0));
    return scores.map((score) => score - total);
  }
}
