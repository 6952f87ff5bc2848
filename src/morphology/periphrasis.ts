import { satisfies } from '../rules/attributes.ts';
import type { Dictionary } from './dictionary.ts';
import { baseOf, type Entry } from './entry.ts';
import { type Form, isConverted } from './inflection.ts';
import type { Lattice, Reading } from './reading.ts';
import { GAP, type PeriphrasticRule } from './separable.ts';

/** A verb form and a prefix that a periphrastic rule makes one word of. The numbers are those of tokens. */
export interface Periphrasis {
  readonly rule: string;
  readonly verb: number;
  readonly prefix: number;
  /** The two written together: aufhört. */
  readonly form: string;
  readonly reading: Reading;
}

function standsRight(
  { prefixFirst, between, gap }: PeriphrasticRule,
  verb: number,
  prefix: number,
  before: string,
): boolean {
  const distance = prefixFirst ? verb - prefix : prefix - verb;
  const least = between ? 2 : 1;
  return (gap ? distance >= least : distance === least) && (!between || before === between);
}

/** Every pair that the rules can join, by the words alone. Whether it is right is for a parser to say. */
export function periphrasesOf(dictionary: Dictionary, { arcs }: Lattice): Periphrasis[] {
  if (!dictionary.separable) return [];
  const { formation, periphrastic } = dictionary.separable;
  const found = new Map<string, Periphrasis>();
  for (const prefixArc of arcs) {
    const prefix = prefixArc.readings.find(({ attributes }) => formation.prefix in attributes)?.lemma;
    // The "zu" of "zum" is no prefix.
    if (!prefix || arcs.some((arc) => arc.token === prefixArc.token && arc.from !== prefixArc.from)) continue;
    for (const { token, form, readings } of arcs) {
      const last = Math.max(token, prefixArc.token);
      const before = arcs.find((arc) => arc.token === last - 1)?.form.toLowerCase() ?? '';
      for (const stem of readings) {
        const rule = periphrastic.find(
          (candidate) =>
            satisfies(stem.attributes, candidate.verb) && standsRight(candidate, token, prefixArc.token, before),
        );
        const key = `${token} ${prefixArc.token} ${stem.lemma}`;
        if (!rule || found.has(key) || !stem.attributes[formation.stem]?.includes(prefix)) continue;
        const reading = { ...stem, lemma: prefix + stem.lemma };
        found.set(key, {
          rule: rule.name,
          verb: token,
          prefix: prefixArc.token,
          form: prefix + form.toLowerCase(),
          reading,
        });
      }
    }
  }
  return [...found.values()].sort((a, b) => a.verb - b.verb || a.prefix - b.prefix);
}

/** The rules run backwards: the forms of a separable verb in several words, with a gap where others may come between. */
export function separatedForms(dictionary: Dictionary, entry: Entry): Form[] {
  const { prefix } = entry;
  if (!prefix) return [];
  const stem = dictionary
    .inflect({ ...entry, lemma: baseOf(entry), prefix: undefined })
    .filter((form) => !isConverted(form));
  return dictionary.separable!.periphrastic.flatMap(({ verb, prefixFirst, gap, between }) =>
    stem
      .filter(({ attributes }) => satisfies(attributes, verb))
      .map((form) => {
        const [first, second] = prefixFirst ? [prefix, form.text] : [form.text, prefix];
        return {
          ...form,
          entry,
          lemma: entry.lemma,
          text: [first, gap && GAP, between, second].filter(Boolean).join(' '),
        };
      }),
  );
}
