// Divides the occurrences of each form among the nouns that it can belong to.
import type { Reading } from '../../morphology/reading.ts';
import { Decomposer } from '../../wordformation/decomposition.ts';
import type { Tables } from '../../wordformation/tables.ts';
import { lemmaOf, type Piece } from '../../wordformation/piece.ts';
import type { Morphology } from '../../morphology/morphology.ts';
import { type Occurrences, recurring } from './occurrences.ts';

/** A rarer word is left out, since each entry adds about three bytes to the download. */
export const MIN_COUNT = 4;
/** What an occurrence of another noun with the same last part counts beside one of the noun itself. */
const FAMILY_WEIGHT = 0.001;
/** Another head is a rival if its tree costs at most this much more than the best. */
const RIVAL_MARGIN = 6;
/** A split that wins by less may be chance. */
const MIN_MARGIN = 2;

export interface Noun {
  readonly lemma: string;
  /** Empty for a noun without a singular, and for one that declines as an adjective. */
  readonly gender: string;
  readonly listed: boolean;
  /** Where the listed noun begins that an unlisted one ends with. It has none if it ends with a suffix. */
  readonly cut?: number;
  /** It ends as names do, or is made from one: Marienberg, Speyerer. */
  readonly nameLike: boolean;
  /** The last part with its gender. */
  readonly family: string;
  /** Its share of the occurrences after a determiner that agrees with it, and of all occurrences. */
  determined: number;
  count: number;
}

interface Candidate {
  readonly noun: Noun;
  readonly values: readonly string[];
  readonly likelihood: number;
}

const isCommonNoun = ({ category, attributes }: Reading): boolean => category === 'NOUN' && !attributes.Proper;

class Candidates {
  readonly nouns = new Map<string, Noun>();

  constructor(
    private readonly morphology: Morphology,
    private readonly decomposer: Decomposer,
    private readonly nameEndings: readonly string[],
  ) {}

  of(form: string): Candidate[] {
    const listed = this.morphology.listed(form);
    if (listed.length > 0) return listed.filter(isCommonNoun).map((reading) => this.candidate(reading, reading.lemma));
    // "der Große", "Strasse"
    if (this.morphology.dictionary.forms(form).length > 0 || this.isVariant(form)) return [];
    const wanted = ({ from, to, readings }: Piece): boolean => to < form.length || (from > 0 && !!readings);
    const analyses = this.decomposer.decompose(form, { wanted, open: false });
    return analyses.flatMap(({ word, root, pieces, margin }) => {
      const [head, extra] = [pieces.at(-1)!, root.cost - analyses[0].root.cost];
      if (extra > RIVAL_MARGIN || margin < MIN_MARGIN || (head.entry && head.entry.category !== 'NOUN')) return [];
      // "Speyerer" is mostly an adjective, and would lose that reading.
      if (!head.entry && pieces.at(-2)?.entry?.classes.includes('name') && /ern?s?$/.test(form)) return [];
      return head
        .readings!.filter((reading) => isCommonNoun(reading) && (head.entry || !reading.attributes.Nominalised))
        .map((reading) => {
          const lemma = lemmaOf(word, pieces, reading.lemma);
          return this.candidate(reading, lemma, { cut: head.entry && head.from, extra });
        });
    });
  }

  private isVariant(form: string): boolean {
    return this.morphology.recogniser.spelling.variants(form).some((text) => this.morphology.listed(text).length > 0);
  }

  private candidate(head: Reading, lemma: string, parts?: { cut?: number; extra: number }): Candidate {
    const { attributes, cost } = head;
    const gender = attributes.Gender?.[0] ?? '';
    const key = `${lemma} ${gender}`;
    const noun = this.nouns.get(key) ?? {
      lemma,
      gender,
      listed: !parts,
      cut: parts?.cut,
      nameLike: this.nameEndings.includes(head.lemma.toLowerCase()),
      family: `${head.lemma} ${gender}`,
      determined: 0,
      count: 0,
    };
    this.nouns.set(key, noun);
    const values = [...(attributes.Agr ?? []), ...(attributes.Weak ?? [])];
    return { noun, values, likelihood: Math.exp(-(cost + (parts?.extra ?? 0)) / 2) };
  }
}

/** What only one noun can explain decides the rest: "eine Eishalle" and "eine Turnhalle" decide "die Tonhalle". */
export function nounsIn(occurrences: Occurrences, morphology: Morphology, tables: Tables): Noun[] {
  const { counts, determined, agreement } = occurrences;
  const decomposer = new Decomposer(tables, morphology.dictionary);
  const candidates = new Candidates(morphology, decomposer, tables.grammar.nameEndings);
  const forms = recurring(occurrences, MIN_COUNT)
    .filter((form) => form !== form.toLowerCase())
    .map((form) => ({ form, count: counts.get(form)!, rivals: candidates.of(form) }));
  const phrases = forms.flatMap(({ form, rivals }) =>
    [...(determined.get(form) ?? [])].map(([determiner, count]) => ({
      count,
      rivals: rivals.filter(({ values }) => agreement(determiner).some((value) => values.includes(value))),
    })),
  );
  const certain = new Map<Noun | string, number>();
  for (const { count, rivals } of phrases) {
    const noun = rivals.at(0)?.noun;
    if (!noun || rivals.some((rival) => rival.noun !== noun)) continue;
    for (const key of [noun, noun.family]) certain.set(key, (certain.get(key) ?? 0) + count);
  }
  const weight = ({ noun, likelihood }: Candidate): number =>
    ((certain.get(noun) ?? 0) + (1 + (certain.get(noun.family) ?? 0)) * FAMILY_WEIGHT) * likelihood;
  for (const [field, items] of [
    ['determined', phrases],
    ['count', forms],
  ] as const) {
    for (const { count, rivals } of items) {
      const total = rivals.reduce((sum, rival) => sum + weight(rival), 0);
      for (const rival of rivals) rival.noun[field] += (count * weight(rival)) / total;
    }
  }
  return [...candidates.nouns.values()];
}
