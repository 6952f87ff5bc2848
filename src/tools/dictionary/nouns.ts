import { type Entry, plainEntry } from '../../morphology/entry.ts';
import { inflect, stemsOf } from '../../morphology/inflection.ts';
import { capitalise, decapitalise } from '../../morphology/rewrite.ts';
import { joinedTo } from './compounds.ts';
import type { NounFacts, Packages } from './packages.ts';
import type { Sources } from './sources.ts';

const NOUN = 'NOUN';
const GENDERS = { Masc: 'masculine', Fem: 'feminine', Neut: 'neuter' } as const;
type Gender = keyof typeof GENDERS;
const COUNTABLE = /(?:ung|schaft|heit|keit|ion)$/;
const WEAK = 'weak-noun';
/** A last part of this length, after a first part as long, is no chance. */
const SAFE_PART = 4;
/** The shortest last part of a compound, and the shortest first part. */
const MIN_PART = 3;

export interface OtherWords {
  isVerb(lemma: string): boolean;
  /** Whether the text is an adjective or participle without its ending, in any degree. */
  isAdjective(stem: string): boolean;
  isParticiple(stem: string): boolean;
  isFrequent(form: string): boolean;
}

/** Takes a noun's genders from Wiktionary, and its classes from the packaged forms, its last part or its ending. */
export class Nouns {
  readonly entries = new Map<string, Entry[]>();
  /** Wiktionary's neuter nouns that end as the name of a place does. */
  readonly places = new Set<string>();
  /** The lemmas that a line describes as common nouns, and those of them that need no article. */
  readonly noted: ReadonlySet<string>;
  private readonly mass: ReadonlySet<string>;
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
    const notes = sources.notes.filter(({ category }) => category === NOUN);
    this.noted = new Set(notes.map(({ lemma }) => lemma));
    this.mass = new Set(notes.flatMap(({ lemma, attributes }) => (attributes.Mass ? lemma : [])));
    for (const lemma of sources.wiktionary('noun neuter')) {
      if (
        !packages.nouns.has(lemma) &&
        !this.noted.has(lemma) &&
        sources.regular(lemma, NOUN, { Place: [] })?.classes[0] === 'name'
      )
        this.places.add(lemma);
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
        ?.filter((head) => !head.attributes.Solitary && (!gender || this.genderOf(head) === gender));
      if (heads?.length) return heads;
    }
    return [];
  }

  genderOf({ classes, attributes }: Entry): string | undefined {
    return (attributes.Gender ?? this.sources.rules.combine(classes).attributes.Gender)?.[0];
  }

  /** Whether the entry is a common noun that inflects. */
  isCommon({ category, classes, attributes }: Entry): boolean {
    const isProper = (): boolean =>
      'Proper' in attributes || 'Proper' in this.sources.rules.combine(classes).attributes;
    return category === NOUN && classes.length > 0 && !isProper();
  }

  private isName(lemma: string): boolean {
    return (this.sources.isSettled(lemma, NOUN, true) && !this.noted.has(lemma)) || this.places.has(lemma);
  }

  private isOldSpelling(lemma: string, genders: ReadonlyMap<string, unknown>): boolean {
    const reformed = lemma.replaceAll('ß', 'ss');
    return genders.has(reformed) || this.packages.nouns.has(reformed);
  }

  private add(entry: Entry): void {
    this.entries.set(entry.lemma, [...(this.entries.get(entry.lemma) ?? []), entry]);
  }

  /** A gender that Wiktionary has as rare is mostly a region's, and would hide a learner's mistake. */
  private listedGenders(): Map<string, Set<Gender>> {
    const genders = new Map<string, Set<Gender>>();
    const add = (lemma: string, gender: Gender): void => {
      genders.set(lemma, (genders.get(lemma) ?? new Set<Gender>()).add(gender));
    };
    for (const [gender, name] of Object.entries(GENDERS) as [Gender, string][]) {
      for (const lemma of this.sources.wiktionary(`noun ${name}`)) add(lemma, gender);
      for (const lemma of this.sources.attested(`noun ${name}`)) add(lemma, gender);
      // The heading goes by the definition, so it has common nouns too.
      for (const lemma of this.sources.wiktionary(`place ${name}`)) {
        if (this.packages.nouns.get(lemma)?.gender === gender) add(lemma, gender);
      }
    }
    for (const { lemma, category, attributes } of this.sources.notes) {
      if (category === NOUN && !genders.has(lemma))
        attributes.Gender?.forEach((gender) => add(lemma, gender as Gender));
    }
    return genders;
  }

  private induce(lemma: string, listed: Set<Gender> | undefined): void {
    let facts = this.packages.nouns.get(lemma);
    // Both sources file some names as nouns.
    if (!facts?.plurals.length && this.isName(lemma)) return;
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
    const genders = listed ?? new Set(facts?.gender ? [facts.gender as Gender] : []);
    for (const gender of genders) {
      const own = facts?.gender === gender && facts.nominative ? this.fromForms(lemma, gender, facts) : undefined;
      for (const entry of own ?? this.fromShape(lemma, gender, facts)) {
        const doubtful =
          this.mass.has(lemma) && !facts?.plurals.length && !this.isInUse(this.stem(entry, 'plural') ?? lemma, lemma);
        this.add(doubtful ? { ...entry, classes: entry.classes.slice(0, 1), stems: {} } : entry);
      }
    }
    if (genders.size > 0 || listed) return;
    const plural = plainEntry(lemma, NOUN, { classes: ['plural'] });
    for (const entry of facts?.plurals.includes(lemma) ? [plural] : facts ? [] : this.fromShape(lemma)) this.add(entry);
  }

  private fromForms(lemma: string, gender: Gender, facts: NounFacts): Entry[] {
    const { genitive, accusative } = facts;
    const regular = this.sources.regular(lemma, NOUN, { Gender: [gender] })!;
    const isOblique = (form: string | undefined): boolean =>
      gender === 'Masc' && !!form && form !== lemma && form.endsWith('n');
    let name: string = GENDERS[gender];
    const stems: Record<string, string> = {};
    if (gender !== 'Fem' && genitive === lemma && /[aiou]s$/.test(lemma)) name = `${name}-fixed`;
    else if (gender === 'Masc' && genitive === `${lemma}ns`) name = 'mixed-noun';
    else if (isOblique(genitive) || (isOblique(accusative) && regular.classes[0] === WEAK)) name = WEAK;
    else if (gender !== 'Fem' && (genitive === lemma || facts.plurals.join() === `${lemma}s`)) name = `${name}-loan`;
    else if (genitive === `${lemma}ses` && !lemma.endsWith('nis')) stems.long = `${lemma}se`;
    const singular = plainEntry(lemma, NOUN, { classes: [name], stems });
    const plurals = this.pluralsOf(singular, facts);
    const head = this.headsOf(lemma, gender)[0]?.lemma ?? '';
    if (head.length >= SAFE_PART && lemma.length - head.length >= SAFE_PART) {
      const likeHead = this.fromShape(lemma, gender);
      const theirs = likeHead.flatMap((entry) => this.stem(entry, 'plural') ?? []);
      // A correction reaches the compounds, and the packages lack many plurals.
      const corrected = this.sources.isSettled(head, NOUN) && !plurals.some((plural) => theirs.includes(plural));
      if (theirs.length > 0 && (corrected || plurals.length === 0)) return likeHead;
    }
    if (plurals.length > 0) return plurals.map((plural) => this.withPlural(singular, plural));
    const plural = this.stem(regular, 'plural');
    const counts = gender === 'Fem' && COUNTABLE.test(lemma);
    return [plural && (counts || this.isInUse(plural, lemma)) ? this.withPlural(singular, plural) : singular];
  }

  /** Whether a possible plural is frequent and can be no other form or word. */
  private isInUse(plural: string, lemma: string): boolean {
    const other = plural === lemma || plural.endsWith('s') || this.packages.nouns.has(plural);
    return !other && this.words.isFrequent(plural) && !this.words.isVerb(decapitalise(plural));
  }

  /** The plurals of the table, and the further forms that can be nothing but a plural. */
  private pluralsOf(singular: Entry, { plurals, forms }: NounFacts): string[] {
    const { lemma } = singular;
    const found = new Set(plurals);
    if (forms.length <= plurals.length + 1) return [...found];
    const explained = new Set(inflect(this.sources.rules, singular).map(({ text }) => text));
    const table = plurals.map((plural) => this.withPlural(singular, plural));
    for (const entry of table) explained.add(this.stem(entry, 'dative')!);
    for (const name of this.pluralClasses) {
      const entry = { ...singular, classes: [singular.classes[0], name] };
      const [plural, dative] = [this.stem(entry, 'plural')!, this.stem(entry, 'dative')!];
      if (!forms.includes(plural) || ![plural, dative].some((form) => forms.includes(form) && !explained.has(form)))
        continue;
      if (plural.includes('ß') && !lemma.includes('ß')) continue;
      found.add(plural);
      explained.add(plural).add(dative);
    }
    return [...found];
  }

  private stem(entry: Entry, name: string): string | undefined {
    return stemsOf(this.sources.rules, entry).get(name);
  }

  private withPlural(singular: Entry, plural: string): Entry {
    for (const name of this.pluralClasses) {
      const entry = { ...singular, classes: [singular.classes[0], name] };
      if (this.stem(entry, 'plural') === plural) return entry;
    }
    return { ...singular, classes: [singular.classes[0], 'plural'], stems: { ...singular.stems, plural } };
  }

  /** `facts` are those of a homograph, or of another gender of the same word. */
  private fromShape(lemma: string, gender?: Gender, facts?: NounFacts): Entry[] {
    const heads = this.headsOf(lemma, gender).filter(
      ({ classes }) => !classes.includes('nominalised') && !classes.includes('fixed'),
    );
    const regular = this.sources.regular(lemma, NOUN, gender && { Gender: [gender] });
    if (heads.length === 0) {
      if (!regular || !gender) return regular ? [regular] : [];
      const { attested } = this.sources;
      if (attested('plural-en').has(lemma))
        return [{ ...regular, classes: [gender === 'Masc' ? WEAK : GENDERS[gender], 'plural-en'] }];
      return [
        attested('plural-s').has(lemma) ? { ...regular, classes: [`${GENDERS[gender]}-loan`, 'plural-s'] } : regular,
      ];
    }
    const cheapest = Math.min(...heads.map(({ cost }) => cost));
    const entries = heads
      .filter(({ cost }) => cost === cheapest)
      .map((head) => joinedTo(lemma.slice(0, -head.lemma.length), head));
    // A short last part may be chance, as in Kab-ine; a plural that the packages attest is not.
    const attested = regular && facts?.plurals.includes(this.stem(regular, 'plural') ?? '');
    return attested ? [regular] : entries;
  }
}
