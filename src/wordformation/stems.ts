import type { Dictionary } from '../morphology/dictionary.ts';
import type { Entry } from '../morphology/entry.ts';
import { Costs } from './costs.ts';
import { type Branch, Lemmas, type Stem } from './lemmas.ts';
import { lexemeOf, matches, type Piece } from './piece.ts';
import type { Tables } from './tables.ts';

/** Stands between a separable verb's prefix and its stem in the dictionary's keys. */
const BAR = '|';
/** Stands for the beginning of the word among the endings of a word class. */
const BEGINNING = '^';
/** A word may be so many steps of frequency rarer than another, and still be the likelier source of its spelling. */
const RIVAL_STEPS = 6;

interface Change {
  readonly rule: number;
  readonly context: string;
  readonly ending: string;
}

/** Finds the compounding and derivation stems of the dictionary's words by running the stem rules backwards. */
export class Stems {
  readonly costs: Costs;
  private readonly lemmas: Lemmas;
  /** For each ending that a lemma may lose, what may take its place. First without, then with umlaut. */
  private readonly changes: [lemmaEnding: string, changes: Change[]][][];
  /** The attributes that the stem rules ask about, and which rules take each kind of word. */
  private readonly tested: readonly string[];
  private readonly rules = new Map<string, readonly boolean[]>();

  constructor(
    private readonly tables: Tables,
    private readonly dictionary: Dictionary,
  ) {
    this.costs = new Costs(tables.grammar);
    this.lemmas = new Lemmas(dictionary);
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
    const { umlauts } = this.tables.grammar;
    /** `umlaut` is the number of letters up to and including the umlaut, or 0. */
    const visit = (branch: Branch | undefined, at: number, umlaut: number): void => {
      if (!branch) return;
      if (at > from + 1)
        this.collect(text, from, at, (branch.stems[umlaut] ??= this.stemsAt(branch, umlaut > 0)), found);
      if (at === text.length) return;
      if (text[at] !== BAR) visit(this.lemmas.follow(branch, text[at]), at + 1, umlaut);
      if (umlaut > 0) return;
      visit(this.lemmas.follow(branch, BAR), at, 0);
      for (const [plain, changed] of umlauts) {
        const after = at + changed.length;
        if (text.startsWith(changed, at)) visit(this.lemmas.follow(branch, plain), after, after - from);
      }
    };
    visit(this.lemmas.root, from, 0);
  }

  /** How many letters from a position on are the beginning of some key. */
  reach(text: string, from: number): number {
    let [branch, at]: [Branch | undefined, number] = [this.lemmas.root, from];
    while (at < text.length && (branch = this.lemmas.follow(branch, text[at]))) at++;
    return at - from;
  }

  /** The terminal that a stem rule gives to a word: with the rule's values where it has any, else with the word's. */
  terminal(rule: number, entry: Entry): number {
    const { stems, descriptions } = this.tables.compiled;
    if (stems[rule].length === 1) return stems[rule][0];
    const values = this.classify(entry);
    const fit = (terminal: number): number => descriptions[terminal].filter((value, i) => value === values[i]).length;
    return stems[rule].reduce((best, other) => (fit(other) > fit(best) ? other : best));
  }

  private classify({ lemma, category }: Entry): number[] {
    const { features, classes } = this.tables.grammar;
    const lower = BEGINNING + lemma.toLowerCase();
    const [values, longest] = [features.map(() => 1), features.map(() => 0)];
    for (const { feature, value, endings } of classes.filter((given) => given.category === category)) {
      for (const ending of endings) {
        if (ending.length <= longest[feature] || !lower.endsWith(ending)) continue;
        values[feature] = value;
        longest[feature] = ending.length;
      }
    }
    return values;
  }

  private stemsAt(branch: Branch, umlaut: boolean): Stem[] {
    const stems: Stem[] = [];
    for (const [lemmaEnding, changes] of this.changes[Number(umlaut)]) {
      if (!changes.some(({ context }) => branch.key.endsWith(context))) continue;
      const lemma = this.lemmas.follow(branch, lemmaEnding);
      for (const entry of lemma ? this.lemmas.entries(lemma) : []) {
        const rules = this.rulesFor(entry);
        for (const { rule, context, ending } of changes) {
          if (rules[rule] && branch.key.endsWith(context)) stems.push({ rule, ending, entry, terminal: undefined });
        }
      }
    }
    return stems;
  }

  /** By stem rule: whether it takes the word. */
  private rulesFor(entry: Entry): readonly boolean[] {
    const lexeme = lexemeOf(this.dictionary, entry);
    if (this.costs.of(entry, entry.lemma.length) === Infinity) return [];
    const kind = JSON.stringify([lexeme.category, this.tested.map((name) => lexeme.attributes[name])]);
    const find = (): boolean[] => this.tables.grammar.stems.map(({ patterns }) => matches(patterns, lexeme));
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
    for (const stem of stems) {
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
