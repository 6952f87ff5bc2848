import type { Language } from '../language.ts';
import type { Pin } from '../pins/pin.ts';
import { PREDICATE } from '../school/naming.ts';
import { range } from '../trees/analysis.ts';
import { type Judged, judgeParts, type Labelled } from './parts.ts';

export interface Correction {
  /** Each that was tried, also one that no analysis met. */
  readonly pins: readonly Pin[];
  /** The parts that are still wrong. */
  readonly wrong: readonly Judged[];
}

/** The pin that says what a bracket says. The predicate is pinned whole. */
function pinFor({ bracket, tokens }: Judged, all: readonly Judged[]): Pin {
  const [name] = bracket.labels;
  if (name !== PREDICATE)
    return { tokens: range({ from: tokens[0], to: tokens[tokens.length - 1] + 1 }), function: name };
  return { tokens: all.flatMap((one) => (one.bracket.labels[0] === PREDICATE ? one.tokens : [])), function: name };
}

/**
 * A simulated teacher, who knows the parts and pins the first wrong one from the left, up to `most` times. A pin that
 * no analysis meets counts too, and is not tried again.
 */
export function corrected(language: Language, sentence: Labelled, most: number): Correction {
  const kinds = Object.keys(language.school?.terms.adverbials ?? {});
  const pins: Pin[] = [];
  for (;;) {
    const { tokens, analyses } = language.pinning(sentence.text).attempt(pins).parse;
    const judged = judgeParts(sentence, tokens, analyses[0].clauses?.[0], kinds);
    const wrong = judged.filter(({ part }) => !part);
    const tried = pins.map((pin) => JSON.stringify(pin));
    const next = wrong.map((one) => pinFor(one, judged)).find((pin) => !tried.includes(JSON.stringify(pin)));
    if (!next || pins.length === most) return { pins, wrong };
    pins.push(next);
  }
}
