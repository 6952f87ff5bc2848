import type { Bonds } from '../../chart.ts';

/**
 * Rules out what the guide doubts too much. A phrase costs at least this: each of its other words hangs inside it, its head
 * outside, and each word outside hangs outside or on its head.
 */
export class GuidedBonds implements Bonds {
  /** At `word * (size + 1) + position`, the least doubt about a head before that position, and about one from there on. */
  private readonly before: Float32Array;
  private readonly onward: Float32Array;
  /** For each word, a head about which there is no doubt. */
  private readonly likeliest: Int32Array;
  /** For the span at hand: what each word adds as its head, beside what all heads cost. */
  private readonly costs: Float32Array;
  private most = 0;

  constructor(
    private readonly size: number,
    private readonly doubts: Float32Array,
    private readonly limit: number,
  ) {
    const before = (this.before = new Float32Array(size * (size + 1)));
    const onward = (this.onward = new Float32Array(size * (size + 1)));
    this.costs = new Float32Array(size);
    this.likeliest = new Int32Array(size);
    for (let word = 0; word < size; word++) {
      const row = word * (size + 1);
      const own = word * size;
      // Being the root is a way to hang outside any phrase.
      before[row] = onward[row + size] = doubts[own + word];
      for (let at = 0; at < size; at++) {
        before[row + at + 1] = Math.min(before[row + at], doubts[own + at]);
        if (doubts[own + at] === 0) this.likeliest[word] = at;
      }
      for (let at = size - 1; at >= 0; at--) onward[row + at] = Math.min(onward[row + at + 1], doubts[own + at]);
    }
  }

  enter(from: number, to: number): boolean {
    const { size, doubts, before, onward, costs, limit, likeliest } = this;
    let shared = 0;
    let dearest = 0;
    for (let word = from; word < to; word++) {
      const best = likeliest[word];
      let inside = best >= from && best < to && best !== word ? 0 : Infinity;
      for (let head = from; head < to && inside > 0; head++)
        if (head !== word && doubts[word * size + head] < inside) inside = doubts[word * size + head];
      const row = word * (size + 1);
      shared += inside;
      if (inside > dearest) dearest = inside;
      costs[word] = Math.min(before[row + from], onward[row + to]) - inside;
    }
    // Only one word is the head, and spared that.
    if (shared - dearest > limit) {
      this.most = -Infinity;
      return false;
    }
    for (let word = from > 0 ? 0 : to; word < size; word = word + 1 === from ? to : word + 1) {
      const row = word * (size + 1);
      const outside = Math.min(before[row + from], onward[row + to]);
      if (outside === 0) continue;
      for (let head = from; head < to; head++) costs[head] += Math.min(outside, doubts[word * size + head]);
    }
    this.most = limit - shared;
    for (let head = from; head < to; head++) if (costs[head] <= this.most) return true;
    return false;
  }

  admits(head: number, word: number): boolean {
    return this.costs[head] <= this.most && this.doubts[word * this.size + head] <= this.limit;
  }
}
