import { SLOTS, type Weights } from '../../parser/ranking/weights.ts';

/** AdaGrad, which also keeps the average of the weights over all steps. */
export class Optimiser {
  private readonly squares = new Float32Array(SLOTS);
  private readonly lag = new Float64Array(SLOTS);
  private readonly gradient = new Float64Array(SLOTS);
  private touched: number[] = [];
  private steps = 1;

  /** `damping` slows a feature's first updates, so that rare features stay small. */
  constructor(
    private readonly weights: Weights,
    private readonly rate: number,
    private readonly damping: number,
  ) {}

  add(slots: ArrayLike<number>, amount: number): void {
    const { gradient, touched } = this;
    for (let i = 0; i < slots.length; i++) {
      if (gradient[slots[i]] === 0) touched.push(slots[i]);
      gradient[slots[i]] += amount;
    }
  }

  step(): void {
    for (const slot of this.touched) {
      const amount = this.gradient[slot];
      if (amount === 0) continue;
      const change = (this.rate * amount) / Math.sqrt(this.damping + (this.squares[slot] += amount * amount));
      this.weights.values[slot] += change;
      this.lag[slot] += change * this.steps;
      this.gradient[slot] = 0;
    }
    this.touched = [];
    this.steps++;
  }

  /** Replaces the weights by their average, and drops those below `least`, which would only fill the file. */
  finish(least: number): void {
    const { values } = this.weights;
    for (let slot = 0; slot < SLOTS; slot++) {
      const average = values[slot] - this.lag[slot] / this.steps;
      values[slot] = Math.abs(average) < least ? 0 : average;
    }
  }
}
