import { type Entry, MAX_FREQUENCY } from '../../morphology/entry.ts';
import { stemsOf } from '../../morphology/inflection.ts';
import type { Nouns } from './nouns.ts';
import type { Sources } from './sources.ts';

/** By Zipf's law a form's count goes with 1 / rank. This many make the last of 60,000 forms a frequency of 2. */
const TOKENS = 2 ** 18;
/** What the homographs of a function word get of its count. */
const FUNCTION_WORD_SHARE = 0.01;
/** The lists have no capitals, so Tat has no form of its own beside tat. It keeps this much of an even share. */
const LEAST_SHARE = 0.15;
const ROUNDS = 4;

/** Gives each entry a frequency. A form that several entries have is divided by how common their other forms are. */
export function withFrequencies(
  entries: readonly Entry[],
  rankings: readonly (readonly string[])[],
  sources: Sources,
): Entry[] {
  const { rules, dictionary } = sources;
  const numbers = new Map<string, number>();
  const counts: number[] = [];
  for (const ranking of rankings) {
    ranking.forEach((form, rank) => {
      if (!numbers.has(form)) numbers.set(form, counts.push(TOKENS / (rank + 10)) - 1);
    });
  }
  for (const form of new Set([...dictionary.all()].map((entry) => entry.form ?? entry.lemma))) {
    if (numbers.has(form)) counts[numbers.get(form)!] *= FUNCTION_WORD_SHARE;
  }
  const beginnings = new Set([...numbers.keys()].map((form) => form.slice(0, 7)));

  // For each entry, its forms that were counted, each with the likelihood of its cheapest cell.
  const attested = entries.map((entry) => {
    const found = new Map<number, number>();
    const note = (text: string, cost: number): void => {
      const number = numbers.get(text.toLowerCase());
      if (number !== undefined) found.set(number, Math.max(found.get(number) ?? 0, Math.exp(-cost - entry.cost)));
    };
    if (entry.classes.length === 0) note(entry.form ?? entry.lemma, 0);
    if (entry.category !== 'VERB' && entry.lemma.length > 11 && !beginnings.has(entry.lemma.slice(0, 7).toLowerCase()))
      return found;
    const stems = stemsOf(rules, entry);
    for (const { template, next, converts, cost, joins } of rules.combine(entry.classes).cells) {
      const text = converts || (entry.prefix && !joins) ? undefined : stems.fill(template);
      if (text === undefined) continue;
      if (!next) note((entry.prefix ?? '') + text, cost);
      else for (const cell of rules.classes.get(next)!.cells) if (!cell.next) note(text + cell.template[2], cost);
    }
    return found;
  });

  let weights = entries.map(() => 1);
  let evenShares = weights;
  for (let round = 0; round < ROUNDS; round++) {
    const totals = new Float64Array(counts.length);
    attested.forEach((forms, i) => forms.forEach((likelihood, form) => (totals[form] += weights[i] * likelihood)));
    weights = attested.map((forms, i) => {
      let sum = 0;
      forms.forEach((likelihood, form) => (sum += (counts[form] * weights[i] * likelihood) / totals[form]));
      return sum;
    });
    if (round === 0) evenShares = weights;
  }
  // Entries of one lemma share all that they were counted in, so their own costs rank them.
  const byLemma = new Map<string, number>();
  const keyOf = ({ lemma, category, prefix }: Entry): string => `${lemma} ${category} ${prefix}`;
  entries.forEach((entry, i) =>
    byLemma.set(keyOf(entry), (byLemma.get(keyOf(entry)) ?? 0) + Math.max(weights[i], evenShares[i] * LEAST_SHARE)),
  );
  return entries.map((entry) => {
    const frequency = Math.min(MAX_FREQUENCY, Math.max(0, Math.round(Math.log2(byLemma.get(keyOf(entry))!))));
    return { ...entry, frequency };
  });
}

/** Where running text, which has capitals, counts a noun much more or much less often, its frequency holds. */
export function corrected(entries: readonly Entry[], nouns: Nouns, { text }: Sources): Entry[] {
  const frequencies = new Map<string, number>();
  for (let frequency = 0; frequency <= MAX_FREQUENCY; frequency++) {
    for (const lemma of text.get(`frequency ${frequency}`) ?? []) frequencies.set(lemma, frequency);
  }
  return entries.map((entry) =>
    frequencies.has(entry.lemma) && nouns.isCommon(entry)
      ? { ...entry, frequency: frequencies.get(entry.lemma)! }
      : entry,
  );
}
