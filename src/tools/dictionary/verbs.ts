import { baseOf, type Entry, plainEntry } from '../../morphology/entry.ts';
import { stemsOf } from '../../morphology/inflection.ts';
import { classify, decide, type Premises, type Split } from '../../morphology/prefix-classes.ts';
import type { Packages, VerbFacts } from './packages.ts';
import type { Sources } from './sources.ts';

const VERB = 'VERB';
const NO_GE = 'no-ge';
const MIN_NEW_STEM = 4;
/** Of übersehen and über|sehen, for the one that has no valency written down. */
const RARER_TWIN_COST = 1.5;

/** The packages have some forms in the old spelling only. */
function spelledAlike(first: string | undefined, second: string | undefined): boolean {
  return first !== undefined && first.replaceAll('ß', 'ss') === second?.replaceAll('ß', 'ss');
}

/** Finds the stems and classes of verbs, and which of them are separable. */
export class Verbs {
  /** The verbs without a detachable prefix. */
  readonly simple = new Map<string, Entry[]>();
  /** All that is known at first of the others. */
  readonly marked = new Set<string>();
  /** The lemmas that a source file writes without a bar. */
  private readonly plain: ReadonlySet<string>;
  private readonly irregular = new Map<string, Entry[]>();
  /** The splits that a source file writes out. */
  private readonly barred = new Map<string, Split>();

  constructor(
    private readonly sources: Sources,
    private readonly packages: Packages,
  ) {
    const own = [...sources.written, ...sources.notes].filter(({ category, form }) => category === VERB && !form);
    for (const entry of own) {
      const { lemma, prefix, classes } = entry;
      if (prefix) this.barred.set(lemma, { prefix, stem: baseOf(entry) });
      else if (classes.length > 0) this.irregular.set(lemma, [...(this.irregular.get(lemma) ?? []), entry]);
    }
    for (const [lemma, entries] of this.irregular) this.simple.set(lemma, entries);
    const stressed = sources.wiktionary('verb stressed');
    const unstressed = sources.wiktionary('verb');
    const attested = sources.attested('separable');
    this.plain = new Set(own.flatMap(({ lemma, prefix }) => (prefix ? [] : lemma)));
    const lists = [
      packages.verbs.keys(),
      stressed,
      unstressed,
      attested,
      sources.attested('verb'),
      this.plain,
      this.barred.keys(),
    ];
    const lemmas = new Set(lists.flatMap((list) => [...list]));
    const { common, prefixes, splits, inseparable } = sources.decisions;
    const beginnings = [...new Set([...common, ...prefixes, ...sources.eitherPrefixes])].sort(
      (a, b) => b.length - a.length,
    );
    for (const lemma of lemmas) {
      if (!/^\p{Ll}+n$/u.test(lemma) || (sources.isSettled(lemma, VERB) && !this.irregular.has(lemma))) continue;
      const facts = packages.verbs.get(lemma);
      const fronts = beginnings.filter((prefix) => lemma.startsWith(prefix));
      const front = this.barred.get(lemma)?.prefix ?? fronts.find((prefix) => lemmas.has(lemma.slice(prefix.length)));
      const either = !!front && sources.eitherPrefixes.includes(front);
      const looksSeparable = facts
        ? !!front && !either && !facts.participles.some((form) => form.startsWith(this.ge + lemma.slice(0, 3)))
        : (!!front && !either) ||
          (stressed.has(lemma) &&
            (either || fronts.some((prefix) => common.has(prefix) && lemma.length > prefix.length + MIN_NEW_STEM)));
      const isMarked = this.barred.has(lemma) || splits.has(lemma) || attested.has(lemma) || facts?.separable;
      const separable = !inseparable.has(lemma) && (isMarked || (looksSeparable && !this.irregular.has(lemma)));
      if (separable && !sources.isSettled(`|${lemma}`, VERB)) this.marked.add(lemma);
      const twin =
        either &&
        (this.plain.has(lemma) || (facts ? this.hasBareParticiple(lemma, front, facts) : unstressed.has(lemma)));
      if ((separable && !twin) || sources.isSettled(lemma, VERB)) continue;
      const cost = separable && this.barred.has(lemma) && !this.plain.has(lemma) ? RARER_TWIN_COST : 0;
      this.simple.set(
        lemma,
        this.induce(lemma, facts).map((entry) => ({ ...entry, cost })),
      );
    }
  }

  /** Step 1 of the lexicon procedure, with the decisions of its review. A verb that awaits review is left out. */
  separable(isWord: Premises['isWord']): Entry[] {
    const { decisions, written } = this.sources;
    const premises = { common: decisions.common, isWord, isVerb: (text: string) => this.simple.has(text) };
    const verbs = written.filter(({ prefix }) => prefix);
    for (const lemma of this.marked) {
      const split =
        decisions.splits.get(lemma) ?? this.barred.get(lemma) ?? decide(classify(lemma, premises), decisions);
      const cost = this.simple.has(lemma) && !this.barred.has(lemma) ? RARER_TWIN_COST : 0;
      if (split)
        verbs.push(
          ...this.inflections(split).map((own) => plainEntry(lemma, VERB, { ...own, cost, prefix: split.prefix })),
        );
    }
    return verbs;
  }

  private get ge(): string {
    return this.sources.rules.classes.get('weak')!.stems.get('ge')!.template[0];
  }

  private stem(entry: Entry, name: string): string | undefined {
    return stemsOf(this.sources.rules, entry).get(name);
  }

  /** übersetzt beside übergesetzt */
  private hasBareParticiple(lemma: string, prefix: string, { participles }: VerbFacts): boolean {
    const base = lemma.slice(prefix.length);
    const { classes } = this.irregular.get(base)?.[0] ?? this.sources.regular(base, VERB)!;
    const bare = this.induce(lemma).map((entry) => this.stem(entry, 'participle'));
    return (
      !classes.includes(NO_GE) && participles.some((form) => !form.startsWith(prefix + this.ge) || bare.includes(form))
    );
  }

  /** Of a stem's homographs, those whose participle the verb has: anschaffen is weak only. */
  private inflections({ prefix, stem }: Split): Pick<Entry, 'classes' | 'stems'>[] {
    const participles = this.packages.verbs.get(prefix + stem)?.participles ?? [];
    const homographs = this.simple.get(stem) ?? this.induce(stem);
    const attested = homographs.filter((entry) =>
      participles.some((form) => spelledAlike(form, prefix + this.stem(entry, 'participle'))),
    );
    const usual = homographs.filter(({ cost }) => homographs.every((other) => cost <= other.cost));
    return (attested.length > 0 ? attested : usual).map(({ classes, stems }) => ({ classes, stems }));
  }

  private induce(lemma: string, facts?: VerbFacts): Entry[] {
    const { inseparablePrefixes, eitherPrefixes } = this.sources;
    const fits = (entry: Entry): boolean =>
      spelledAlike(facts?.past, this.stem(entry, 'past')) ||
      facts!.participles.some((form) => spelledAlike(form, this.stem(entry, 'participle')));
    for (let cut = 2; cut < lemma.length - 2; cut++) {
      const front = lemma.slice(0, cut);
      const derived = this.irregular.get(lemma.slice(cut))?.map((base) => this.derive(front, base)) ?? [];
      const prefixed = inseparablePrefixes.includes(front) || eitherPrefixes.includes(front);
      const found = derived.filter((entry) => (facts ? fits(entry) : prefixed && entry.cost < 1));
      if (found.length > 0 && (prefixed || found.some(({ stems }) => stems.past)))
        return found.map((entry) => ({ ...entry, cost: 0 }));
    }
    const regular = this.sources.regular(lemma, VERB)!;
    if (!facts?.participles.length) return [regular];
    const variants = [regular, ...[['weak'], ['weak', NO_GE]].map((classes) => ({ ...regular, classes }))];
    return [
      variants.find((entry) => facts.participles.some((form) => spelledAlike(form, this.stem(entry, 'participle')))) ??
        regular,
    ];
  }

  /** verstehen from stehen */
  private derive(front: string, base: Entry): Entry {
    const stems = Object.entries(base.stems).map(([name, stem]) => {
      const bare = name.startsWith('participle') && stem.startsWith(this.ge) ? stem.slice(this.ge.length) : stem;
      return [name, stem === '-' ? stem : front + bare];
    });
    const classes = [...new Set([...base.classes, NO_GE])];
    return plainEntry(front + base.lemma, VERB, { classes, stems: Object.fromEntries(stems), cost: base.cost });
  }
}
