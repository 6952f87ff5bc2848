import { Cache } from '../../morphology/cache.ts';
import { decapitalise } from '../../morphology/rewrite.ts';
import { flipped, type Lexis, like } from '../lexis.ts';
import { type Facts, type Filter, type Proposal, type Spot, tokenAt, yes } from '../proposal.ts';
import type { Sketch } from '../sketch.ts';
import { meantForms } from './misformed.ts';
import { nearMisses } from './near-misses.ts';

const [SHORTEST, LONGEST] = [2, 40];
/** A word that the counts have at this level is no slip, unless the dictionary spells it otherwise. */
const ESTABLISHED = 4;
const MOST_PROPOSALS = 8;

/** The letters in which two words differ. */
function difference(old: string, text: string): string {
  let [start, end] = [0, 0];
  const shorter = Math.min(old.length, text.length);
  while (start < shorter && old[start] === text[start]) start++;
  while (end < shorter - start && old.at(-1 - end) === text.at(-1 - end)) end++;
  const [from, to] = [old, text].map((word) => word.slice(start, word.length - end));
  return from.length + to.length > 4 ? 'far' : `${start === 0 ? '^' : ''}${from}>${to}${end === 0 ? '$' : ''}`;
}

const single = (at: number, text: string, facts: Facts = {}): Proposal => ({
  changes: [{ at, text }],
  from: at,
  to: at + 1,
  facts,
});

/** Finds the places where one word may be misformed or misspelt, or have the wrong case or a space too many. */
export class WordSpots {
  private readonly alternatives = new Cache<readonly (readonly [string, Facts])[]>();
  private readonly standings = new Cache<string>();

  constructor(private readonly lexis: Lexis) {}

  of(sketch: Sketch, wanted: Filter): Spot[] {
    const spots: Spot[] = [];
    for (let at = 0; at < sketch.size; at++) {
      const { shape } = sketch.known[at];
      if (shape !== 'lower' && shape !== 'capital') continue;
      const joined = wanted('join', tokenAt(at)) ? this.join(sketch, at) : undefined;
      for (const spot of [this.word(sketch, at), this.capital(sketch, at)])
        if (spot && wanted(spot.family, spot)) spots.push(spot);
      if (joined) spots.push(joined);
    }
    return spots;
  }

  /** How the morphology knows a word: as it is written, in the other case, in another spelling, or not at all. */
  private standing(form: string, first: boolean): string {
    return this.standings.get(first ? ` ${form}` : form, () => {
      const { readings, parts } = this.lexis.known(form, first);
      if (parts.length > 0) return 'listed';
      const [{ origin, cost }] = readings;
      const { morphology } = this.lexis;
      // Most words are plain, and are not looked up again.
      const plain = origin !== 'listed' || cost === 0;
      if (plain || morphology.listed(form).length > 0) return origin === 'listed' && cost >= 2 ? 'rare' : origin;
      return morphology.listed(flipped(form)).length > 0 ? 'flipped' : 'variant';
    });
  }

  private word(sketch: Sketch, at: number): Spot | undefined {
    const [form, { level, otherLevel, readings }] = [sketch.forms[at], sketch.known[at]];
    if (form.length < SHORTEST || form.length > LONGEST) return undefined;
    const first = at === sketch.first;
    const standing = this.standing(form, first);
    const attested = Math.max(level, first ? otherLevel : 0);
    if (standing !== 'variant' && attested >= (standing === 'listed' ? 1 : standing === 'derived' ? 2 : ESTABLISHED))
      return undefined;
    const facts = { standing, attested: String(attested), cost: String(Math.round(readings[0]?.cost ?? 0)) };
    const far = standing !== 'listed' && (standing !== 'derived' || attested === 0);
    const proposals = (): Proposal[] =>
      this.alternatives
        .get(first ? ` ${form}` : form, () => this.meant(form, first, far, standing === 'derived'))
        .map(([text, more]) => single(at, text, more));
    return { family: 'word', at, facts, proposals };
  }

  private meant(form: string, first: boolean, far: boolean, derived: boolean): [string, Facts][] {
    const { lexis } = this;
    const casings = first ? [...new Set([decapitalise(form), form])] : [form];
    const meant = far ? meantForms(lexis, form) : [];
    const near = casings.flatMap((word) => nearMisses(lexis, word, far && !derived));
    const options = new Map<string, Facts>();
    for (const { text, lemma, slip } of meant)
      options.set(like(form, text), { way: 'misformed', slip, lemma, base: text });
    for (const { text, way } of near) {
      const written = first ? like(form, text) : text;
      if (!options.has(written)) options.set(written, { way, base: text });
    }
    const level = ({ base }: Facts): number => lexis.counts.word(base);
    const rank = (facts: Facts): number => level(facts) + (facts.slip ? 6 : facts.way === 'u' ? 3 : 0);
    const best = [...options].sort((a, b) => rank(b[1]) - rank(a[1])).slice(0, MOST_PROPOSALS);
    return best.map(([text, facts], index) => [
      text,
      {
        ...facts,
        letters: difference(form, text),
        level: String((level(facts) + 1) >> 1),
        lead: String(
          Math.max(-4, Math.min(4, rank(facts) - (best.length > 1 ? rank(best[index === 0 ? 1 : 0][1]) : -9))),
        ),
        misformed: yes(meant.length > 0),
        becomes: lexis.known(facts.base.split(' ')[0]).categories,
      },
    ]);
  }

  private capital(sketch: Sketch, at: number): Spot | undefined {
    const { shape, level, otherLevel } = sketch.known[at];
    const starts = at === sketch.first;
    const needsCapital = starts || sketch.is('capitalised', at);
    if (starts && shape === 'capital') return undefined;
    if (needsCapital === (shape === 'capital') && (otherLevel === 0 || otherLevel < level - 1)) return undefined;
    const text = flipped(sketch.forms[at]);
    const facts = {
      ratio: String(Math.max(-5, Math.min(5, otherLevel - level))),
      standing: this.standing(sketch.forms[at], starts),
      otherPair: at > 0 ? String(Math.min(3, (this.lexis.counts.pair(sketch.forms[at - 1], text) + 1) >> 1)) : '',
    };
    const proposals = (): Proposal[] =>
      starts || this.lexis.known(text).readings.some(({ origin }) => origin !== 'guessed')
        ? [single(at, text, { becomes: this.lexis.known(text).categories })]
        : [];
    return { family: 'capital', at, facts, proposals };
  }

  private join(sketch: Sketch, at: number): Spot | undefined {
    const next = sketch.known.at(at + 1);
    if (next?.shape !== 'lower' && next?.shape !== 'capital') return undefined;
    const nouns = sketch.is('noun', at) && sketch.is('noun', at + 1);
    const word = sketch.forms[at] + next.lower;
    const level = this.lexis.counts.word(at === sketch.first && !nouns ? decapitalise(word) : word);
    if (level === 0 && (!nouns || sketch.is('name', at) || sketch.is('name', at + 1))) return undefined;
    const changes = [
      { at, text: word },
      { at: at + 1, text: '' },
    ];
    const proposals = (): Proposal[] =>
      (nouns ? this.lexis.isCommon(word) : this.lexis.morphology.dictionary.forms(word).length > 0)
        ? [{ changes, from: at, to: at + 2, facts: {} }]
        : [];
    return { family: 'join', at, facts: { level: String((level + 1) >> 1) }, proposals };
  }
}
