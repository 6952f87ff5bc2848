import { SLOTS, type Weights } from '../../parser/ranking/weights.ts';

/** AdaGrad, which also keeps the average of the weights over all steps. */
export class Optimiser {
  private readonly squares = new Float32Array(SLOTS);
  private readonly lag = new Float64Array(SLOTS);
  private readonly gradient = new Map<number, number>();
  private steps = 1;

  /** `damping` slows a feature's first updates, so that rare features stay small. */
  constructor(
    private readonly weights: Weights,
    private readonly rate: number,
    private readonly damping: number,
  ) {}

  add(slots: Iterable<number>, amount: number): void {
    for (const slot of slots) this.gradient.set(slot, (this.gradient.get(slot) ?? 0) + amount);
  }

  step(): void {
    for (const [slot, amount] of this.gradient) {
      const change = (this.rate * amount) / Math.sqrt(this.damping + (this.squares[slot] += amount * amount));
      this.weights.values[slot] += change;
      this.lag[slot] += change * this.steps;
    }
    this.gradient.clear();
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
