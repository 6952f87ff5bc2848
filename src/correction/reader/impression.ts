import { type Difference, labelsOf } from './alignment.ts';

/** A token can be wrong itself, or lack something before it. */
export type Side = 'own' | 'gap';

/** A label with the logarithm of its probability. */
export interface Advice {
  readonly label: string;
  readonly chance: number;
}

/** What the reader makes of one sentence. The place after the last token counts too. */
export class Impression {
  /** The highest log odds that anything is wrong. */
  readonly worst: number;
  /** Minus the logarithm of the probability that nothing is. */
  readonly unease: number;
  private readonly known: Record<Side, Float32Array[]> = { own: [], gap: [] };

  /** `weigh` gives the logarithm of each label's share in what is wrong at a place. */
  constructor(
    readonly doubts: Readonly<Record<Side, readonly number[]>>,
    private readonly labels: Readonly<Record<Side, readonly string[]>>,
    private readonly weigh: (side: Side, at: number) => Float32Array,
  ) {
    const all = [...doubts.own, ...doubts.gap];
    this.worst = Math.max(...all);
    this.unease = all.reduce((sum, doubt) => sum + softPlus(doubt), 0);
  }

  /** The highest log odds that a token `from` up to but not including `to` is wrong, or that one is missing next to them. */
  doubt(from: number, to: number): number {
    const { own, gap } = this.doubts;
    let most = gap[Math.min(to, gap.length - 1)];
    for (let at = Math.max(0, from); at < Math.min(to, own.length); at++) most = Math.max(most, own[at], gap[at]);
    return most;
  }

  /** The log odds that just this difference leads to what is meant. */
  odds(difference: Difference): number {
    const side = difference.old ? 'own' : 'gap';
    const labels = this.labels[side];
    const columnOf = (one: Difference): number =>
      labels.indexOf(labelsOf(one).find((label) => labels.includes(label))!);
    const shares = this.shares(side, difference.at);
    // The reader knows which ending is needed, but seldom that the stem's vowel changes with it.
    const [old, text] = [difference.old, difference.text].map(withoutAccents);
    const share = Math.max(
      shares[columnOf(difference)],
      old === text ? -Infinity : shares[columnOf({ ...difference, old, text })],
    );
    const chance = Math.min(-1e-4, share - softPlus(-this.doubts[side][difference.at]));
    return chance - Math.log1p(-Math.exp(chance));
  }

  /** The labels that are at least so likely at a place, the likeliest first. */
  advice(side: Side, at: number, least: number): Advice[] {
    const wrong = -softPlus(-this.doubts[side][at]);
    if (wrong < least) return [];
    const shares = this.shares(side, at);
    const labels = this.labels[side];
    const advice: Advice[] = [];
    for (let i = 0; i < labels.length; i++)
      if (wrong + shares[i] >= least) advice.push({ label: labels[i], chance: wrong + shares[i] });
    return advice.sort((a, b) => b.chance - a.chance);
  }

  private shares(side: Side, at: number): Float32Array {
    return (this.known[side][at] ??= this.weigh(side, at));
  }
}

const withoutAccents = (word: string): string => word.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
const softPlus = (x: number): number => Math.log1p(Math.exp(x));
