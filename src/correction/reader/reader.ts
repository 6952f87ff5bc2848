import { Cache } from '../../morphology/cache.ts';
import { rowOf, rowsOf } from '../../neural/learnt.ts';
import { Network, type Plan, planOf } from '../../neural/network.ts';
import { ahead } from '../../source/ahead.ts';
import type { GrammarSource } from '../../source/source.ts';
import { hasAlphanumeric } from '../../strings/letters.ts';
import type { Lexis } from '../lexis.ts';
import { cluesOf, END, pairClue } from './clues.ts';
import { Impression, type Side } from './impression.ts';
import { ALARMS, type LearntReader, OWN_LABELS, SHAPE } from './stored.ts';

/** A longer sentence takes too long to parse again and again, and is not searched. */
export const MAX_TOKENS = 80;
/** For the end, and for what a repair adds. */
const SPARE_ROWS = 8;
const [ALARM_OUTPUT, LABEL_OUTPUT] = [0, 1];

/** A small neural network that says where a sentence is probably wrong, and what may be meant there. It needs no tree. */
export class Reader {
  private readonly network: Network;
  /** For each word, the rows of its clues. */
  private readonly rows = new Cache<readonly number[]>();

  constructor(
    private readonly learnt: LearntReader,
    private readonly lexis: Lexis,
    /** The grammar whose own reader it is. */
    source?: GrammarSource,
  ) {
    const plan = (): Plan => planOf(SHAPE, learnt, MAX_TOKENS + SPARE_ROWS);
    this.network = new Network(source ? ahead(source, 'reader', plan) : plan());
  }

  read(forms: readonly string[]): Impression {
    const { network } = this;
    const { clues } = this.learnt;
    const first = forms.findIndex(hasAlphanumeric);
    network.begin(forms.length + 1);
    for (let at = 0; at < forms.length; at++) {
      const rows = this.rowsOf(forms[at], at === first);
      for (let i = 0; i < rows.length; i++) network.show(at, rows[i]);
      network.show(at, rowOf(clues, pairClue(this.lexis.counts, forms, at)));
    }
    network.show(forms.length, rowOf(clues, END));
    network.read();
    const alarms = network.output(ALARM_OUTPUT);
    const doubts: Record<Side, number[]> = { own: [], gap: [] };
    for (let at = 0; at <= forms.length; at++) {
      if (at < forms.length) doubts.own.push(alarms[at * ALARMS]);
      doubts.gap.push(alarms[at * ALARMS + 1]);
    }
    const kept = network.keep();
    return new Impression(doubts, this.learnt, (side, at) =>
      this.shares(side, network.keptOutput(LABEL_OUTPUT, kept, at)),
    );
  }

  private rowsOf(form: string, first: boolean): readonly number[] {
    return this.rows.get(first ? ` ${form}` : form, () => rowsOf(this.learnt.clues, cluesOf(this.lexis, form, first)));
  }

  private shares(side: Side, labels: Float32Array): Float32Array {
    const from = side === 'own' ? 0 : OWN_LABELS;
    const scores = labels.slice(from, from + this.learnt[side].length);
    let sum = 0;
    for (let i = 0; i < scores.length; i++) sum += Math.exp(scores[i]);
    for (let i = 0, total = Math.log(sum); i < scores.length; i++) scores[i] -= total;
    return scores;
  }
}
