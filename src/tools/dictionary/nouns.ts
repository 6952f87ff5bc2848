import { type Entry, plainEntry } from '../../morphology/entry.ts';
import { stemsOf } from '../../morphology/inflection.ts';
import { capitalise, decapitalise } from '../../morphology/rewrite.ts';
import type { NounFacts, Packages } from './packages.ts';
import type { Sources } from './sources.ts';

const NOUN = 'NOUN';
const GENDERS = { Masc: 'masculine', Fem: 'feminine', Neut: 'neuter' } as const;
type Gender = keyof typeof GENDERS;
const RARE_GENDER_COST = 2;
/** The shortest last part of a compound, and the shortest first part. */
const MIN_PART = 3;

export interface OtherWords {
  isVerb(lemma: string): boolean;
  /** Whether the text is an adjective or participle without its ending, in any degree. */
  isAdjective(stem: string): boolean;
  isParticiple(stem: string): boolean;
}

/** Takes a noun's genders from Wiktionary, and its classes from the packaged forms, its last part or its ending. */
export class Nouns {
  readonly entries = new Map<string, Entry[]>();
  private readonly pluralClasses: string[];

  constructor(
    private readonly sources: Sources,
    private readonly packages: Packages,
    private readonly words: OtherWords,
  ) {
    this.pluralClasses = [...sources.rules.classes.keys()].filter((name) => name.startsWith('plural'));
    for (const entry of sources.written) {
      if (
        entry.category === NOUN &&
        entry.classes.length > 0 &&
        sources.isSettled(entry.lemma, NOUN) &&
        !entry.classes.includes('name')
      )
        this.add(entry);
    }
    const genders = this.listedGenders();
    // Shorter words first, so that a compound finds its last part.
    const lemmas = [...new Set([...packages.nouns.keys(), ...genders.keys(), ...sources.wiktionary('noun plural')])];
    for (const lemma of lemmas.sort((a, b) => a.length - b.length)) {
      if (
        lemma.length < 2 ||
        sources.isSettled(lemma, NOUN) ||
        (lemma.includes('ß') && !genders.has(lemma) && this.isOldSpelling(lemma, genders))
      )
        continue;
      this.induce(lemma, genders.get(lemma));
    }
  }

  /** The entries of the longest noun with which the word ends. */
  headsOf(lemma: string, gender?: string): Entry[] {
    for (let cut = lemma.includes('-') ? lemma.lastIndexOf('-') + 1 : MIN_PART; cut <= lemma.length - MIN_PART; cut++) {
      const heads = this.entries
        .get(capitalise(lemma.slice(cut)))
        ?.filter((head) => !gender || this.genderOf(head) === gender);
      if (heads?.length) return heads;
    }
    return [];
  }

  private genderOf({ classes, attributes }: Entry): string | undefined {
    return (attributes.Gender ?? this.sources.rules.combine(classes).attributes.Gender)?.[0];
  }

  private isOldSpelling(lemma: string, genders: ReadonlyMap<string, unknown>): boolean {
    const reformed = lemma.replaceAll('ß', 'ss');
    return genders.has(reformed) || this.packages.nouns.has(reformed);
  }

  private add(entry: Entry): void {
    this.entries.set(entry.lemma, [...(this.entries.get(entry.lemma) ?? []), entry]);
  }

  /** The cost of each gender of each word. */
  private listedGenders(): Map<string, Map<Gender, number>> {
    const genders = new Map<string, Map<Gender, number>>();
    const add = (lemma: string, gender: Gender, cost: number): void => {
      genders.set(lemma, (genders.get(lemma) ?? new Map<Gender, number>()).set(gender, cost));
    };
    for (const [gender, name] of Object.entries(GENDERS) as [Gender, string][]) {
      for (const lemma of this.sources.wiktionary(`rare noun ${name}`)) add(lemma, gender, RARE_GENDER_COST);
      for (const lemma of this.sources.wiktionary(`noun ${name}`)) add(lemma, gender, 0);
      // The heading goes by the definition, so it has common nouns too.
      for (const lemma of this.sources.wiktionary(`place ${name}`)) {
        if (this.packages.nouns.get(lemma)?.gender === gender) add(lemma, gender, 0);
      }
    }
    for (const { lemma, category, attributes } of this.sources.notes) {
      if (category === NOUN && !genders.has(lemma))
        attributes.Gender?.forEach((gender) => add(lemma, gender as Gender, 0));
    }
    return genders;
  }

  private induce(lemma: string, listed: Map<Gender, number> | undefined): void {
    let facts = this.packages.nouns.get(lemma);
    const lower = decapitalise(lemma);
    const [, stem, ending] = /^(.*)(er?)$/.exec(lower) ?? [];
    if (stem && this.words.isAdjective(stem)) {
      const declinesAsNoun =
        ending === 'er' ? facts?.genitive === `${lemma}s` : facts?.genitive === lemma && facts.gender === 'Fem';
      if (!declinesAsNoun) {
        facts = undefined;
        if (ending === 'er' && listed?.has('Masc')) {
          return this.add(
            plainEntry(lemma.slice(0, -1), NOUN, { classes: ['nominalised'], attributes: { Human: [] } }),
          );
        }
        // die Angestellte is an adjective, die Tiefe a noun.
        if (this.words.isParticiple(stem) || this.sources.wiktionary('noun masculine').has(`${lemma}r`)) return;
        listed?.delete('Neut');
        if (!listed) return;
      }
    }
    if (!listed && facts?.gender === 'Neut' && this.words.isVerb(lower) && facts.plurals.length === 0) return;
    const genders = listed ?? new Map(facts?.gender ? [[facts.gender as Gender, 0]] : []);
    for (const [gender, cost] of genders) {
      const own = facts?.gender === gender && facts.nominative ? this.fromForms(lemma, gender, facts) : undefined;
      for (const entry of own ?? this.fromShape(lemma, gender, facts)) this.add({ ...entry, cost: entry.cost + cost });
    }
    if (genders.size > 0 || listed) return;
    const plural = plainEntry(lemma, NOUN, { classes: ['plural'] });
    for (const entry of facts?.plurals.includes(lemma) ? [plural] : facts ? [] : this.fromShape(lemma)) this.add(entry);
  }

  private fromForms(lemma: string, gender: Gender, { genitive, plurals }: NounFacts): Entry[] {
    const base = GENDERS[gender];
    let singular: string = base;
    const stems: Record<string, string> = {};
    if (gender !== 'Fem' && genitive === lemma && /us$|[ao]s$|is$/.test(lemma)) singular = `${base}-fixed`;
    else if (gender === 'Masc' && genitive && genitive !== lemma && genitive.endsWith('n')) singular = 'weak-noun';
    else if (gender === 'Masc' && genitive === `${lemma}ns`) singular = 'mixed-noun';
    else if (genitive === `${lemma}ses` && !lemma.endsWith('nis')) stems.long = `${lemma}se`;
    if (plurals.length === 0) return [plainEntry(lemma, NOUN, { classes: [singular], stems })];
    return plurals.map((plural) => this.withPlural(plainEntry(lemma, NOUN, { classes: [singular], stems }), plural));
  }

  private withPlural(singular: Entry, plural: string): Entry {
    for (const name of this.pluralClasses) {
      const entry = { ...singular, classes: [singular.classes[0], name] };
      if (stemsOf(this.sources.rules, entry).get('plural') === plural) return entry;
    }
    return { ...singular, classes: [singular.classes[0], 'plural'], stems: { ...singular.stems, plural } };
  }

  /** `facts` are those of a homograph, or of another gender of the same word. */
  private fromShape(lemma: string, gender?: Gender, facts?: NounFacts): Entry[] {
    const heads = this.headsOf(lemma, gender).filter(
      ({ classes }) => !classes.includes('nominalised') && !classes.includes('fixed'),
    );
    const regular = this.sources.regular(lemma, NOUN, gender && { Gender: [gender] });
    if (heads.length === 0) return regular ? [regular] : [];
    const cheapest = Math.min(...heads.map(({ cost }) => cost));
    const entries = heads
      .filter(({ cost }) => cost === cheapest)
      .map((head) => {
        const front = lemma.slice(0, -head.lemma.length);
        const joined = (stem: string): string =>
          stem === '-' ? stem : front + (front.endsWith('-') ? stem : decapitalise(stem));
        const stems = Object.fromEntries(Object.entries(head.stems).map(([name, stem]) => [name, joined(stem)]));
        return plainEntry(lemma, NOUN, { classes: head.classes, stems });
      });
    // A short last part may be chance, as in Kab-ine; a plural that the packages attest is not.
    const attested = regular && facts?.plurals.includes(stemsOf(this.sources.rules, regular).get('plural') ?? '');
    return attested ? [regular] : entries;
  }
}
