import type { Entry } from '../../morphology/entry.ts';
import { isConverted, stemsOf } from '../../morphology/inflection.ts';
import { decapitalise } from '../../morphology/rewrite.ts';
import { satisfies } from '../../rules/attributes.ts';
import { type Lexis, RARE } from '../lexis.ts';
import type { Slip } from '../vocabulary.ts';

const SHORTEST_PART = 3;

/** The form that a misformed word is meant to be. */
export interface Meant {
  readonly text: string;
  readonly lemma: string;
  readonly slip: string;
}

/** The entries whose stems stand somewhere in a word, also with the prefixes that stand before them. */
function entriesIn({ morphology: { dictionary } }: Lexis, lower: string): Set<Entry> {
  const entries = new Set<Entry>();
  const prefixes: string[] = [];
  for (let at = 0; at <= lower.length - SHORTEST_PART; at++) {
    for (const entry of dictionary.candidates(lower.slice(at))) {
      if (entry.classes.length === 0) continue;
      entries.add(entry);
      for (const prefix of prefixes) for (const verb of dictionary.filed(`${prefix}|${entry.lemma}`)) entries.add(verb);
    }
    if (at < SHORTEST_PART) prefixes.push(...dictionary.prefixes(lower.slice(at)).map(({ lemma }) => lemma));
  }
  return entries;
}

function misformed({ morphology }: Lexis, entry: Entry, slips: readonly Slip[]): string[] {
  const { rules } = morphology.dictionary;
  const stems = stemsOf(rules, entry);
  return slips.map(({ template }) => {
    const parts = template.map((part, i) =>
      i % 2 === 0 ? part : part === 'prefix' ? (entry.prefix ?? '') : stems.get(part),
    );
    return parts.includes(undefined) ? '' : parts.join('').toLowerCase();
  });
}

/** What a word may be if it is made from a listed word's stems by the wrong rule. */
export function meantForms(lexis: Lexis, word: string): Meant[] {
  const lower = word.toLowerCase();
  const found = new Map<string, Meant>();
  for (const entry of entriesIn(lexis, lower)) {
    if (entry.cost >= RARE || lexis.vocabulary.passes('name', entry)) continue;
    const slips = lexis.vocabulary.slips.filter(({ category }) => category === entry.category);
    misformed(lexis, entry, slips).forEach((wrong, i) => {
      if (!wrong || !lower.endsWith(wrong)) return;
      const lead = word.slice(0, -wrong.length);
      if (lead && (lead.length < SHORTEST_PART || !lexis.vocabulary.passes('noun', entry))) return;
      const forms = lexis.morphology.dictionary.inflect(entry).filter((form) => !isConverted(form));
      const [right] = forms
        .filter((form) => satisfies(form.attributes, slips[i].meant))
        .sort((a, b) => a.cost - b.cost);
      if (!right || forms.some(({ text }) => text.toLowerCase() === wrong)) return;
      const [text, lemma] = [right.text, entry.lemma].map((part) => (lead ? lead + decapitalise(part) : part));
      if (!found.has(text) && lexis.isCommon(text)) found.set(text, { text, lemma, slip: slips[i].name });
    });
  }
  return [...found.values()];
}
