import type { Strings } from './record.ts';

const [UNKNOWN, FAILS, PASSES] = [0, 1, 2];

/** A test of texts that takes their numbers, and is made once for each. */
export class TextTest {
  private results = new Uint8Array(0);
  private generation = 0;

  constructor(
    private readonly strings: Strings,
    private readonly test: (text: string) => boolean,
  ) {}

  passes(id: number): boolean {
    const known = id < this.results.length && this.generation === this.strings.generation;
    return (known && this.results[id] !== UNKNOWN ? this.results[id] : this.learn(id)) === PASSES;
  }

  private learn(id: number): number {
    const { strings, results } = this;
    if (this.generation !== strings.generation) results.fill(UNKNOWN);
    this.generation = strings.generation;
    if (id >= results.length) (this.results = new Uint8Array(2 * strings.size)).set(results);
    return (this.results[id] = this.test(strings.text(id)) ? PASSES : FAILS);
  }
}
