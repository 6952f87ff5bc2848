/** A share as counted: of one sentence, or of a whole sample. */
export interface Count {
  readonly part: number;
  readonly whole: number;
}

/** A 95 % confidence interval, in per cent. */
export type Interval = readonly [low: number, high: number];

/** The share of a distribution that lies beyond each end, and where that is for a normal one. */
const TAIL = 0.025;
const Z = 1.959964;
const RESAMPLES = 10_000;

/** Wilson's score interval, for items that count once each and are independent. It holds near 0 and 100 % too. */
export function wilson({ part, whole }: Count): Interval {
  if (whole === 0) return [0, 100];
  const centre = part + (Z * Z) / 2;
  const spread = Z * Math.sqrt((part * (whole - part)) / whole + (Z * Z) / 4);
  const scale = 100 / (whole + Z * Z);
  return [Math.max(0, (centre - spread) * scale), Math.min(100, (centre + spread) * scale)];
}

/**
 * The percentile bootstrap of a share that is summed over sentences. It draws whole sentences, since the words of one
 * go wrong together. The seed makes it the same on every machine.
 */
export function bootstrap(sentences: readonly Count[], seed = 1): Interval {
  if (sentences.every(({ whole }) => whole === 0)) return [0, 100];
  let state = seed;
  const shares: number[] = [];
  while (shares.length < RESAMPLES) {
    let [part, whole] = [0, 0];
    for (let drawn = 0; drawn < sentences.length; drawn++) {
      state = (state * 48_271) % 0x7fffffff;
      const sentence = sentences[state % sentences.length];
      part += sentence.part;
      whole += sentence.whole;
    }
    if (whole > 0) shares.push((100 * part) / whole);
  }
  shares.sort((a, b) => a - b);
  const beyond = Math.round(TAIL * RESAMPLES);
  return [shares[beyond], shares[RESAMPLES - 1 - beyond]];
}
