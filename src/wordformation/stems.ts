import type { Beginning } from '../morphology/beginning.ts';
import { Cache, keepable } from '../morphology/cache.ts';
import type { Dictionary } from '../morphology/dictionary.ts';
import type { Entry } from '../morphology/entry.ts';
import { beginsWithLatinLetter, isAllSmall } from '../strings/letters.ts';
import { Costs } from './costs.ts';
import { lexemeOf, matches, type Piece } from './piece.ts';
import type { Tables } from './tables.ts';

/** Stands between a separable verb's prefix and its stem in the dictionary's keys. */
const BAR = '|';
/** Stands for the beginning of the word among the endings of a word class. */
const BEGINNING = '^';
/** A word may be so many steps of frequency rarer than another, and still be the likelier source of its spelling. */
const RIVAL_STEPS = 6;

/** A stem that is made of the beginning of a lemma and an ending. */
interface Stem {
  readonly rule: number;
  readonly ending: string;
  readonly entry: Entry;
  /** Worked out when it is first met, and false if the word turns out to have no such stem. */
  terminal: number | false | undefined;
}

/** Single forms and words with inner capitals give none. */
function givesStems({ form, lemma }: Entry): boolean {
  return (
    form === undefined &&
    (beginsWithLatinLetter(lemma) ? isAllSmall(lemma, 1) : lemma >= 'ª' && /^\p{L}\p{Ll}+$/u.test(lemma))
  );
}

interface Change {
  readonly rule: number;
  readonly context: string;
  readonly ending: string;
}

/** For each ending that a lemma may lose, what may take its place. */
type Changes = readonly (readonly [lemmaEnding: string, changes: readonly Change[]])[];

/** Finds the compounding and derivation stems of the dictionary's words by running the stem rules backwards. */
export class Stems {
  readonly costs: Costs;
  /** By the beginning of a lemma and the place of the umlaut. Most beginnings give no stem, and are not kept. */
  private readonly known = new Cache<readonly Stem[]>(600);
  /** First without, then with umlaut. */
  private readonly changes: readonly Changes[];
  private readonly byLetter = [new Map<string, Changes>(), new Map<string, Changes>()];
  /** The attributes that the stem rules ask about, and which rules take each kind of word. */
  private readonly tested: readonly string[];
  private readonly rules = new Map<string, readonly boolean[]>();
  /** A word is asked about for several rules in a row. */
  private classified: { readonly entry: Entry; readonly values: readonly number[] } | undefined = undefined;

  constructor(
    private readonly tables: Tables,
    private readonly dictionary: Dictionary,
  ) {
    this.costs = new Costs(tables.grammar);
    const patterns = tables.grammar.stems.flatMap((rule) => rule.patterns);
    this.tested = [...new Set(patterns.flatMap(({ has, lacks }) => [...Object.keys(has), ...lacks]))];
    const byEnding = [new Map<string, Change[]>(), new Map<string, Change[]>()];
    tables.grammar.stems.forEach(({ kind, rewritings, umlaut }, rule) => {
      const map = byEnding[Number(umlaut)];
      for (const [context, lemma, ending] of kind === 'stem' ? rewritings : []) {
        map.set(lemma, [...(map.get(lemma) ?? []), { rule, context, ending }]);
      }
    });
    this.changes = byEnding.map((map) => [...map]);
  }

  /** Adds the stems that begin at a position of a word in lower case. */
  scan(text: string, from: number, found: Piece[]): void {
    this.visit(text, from, found, this.dictionary.keyTree, from, 0);
  }

  /** The branch stands for the text up to `at`. `umlaut` is the number of letters up to and including an umlaut, or 0. */
  private visit(
    text: string,
    from: number,
    found: Piece[],
    branch: Beginning | undefined,
    at: number,
    umlaut: number,
  ): void {
    if (!branch) return;
    const { umlauts } = this.tables.grammar;
    if (at > from + 1) this.collect(text, from, at, this.stemsOf(branch, umlaut), found);
    if (at === text.length) return;
    if (text[at] !== BAR) this.visit(text, from, found, branch.following(text[at]), at + 1, umlaut);
    if (umlaut > 0) return;
    this.visit(text, from, found, branch.following(BAR), at, 0);
    for (let i = 0; i < umlauts.length; i++) {
      const { 0: plain, 1: changed } = umlauts[i];
      const after = at + changed.length;
      if (text.startsWith(changed, at)) this.visit(text, from, found, branch.following(plain), after, after - from);
    }
  }

  /** How many letters from a position on are the beginning of some key. */
  reach(text: string, from: number): number {
    let branch: Beginning | undefined = this.dictionary.keyTree;
    let at = from;
    while (at < text.length && (branch = branch.following(text[at]))) at++;
    return at - from;
  }

  /** The terminal that a stem rule gives to a word: with the rule's values where it has any, else with the word's. */
  terminal(rule: number, entry: Entry): number {
    const { stems, descriptions } = this.tables.compiled;
    if (stems[rule].length === 1) return stems[rule][0];
    if (this.classified?.entry !== entry) this.classified = { entry, values: this.classify(entry) };
    const { values } = this.classified;
    let best = 0;
    for (let i = 0, most = -1; i < stems[rule].length; i++) {
      const description = descriptions[stems[rule][i]];
      let fit = 0;
      for (let feature = 0; feature < description.length; feature++)
        if (description[feature] === values[feature]) fit++;
      if (fit > most) best = i;
      most = Math.max(most, fit);
    }
    return stems[rule][best];
  }

  private classify({ lemma, category }: Entry): number[] {
    const { features, classes } = this.tables.grammar;
    const lower = BEGINNING + lemma.toLowerCase();
    const values = features.map(() => 1);
    const longest = features.map(() => 0);
    for (let c = 0; c < classes.length; c++) {
      const { feature, value, endings } = classes[c];
      for (let i = 0; classes[c].category === category && i < endings.length; i++) {
        if (endings[i].length <= longest[feature] || !lower.endsWith(endings[i])) continue;
        values[feature] = value;
        longest[feature] = endings[i].length;
      }
    }
    return values;
  }

  private stemsOf(branch: Beginning, umlaut: number): readonly Stem[] {
    const key = umlaut > 0 ? `${branch.text} ${umlaut}` : branch.text;
    const known = this.known.find(key);
    if (known) return known;
    const stems = this.stemsAt(branch, umlaut > 0);
    return stems.length > 0 ? this.known.keep(key, stems.map(keepable)) : stems;
  }

  /** Most changes are for a few words, and so only for stems that end with their letter. */
  private changesAfter(letter: string, umlaut: boolean): Changes {
    const known = this.byLetter[umlaut ? 1 : 0];
    const fit = ([, changes]: Changes[0]): boolean =>
      changes.some(({ context }) => !context || context.endsWith(letter));
    if (!known.has(letter)) known.set(letter, this.changes[umlaut ? 1 : 0].filter(fit));
    return known.get(letter)!;
  }

  private stemsAt(branch: Beginning, umlaut: boolean): Stem[] {
    const stems: Stem[] = [];
    const all = this.changesAfter(branch.text[branch.text.length - 1], umlaut);
    for (let i = 0; i < all.length; i++) {
      const { 0: lemmaEnding, 1: changes } = all[i];
      const lemma = branch.following(lemmaEnding);
      const entries = lemma?.isWhole && this.dictionary.filed(lemma.text, lemma.compiled);
      for (let e = 0; entries && e < entries.length; e++) {
        const rules = this.rulesFor(entries[e]);
        for (let c = 0; c < changes.length && rules.length > 0; c++) {
          const { rule, context, ending } = changes[c];
          if (rules[rule] && branch.text.endsWith(context))
            stems.push({ rule, ending, entry: entries[e], terminal: undefined });
        }
      }
    }
    return stems;
  }

  /** By stem rule: whether it takes the word. */
  private rulesFor(entry: Entry): readonly boolean[] {
    if (!givesStems(entry) || this.costs.of(entry, entry.lemma.length) === Infinity) return [];
    let kind = `${entry.category} ${entry.classes.join()}`;
    for (let i = 0; i < this.tested.length; i++) {
      const values = entry.attributes[this.tested[i]];
      if (values) kind += ` ${i}=${values.join()}`;
    }
    const find = (): boolean[] => {
      const lexeme = lexemeOf(this.dictionary, entry);
      return this.tables.grammar.stems.map(({ patterns }) => matches(patterns, lexeme));
    };
    return this.rules.get(kind) ?? this.rules.set(kind, find()).get(kind)!;
  }

  private hasRival({ lemma, category, frequency }: Entry, stem: string): boolean {
    const isRival = (other: Entry): boolean =>
      other.lemma !== lemma &&
      other.category === category &&
      other.cost === 0 &&
      other.frequency >= frequency - RIVAL_STEPS;
    return this.dictionary.filed(stem).some(isRival);
  }

  private collect(text: string, from: number, at: number, stems: readonly Stem[], found: Piece[]): void {
    for (let i = 0; i < stems.length; i++) {
      const stem = stems[i];
      const { rule, ending, entry } = stem;
      const to = at + ending.length;
      if (!text.startsWith(ending, at)) continue;
      const { inflected, unrivalled, cost } = this.tables.grammar.stems[rule];
      const exists = (): boolean =>
        !inflected || this.dictionary.inflect(entry, text.slice(from, to)).some((form) => form.cost === entry.cost);
      const terminal = (stem.terminal ??=
        exists() && !(unrivalled && this.hasRival(entry, text.slice(from, to))) && this.terminal(rule, entry));
      if (terminal === false) continue;
      const total = cost + this.costs.of(entry, to - from);
      if (total < Infinity)
        found.push({ from, to, terminal, cost: total, lemma: entry.lemma, entry, readings: undefined });
    }
  }
}
