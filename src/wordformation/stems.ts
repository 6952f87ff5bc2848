import type { Dictionary } from '../morphology/dictionary.ts';
import type { Entry } from '../morphology/entry.ts';
import type { StemRule } from './grammar.ts';
import { type Branch, Lemmas } from './lemmas.ts';
import { matches, type Piece, wordCost } from './piece.ts';
import type { Tables } from './tables.ts';

/** Stands between a separable verb's prefix and its stem in the dictionary's keys. */
const BAR = '|';

interface Change {
  readonly rule: number;
  readonly context: string;
  readonly ending: string;
}

/** Finds the compounding and derivation stems of the dictionary's words by running the stem rules backwards. */
export class Stems {
  private readonly lemmas: Lemmas;
  /** For each ending that a lemma may lose, what may take its place. First without, then with umlaut. */
  private readonly changes: [lemmaEnding: string, changes: Change[]][][];
  private readonly terminals = new WeakMap<Entry, number[]>();

  constructor(
    private readonly tables: Tables,
    private readonly dictionary: Dictionary,
  ) {
    this.lemmas = new Lemmas(dictionary);
    const byEnding = [new Map<string, Change[]>(), new Map<string, Change[]>()];
    tables.grammar.stems.forEach(({ kind, rewritings, umlaut }, rule) => {
      const map = byEnding[Number(umlaut)];
      for (const [context, lemma, ending] of kind === 'stem' ? rewritings : []) {
        map.set(lemma, [...(map.get(lemma) ?? []), { rule, context, ending }]);
      }
    });
    this.changes = byEnding.map((map) => [...map]);
  }

  /** Adds the stems that begin at a position of a word in lower case. Returns how far the dictionary could follow. */
  scan(text: string, from: number, found: Piece[]): number {
    let reach = from;
    const visit = (branch: Branch | undefined, at: number, umlaut: boolean): void => {
      if (!branch) return;
      reach = Math.max(reach, at);
      if (at > from) this.collect(text, from, at, branch, umlaut, found);
      if (at === text.length) return;
      if (text[at] !== BAR) visit(this.lemmas.follow(branch, text[at]), at + 1, umlaut);
      if (umlaut) return;
      visit(this.lemmas.follow(branch, BAR), at, false);
      for (const [plain, changed] of this.tables.grammar.umlauts) {
        if (text.startsWith(changed, at)) visit(this.lemmas.follow(branch, plain), at + changed.length, true);
      }
    };
    visit(this.lemmas.root, from, false);
    return reach;
  }

  /** The terminal that a stem rule gives to a word: its values where the rule has them, else those of the word's classes. */
  terminal(rule: number, entry: Entry): number {
    const { compiled } = this.tables;
    const candidates = compiled.stems[rule];
    if (candidates.length === 1) return candidates[0];
    const known = this.terminals.get(entry) ?? this.terminals.set(entry, []).get(entry)!;
    if (known[rule] !== undefined) return known[rule];
    const values = this.classify(entry);
    const fit = (terminal: number): number =>
      compiled.descriptions[terminal].filter((value, i) => value === values[i]).length;
    return (known[rule] = candidates.reduce((best, other) => (fit(other) > fit(best) ? other : best)));
  }

  private classify({ lemma, category }: Entry): number[] {
    const { features, classes } = this.tables.grammar;
    const lower = lemma.toLowerCase();
    const [values, longest] = [features.map(() => 1), features.map(() => 0)];
    for (const { feature, value, endings } of classes.filter((given) => given.category === category)) {
      for (const ending of endings) {
        if (ending.length > longest[feature] && lower.endsWith(ending))
          [values[feature], longest[feature]] = [value, ending.length];
      }
    }
    return values;
  }

  private collect(text: string, from: number, at: number, branch: Branch, umlaut: boolean, found: Piece[]): void {
    for (const [lemmaEnding, changes] of this.changes[Number(umlaut)]) {
      const lemma = this.lemmas.follow(branch, lemmaEnding);
      const entries = lemma && this.lemmas.entries(lemma);
      if (!entries?.length) continue;
      for (const { rule, context, ending } of changes) {
        if (!text.startsWith(ending, at) || !branch.key.endsWith(context)) continue;
        const to = at + ending.length;
        const stemRule = this.tables.grammar.stems[rule];
        for (const entry of entries) {
          if (to - from < 2 || !this.applies(stemRule, entry, text.slice(from, to))) continue;
          const cost = stemRule.cost + wordCost(entry, Math.min(to - from, entry.lemma.length));
          found.push({ from, to, terminal: this.terminal(rule, entry), cost, lemma: entry.lemma, entry });
        }
      }
    }
  }

  private applies({ patterns, inflected }: StemRule, entry: Entry, stem: string): boolean {
    return matches(patterns, entry) && (!inflected || this.dictionary.inflect(entry, stem).length > 0);
  }
}
