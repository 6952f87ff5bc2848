import type { Reading } from '../morphology/reading.ts';
import type { Attributes } from '../rules/attributes.ts';
import { type DerivationNode, range } from '../trees/analysis.ts';
import { projection } from '../trees/flatten.ts';
import { findNode, type Original } from './original.ts';
import { type Phrase, type Piece, sourceOf, type Unit } from './predicates.ts';
import { Refusal } from './recipe.ts';

interface Spelling {
  readonly text: string;
  readonly reading: Reading;
}

/** What a phrase is to look like. */
interface Wanted {
  readonly from: string;
  readonly to: string;
  /** A word to put before it, but after a particle that focuses it: nur von Anna. */
  readonly before: readonly Piece[];
  /** Whether it loses its preposition. */
  readonly bare: boolean;
}

/** A node and its heads, down to the word. */
function spineOf(node: DerivationNode | undefined): DerivationNode[] {
  return node ? [node, ...spineOf(node.children.find(({ isHead }) => isHead))] : [];
}

/** Puts noun phrases in another case. An agreement value is a case in one column: a gender, or the plural. */
export class Declension {
  private readonly agreement: string;
  private readonly weak: string;

  constructor(private readonly original: Original) {
    this.agreement = original.recipe.name('agreement');
    this.weak = original.recipe.name('weak');
  }

  /** The one agreement value that a phrase has here. `person` is that of the verb that agrees with it. */
  valueOf(unit: Unit, person?: readonly string[]): string | undefined {
    const from = this.caseOf(unit);
    return from && unit.node && this.cell(from, this.columnOf(unit.node, from, person));
  }

  /** The phrase's facts, with that one value, and with those of the noun phrase after its preposition. */
  factsOf(unit: Unit, person?: readonly string[]): Attributes {
    const value = this.valueOf(unit, person);
    const inner = spineOf(unit.node).reduceRight<Attributes>((facts, { record }) => ({ ...facts, ...record }), {});
    const { facts } = unit;
    const persons = this.original.recipe.name('person');
    return {
      ...inner,
      ...facts,
      ...(inner[persons] && { [persons]: inner[persons] }),
      ...(value && { [this.agreement]: [value] }),
    };
  }

  /** The person of a verb that agrees with the phrase. */
  personOf(unit: Unit): readonly string[] | undefined {
    return this.original.recipe.first('persons', this.factsOf(unit));
  }

  /**
   * The words of a line of the recipe. `{Dat}` is the phrase in that case, `<kein>` that word in agreement with the
   * phrase, and `{Prep}` the value of that fact.
   */
  fill(
    template: readonly string[],
    unit: Unit,
    { person, bare = false }: { person?: readonly string[]; bare?: boolean } = {},
  ): Piece[] {
    const cases = this.original.recipe.names('cases');
    return template.reduce<Piece[]>((before, cell) => {
      const to = cases.find((name) => cell === `{${name}}`);
      const from = this.caseOf(unit);
      if (to && from && unit.node) {
        const kept = unit.pieces.map(sourceOf);
        const declined = this.declined(unit.node, { from, to, before: before.slice(-1), bare }, person);
        const stays = (piece: Piece): boolean => sourceOf(piece) === undefined || kept.includes(sourceOf(piece));
        return [...before.slice(0, -1), ...declined.filter(stays)];
      }
      if (to) return [...before, ...unit.pieces];
      const lemma = /^<(.+)>$/.exec(cell)?.[1];
      if (lemma) return [...before, { text: this.agreeing(lemma, this.valueOf(unit, person)) }];
      const text = cell.replace(/\{(.+?)\}/g, (_, name: string) => unit.facts[name]?.[0] ?? '');
      return cell === '-' ? before : [...before, { text }];
    }, []);
  }

  /** The case in which the phrase's node stands in the sentence, whatever role it has got since. */
  private caseOf({ node }: Unit): string | undefined {
    const facts = node && this.original.reader.phrase(node).facts;
    return facts && this.original.recipe.first('cases', facts)?.[0];
  }

  private cell(name: string, column: string): string {
    const { declarations } = this.original.language.morphology.dictionary;
    const values = declarations.expand([column]);
    return declarations.expand([name]).find((value) => values.includes(value)) ?? name;
  }

  private allows(attributes: Attributes, value: string): boolean {
    return [this.agreement, this.weak].some((name) => attributes[name]?.includes(value));
  }

  /** Each node and word narrows the columns down, unless it would leave none: ein paar Äpfel. */
  private columnOf(node: DerivationNode, from: string, person?: readonly string[]): string {
    const { recipe, analysis, reader } = this.original;
    const { facts } = reader.phrase(node);
    let columns = recipe.names('columns');
    const narrow = (fits: (value: string, column: string) => boolean): void => {
      const left = columns.filter((column) => fits(this.cell(from, column), column));
      if (left.length > 0) columns = left;
    };
    for (const { record } of spineOf(node)) {
      if (!recipe.passes('coordinated', record)) narrow((value) => !!record[this.agreement]?.includes(value));
    }
    for (const word of [node.head, ...this.agreeingWords(node)]) {
      narrow((value) => this.allows(analysis.words[word].attributes, value));
    }
    if (person && !recipe.passes('coordinated', facts)) {
      narrow((value) => person.includes(recipe.first('persons', { ...facts, [this.agreement]: [value] })?.[0] ?? ''));
    }
    const noun = recipe.passes('relative', facts) ? this.antecedentOf(node) : undefined;
    const nounCase = noun && this.caseOf(noun);
    if (noun && nounCase) {
      const plural = recipe.passes('coordinated', noun.facts) ? columns.at(-1) : undefined;
      narrow((_, column) => column === (plural ?? this.columnOf(noun.node, nounCase)));
    }
    return recipe.passes('plural', facts) ? columns.at(-1)! : columns[0];
  }

  /** The phrase before a relative pronoun's clause, on which that clause depends. */
  antecedentOf(pronoun: DerivationNode): Phrase | undefined {
    const { analysis, reader } = this.original;
    let noun = pronoun.head;
    while (noun >= pronoun.from) noun = analysis.dependencies[noun].head;
    const node = findNode(analysis.derivation, ({ head, to }) => head === noun && to <= pronoun.from);
    return node && reader.phrase(node);
  }

  private modifiers(node: DerivationNode, test: string): DerivationNode[] {
    const { recipe, reader } = this.original;
    const { prmods, psmods } = projection(node);
    return [...prmods, ...psmods].filter((other) => recipe.passes(test, reader.phrase(other).facts));
  }

  /** The words that agree with the head, in order. */
  private agreeingWords(node: DerivationNode): number[] {
    const withOwn = (other: DerivationNode): number[] => [other.head, ...this.agreeingWords(other)];
    return this.modifiers(node, 'agreeing')
      .flatMap(withOwn)
      .sort((a, b) => a - b);
  }

  private declined(node: DerivationNode, wanted: Wanted, person?: readonly string[]): Piece[] {
    const { recipe, analysis } = this.original;
    const column = this.columnOf(node, wanted.from, person);
    const [from, to] = [this.cell(wanted.from, column), this.cell(wanted.to, column)];
    const changed = new Map<number, readonly Piece[]>();
    let weak = false;
    for (const word of [...this.agreeingWords(node), node.head].sort((a, b) => a - b)) {
      const { attributes } = analysis.words[word];
      if (from === to || !this.allows(attributes, from)) continue;
      const other = this.inflected(word, to, weak);
      if (other) changed.set(word, [{ text: other.text, word }]);
      weak ||= recipe.passes('weakening', {
        ...(other?.reading.attributes ?? attributes),
        category: [analysis.words[word].category],
      });
    }
    const replace = (other: DerivationNode, pieces: readonly Piece[]): void =>
      range(other).forEach((word, i) => changed.set(word, i === 0 ? pieces : []));
    if (wanted.bare) for (const other of this.modifiers(node, 'preposition')) replace(other, []);
    const outer = this.modifiers(node, 'outer').filter((other) => other.from < node.head);
    // Each half of a pair has the preposition: weder von Anna noch von Tim.
    const paired = this.modifiers(node, 'pairing').some((other) => other.from < node.head);
    for (const other of this.modifiers(node, 'parallel')) {
      const repeats = paired && recipe.passes('conjunct', this.original.reader.phrase(other).facts);
      replace(other, this.declined(other, { ...wanted, before: repeats ? wanted.before : [] }));
    }
    const start = range(node).find((word) => !outer.some((other) => word >= other.from && word < other.to));
    return range(node).flatMap((word) => [...(word === start ? wanted.before : []), ...(changed.get(word) ?? [word])]);
  }

  /** Another form of the word, unless it fits as it is. */
  private inflected(word: number, value: string, weak: boolean): Spelling | undefined {
    const { recipe, analysis } = this.original;
    const { form, lemma, category, attributes } = analysis.words[word];
    const facts = { ...attributes, category: [category], lemma: [lemma], wanted: [value] };
    const endings = weak && recipe.passes('adjectival', facts) ? this.weak : this.agreement;
    const fits = (other: Attributes): boolean => !!other[endings]?.includes(value);
    const [irregular] = recipe.words('form', facts) ?? [];
    if (irregular) return { text: irregular, reading: { lemma, category, attributes, origin: 'listed', cost: 0 } };
    const keepsCapital = recipe.passes('capital', facts) || /^\p{Lu}/u.test(lemma);
    // The rules may give a word a value that its reading lacks, but a flag has to be in both.
    const keeps = (other: Attributes, name: string): boolean =>
      attributes[name]?.length
        ? (other[name]?.includes(attributes[name][0]) ?? true)
        : name in other === name in attributes;
    const spellings = this.spellings(lemma, keepsCapital ? form : form.toLowerCase()).filter(
      ({ reading }) =>
        reading.category === category && recipe.names('constant').every((name) => keeps(reading.attributes, name)),
    );
    const isOwn = ({ text }: Spelling): boolean => text.toLowerCase() === form.toLowerCase();
    const fitting = spellings.filter(({ reading }) => fits(reading.attributes));
    if (fitting.some(isOwn) || (!spellings.some(isOwn) && fits(attributes))) return undefined;
    const [best] = this.ranked(fitting);
    if (!best && !recipe.passes('capital', facts)) throw new Refusal('unknown', form);
    return best && /^\p{Lu}/u.test(form) ? { ...best, text: best.text[0].toUpperCase() + best.text.slice(1) } : best;
  }

  private agreeing(lemma: string, value = ''): string {
    const fitting = this.spellings(lemma, lemma).filter(({ reading }) =>
      reading.attributes[this.agreement]?.includes(value),
    );
    const [best] = this.ranked(fitting);
    if (!best) throw new Refusal('unknown', lemma);
    return best.text;
  }

  /** The likeliest first, and of those the one that shows its case best: vielen before viel. */
  private ranked(spellings: readonly Spelling[]): Spelling[] {
    const width = ({ reading }: Spelling): number => reading.attributes[this.agreement]?.length ?? 0;
    return spellings.toSorted((a, b) => a.reading.cost - b.reading.cost || width(a) - width(b));
  }

  /** The lemma's listed forms, and the written form with each other ending, which also serves for unlisted words. */
  private spellings(lemma: string, form: string): Spelling[] {
    const { morphology } = this.original.language;
    const endings = ['', ...this.original.recipe.names('endings')];
    const stems = endings.flatMap((ending) =>
      form.endsWith(ending) ? form.slice(0, form.length - ending.length) : [],
    );
    const listed = morphology.dictionary.simple(lemma).flatMap((entry) => entry.form ?? entry.lemma);
    const texts = new Set([...stems.flatMap((stem) => endings.map((ending) => stem + ending)), ...listed]);
    return [...texts].flatMap((text) =>
      text
        ? morphology.recognise(text).readings.flatMap((reading) => (reading.lemma === lemma ? { text, reading } : []))
        : [],
    );
  }
}
