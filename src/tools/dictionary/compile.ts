import { byLemma, type Entry, MAX_FREQUENCY, plainEntry } from '../../morphology/entry.ts';
import { stemsOf } from '../../morphology/inflection.ts';
import { linkSeparableVerbs } from '../../morphology/separable.ts';
import { adjectivesOf, adverbsOf } from './adjectives.ts';
import { annotate, inherit } from './annotate.ts';
import { activities, attestedCompounds } from './compounds.ts';
import { corrected, withFrequencies } from './frequency.ts';
import { namesOf, yielding } from './names.ts';
import { Nouns } from './nouns.ts';
import type { Packages } from './packages.ts';
import type { Sources } from './sources.ts';
import { Verbs } from './verbs.ts';

export interface Compiled {
  readonly entries: readonly Entry[];
  /** The verbs that went into the lexicon procedure and came out without a split. */
  readonly undecided: readonly string[];
  /** The lemmas of lines that describe no entry. */
  readonly unused: readonly string[];
}

/** Step 2 of the lexicon procedure. A prefix is as frequent as it has verbs. */
function link(entries: readonly Entry[], { dictionary, decisions }: Sources): Entry[] {
  const { formation } = dictionary.separable!;
  const simple = entries.filter(({ prefix }) => !prefix);
  const verbs = entries.filter(({ prefix }) => prefix);
  const stems = byLemma(simple.filter(({ category }) => category === formation.category));
  const { added, replaced } = linkSeparableVerbs(formation, verbs, (lemma) => stems.get(lemma) ?? []);
  const counts = new Map([...decisions.productive].map((prefix) => [prefix, 1]));
  for (const { prefix } of verbs) counts.set(prefix!, (counts.get(prefix!) ?? 0) + 1);
  const prefixes = [...counts].map(([prefix, count]) =>
    plainEntry(prefix, formation.category, {
      attributes: { [formation.prefix]: [], ...(decisions.productive.has(prefix) && { [formation.productive]: [] }) },
      frequency: Math.min(MAX_FREQUENCY - 2, Math.round(MAX_FREQUENCY / 2 + Math.log2(count))),
    }),
  );
  const linked = added.filter(({ attributes }) => !(formation.prefix in attributes));
  return [...simple.map((entry) => replaced.get(entry) ?? entry), ...linked, ...prefixes];
}

export function compile(sources: Sources, packages: Packages): Compiled {
  const { rules, dictionary, written } = sources;
  const verbs = new Verbs(sources, packages);
  const wordList = new Set([
    ...packages.adjectives,
    ...sources.wiktionary('adverb'),
    ...sources.wiktionary('adjective'),
  ]);
  const separable = verbs.separable((text) => wordList.has(text) || dictionary.forms(text).length > 0);
  const allVerbs = [...[...verbs.simple.values()].flat(), ...separable];
  const verbLemmas = new Set([...verbs.simple.keys(), ...verbs.marked]);

  const participles = new Set<string>();
  for (const verb of allVerbs) {
    const stems = stemsOf(rules, verb);
    for (const name of ['participle', 'active'])
      participles.add(`${verb.prefix ?? ''}${stems.get(name)}`.replaceAll('ß', 'ss'));
  }
  const adjectives = [
    ...written.filter(({ category }) => category === 'ADJ'),
    ...adjectivesOf(sources, packages, participles),
  ];
  const adjectiveStems = new Set<string>();
  for (const adjective of adjectives) {
    const stems = stemsOf(rules, adjective);
    for (const name of ['lemma', 'attributive', 'comparative', 'superlative'])
      adjectiveStems.add(stems.get(name) ?? '');
  }
  const isParticiple = (stem: string): boolean => {
    const text = stem.replaceAll('ß', 'ss');
    return [/$/, /er$/, /st$/, /est$/].some((degree) => participles.has(text.replace(degree, '')));
  };
  const isAdjective = (stem: string): boolean =>
    adjectiveStems.has(stem) || isParticiple(stem) || packages.adjectives.has(stem.replace(/(?:er|e?st)$/, ''));
  const ranked = new Set(packages.rankings.flat());
  const isFrequent = (form: string): boolean => ranked.has(form.toLowerCase());
  const nouns = new Nouns(sources, packages, {
    isVerb: (lemma) => verbLemmas.has(lemma),
    isAdjective,
    isParticiple,
    isFrequent,
  });
  const common = new Set(packages.rankings[0]);
  const isWord = (text: string): boolean =>
    verbLemmas.has(text) ||
    isAdjective(text.replace(/e[mnrs]?$/, '')) ||
    (common.has(text) && dictionary.forms(text).length > 0);

  const all = new Set([
    ...yielding(written, nouns),
    ...allVerbs,
    ...adjectives,
    ...adverbsOf(sources, (lemma) => adjectiveStems.has(lemma)),
    ...[...nouns.entries.values()].flat(),
    ...namesOf(sources, packages, nouns, isWord),
  ]);
  const { entries, unused } = annotate([...all], sources);
  const split = new Set(separable.map(({ lemma }) => lemma));
  const counted = corrected(withFrequencies(inherit(entries, nouns), packages.rankings, sources), nouns, sources);
  const whole = [...counted, ...attestedCompounds(counted, nouns, sources)];
  return {
    entries: link([...whole, ...activities(whole, sources)], sources),
    undecided: [...verbs.marked].filter((lemma) => !split.has(lemma)),
    unused,
  };
}
