// Divides the occurrences of each form among the nouns that it can belong to.
import type { Reading } from '../../morphology/reading.ts';
import type { Decomposer } from '../../wordformation/decomposition.ts';
import { lemmaOf, type Piece } from '../../wordformation/piece.ts';
import type { Morphology } from '../../morphology/morphology.ts';
import type { Occurrences } from './occurrences.ts';

const ROUNDS = 5;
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
      return head.readings!.filter(isCommonNoun).map((reading) => {
        const lemma = lemmaOf(word, pieces, reading.lemma);
        return this.candidate(reading, lemma, { cut: head.entry && head.from, extra });
      });
    });
  }

  private isVariant(form: string): boolean {
    return this.morphology.recogniser.spelling.variants(form).some((text) => this.morphology.listed(text).length > 0);
  }

  private candidate({ attributes, cost }: Reading, lemma: string, parts?: { cut?: number; extra: number }): Candidate {
    const gender = attributes.Gender?.[0] ?? '';
    const key = `${lemma} ${gender}`;
    const noun = this.nouns.get(key) ?? { lemma, gender, listed: !parts, cut: parts?.cut, determined: 1, count: 0 };
    this.nouns.set(key, noun);
    const values = [...(attributes.Agr ?? []), ...(attributes.Weak ?? [])];
    return { noun, values, likelihood: Math.exp(-(cost + (parts?.extra ?? 0)) / 2) };
  }
}

/** Each round divides an occurrence by what the nouns got in the round before, so "eine Eishalle" decides the rest. */
export function nounsIn(occurrences: Occurrences, morphology: Morphology, decomposer: Decomposer): Noun[] {
  const { counts, determined, agreement } = occurrences;
  const candidates = new Candidates(morphology, decomposer);
  const forms = [...counts].flatMap(([form, count]) => {
    const inflected = count > 1 || [/e?[ns]$/, /er?$/].some((ending) => determined.has(form.replace(ending, '')));
    const isNoun = form[0] !== form[0].toLowerCase() && (determined.has(form) || inflected);
    return isNoun ? { form, count, rivals: candidates.of(form) } : [];
  });
  const divide = (count: number, rivals: readonly Candidate[], sums: Map<Noun, number>): void => {
    const weight = ({ noun, likelihood }: Candidate): number => noun.determined * likelihood;
    const total = rivals.reduce((sum, rival) => sum + weight(rival), 0);
    if (total > 0)
      for (const one of rivals) sums.set(one.noun, (sums.get(one.noun) ?? 0) + (count * weight(one)) / total);
  };
  const nouns = [...candidates.nouns.values()];
  for (let round = 0; round < ROUNDS; round++) {
    const sums = new Map<Noun, number>();
    for (const { form, rivals } of forms) {
      for (const [determiner, count] of determined.get(form) ?? []) {
        const agreeing = rivals.filter(({ values }) => agreement(determiner).some((value) => values.includes(value)));
        divide(count, agreeing, sums);
      }
    }
    for (const noun of nouns) noun.determined = sums.get(noun) ?? 0;
  }
  const sums = new Map<Noun, number>();
  for (const { count, rivals } of forms) divide(count, rivals, sums);
  for (const noun of nouns) noun.count = sums.get(noun) ?? 0;
  return nouns;
}
