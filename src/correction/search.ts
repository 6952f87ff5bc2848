import type { Morphology } from '../morphology/morphology.ts';
import { capitalise, decapitalise } from '../morphology/rewrite.ts';
import type { GrammarSource } from '../source/source.ts';
import { Catalogue, type Diagnosis, type Family, type Kind } from './catalogue.ts';
import type { Counts } from './counts.ts';
import { type Change, type Draft, isWord } from './draft.ts';
import { type Features, readFeatures } from './features.ts';
import { Lexis } from './lexis.ts';
import type { Outline } from './outline.ts';
import { type Facts, type Filter, fits, type Place, type Spot } from './proposal.ts';
import { chunksOf } from './proposals/chunks.ts';
import { ListedSpots } from './proposals/listed.ts';
import { orderSpots } from './proposals/order.ts';
import { phraseSpots } from './proposals/phrases.ts';
import { verbSpots } from './proposals/verbs.ts';
import { WordSpots } from './proposals/words.ts';
import { Sketch } from './sketch.ts';
import type { Trial } from './trial.ts';
import { Vocabulary } from './vocabulary.ts';

/** A proposal that the grammar has a diagnosis for. */
export interface Candidate extends Place {
  readonly family: Family;
  readonly diagnosis: Diagnosis;
  readonly kind: Kind;
  readonly changes: readonly Change[];
  readonly from: number;
  readonly to: number;
  /** The sentence with this repair. */
  readonly result: Draft;
}

/** What the rules have flagged is wrong in some way, so its repairs are tried at odds that are lower by this much. */
const FLAGGED = 3;

/** What a candidate's log odds may lack to be tried. */
export const lenience = ({ diagnosis, facts }: Candidate): number => diagnosis.bonus + (facts.flagged ? FLAGGED : 0);

/** Steps that are fine near zero and coarse far from it. */
function step(value: number, fineness: number): string {
  return String(
    Math.sign(value) * Math.min(Math.round(Math.sqrt(Math.abs(value)) * fineness), Math.round(4.5 * fineness)),
  );
}

/** What a grammar folder has for the search for errors, compiled. */
export class Search {
  readonly catalogue: Catalogue;
  readonly lexis: Lexis;
  readonly features: Features;
  private readonly words: WordSpots;
  private readonly listed: ListedSpots;

  constructor(files: GrammarSource['files'], morphology: Morphology, counts: Counts) {
    const vocabulary = new Vocabulary(files, morphology.dictionary.declarations);
    this.catalogue = new Catalogue(files, morphology.dictionary.declarations);
    this.lexis = new Lexis(morphology, vocabulary, counts);
    this.features = readFeatures(files, vocabulary);
    this.words = new WordSpots(this.lexis);
    this.listed = new ListedSpots(this.catalogue);
  }

  /** With `hasty`, only the grammar's suspects. */
  spots(sketch: Sketch, hasty: boolean): Spot[] {
    const { suspects } = this.catalogue;
    const wanted: Filter = (family, place) => !hasty || suspects.get(family)!.some((line) => fits(line, sketch, place));
    const chunks = chunksOf(sketch);
    return [
      this.words.of(sketch, wanted),
      phraseSpots(sketch, chunks).filter((spot) => wanted(spot.family, spot)),
      verbSpots(sketch, chunks, wanted),
      orderSpots(sketch, chunks, wanted),
      this.listed.of(sketch, wanted),
    ].flat();
  }
}

/** One look at a draft: its spots, their candidates, and the features of both. */
export class Round {
  readonly sketch: Sketch;
  /** The facts of the whole sentence. */
  private readonly whole: Facts;

  /** `found` is how many repairs the draft has had. */
  constructor(
    private readonly search: Search,
    readonly draft: Draft,
    outline: Outline,
    found: number,
  ) {
    const sketch = (this.sketch = new Sketch(draft.forms, outline, search.lexis));
    const strange = sketch.seen.some(({ origin }, at) => origin === 'guessed' && sketch.known[at].level === 0);
    this.whole = {
      status: outline.status,
      found: String(Math.min(found, 2)),
      strange: String(strange),
      size: String(Math.min(4, sketch.size >> 3)),
      score: String(Math.max(-3, Math.min(4, Math.round((2 * outline.score) / sketch.size)))),
    };
  }

  spots(hasty = false): Spot[] {
    return this.search.spots(this.sketch, hasty);
  }

  /** The greatest bonus that a repair of a spot may get, by what is known before any is made up. */
  bonus(spot: Spot): number {
    let most = spot.facts.flag || this.sketch.seen[spot.at].flag ? FLAGGED : 0;
    if (spot.line) return Math.max(most, spot.line.bonus);
    for (const { bonus, requirements } of this.search.catalogue.diagnoses[spot.family]) {
      if (bonus <= most) continue;
      const known = requirements.filter(({ own, fact }) => !own || fact in spot.facts);
      if (fits(known, this.sketch, spot)) most = bonus;
    }
    return most;
  }

  candidates(spot: Spot, proposals = spot.proposals()): Candidate[] {
    const { sketch, draft } = this;
    const { family, at } = spot;
    return proposals.flatMap((proposal) => {
      const facts = Object.assign({}, this.whole, spot.facts, proposal.facts);
      const pointers = Object.assign({}, spot.pointers, proposal.pointers);
      const place = { at, facts, pointers };
      const diagnosis =
        spot.line ??
        this.search.catalogue.diagnoses[family].find(({ requirements }) => fits(requirements, sketch, place));
      const typed = proposal.changes.every(
        (change) => change.at === undefined || draft.pieces[change.at].origin !== undefined,
      );
      if (!diagnosis?.kind || !typed) return [];
      const changes = this.withCapital(proposal.changes);
      const result = draft.apply(changes);
      if (result.pieces.length === 0) return [];
      const { from, to } = proposal;
      const candidate = { at, facts, pointers, family, diagnosis, kind: diagnosis.kind, changes, from, to, result };
      Object.assign(facts, this.wording(candidate));
      return candidate;
    });
  }

  spotFeatures(spot: Spot): number[] {
    return this.search.features.spot[spot.family].of(this.sketch, spot, this.whole);
  }

  proposalFeatures(candidate: Candidate): number[] {
    return this.search.features.proposal[candidate.family].of(this.sketch, candidate, this.whole);
  }

  /** `odds` is what the candidate had before it was parsed. */
  trialFeatures(candidate: Candidate, odds: number, before: Trial, after: Trial): number[] {
    const { at, changes, result, family } = candidate;
    const origin = this.draft.pieces[at].origin;
    const kept =
      changes[0].at === undefined || origin === undefined
        ? -1
        : result.pieces.findIndex((piece) => piece.origin === origin);
    const now = kept < 0 ? at : kept;
    const facts = Object.assign({}, candidate.facts, {
      odds: String(Math.round(odds)),
      roughOdds: String(Math.floor(odds / 2)),
      outcome: `${before.status}>${after.status}`,
      gain: step(after.score - before.score, 2),
      roughGain: step(after.score - before.score, 1),
      pieces: String(Math.max(-3, Math.min(2, after.pieces - before.pieces))),
      strains: String(Math.sign(after.strains - before.strains)),
      oldRole: before.roles[at],
      newRole: after.roles[now] ?? '',
      newOpens: after.opens[now] ?? '',
    });
    return this.search.features.trial[family].of(this.sketch, { ...candidate, facts }, this.whole);
  }

  /** The facts of the old and the new words, and of how well they go with their neighbours in correct text. */
  private wording({ changes, result, kind, from, to }: Candidate): Facts {
    const { forms, seen, lexis } = this.sketch;
    const { counts } = lexis;
    const now = result.forms;
    const grown = now.length - forms.length;
    const fit = counts.likelihood(now, from, to + grown + 1) - counts.likelihood(forms, from, to + 1);
    const [{ at, before, text }] = changes;
    const place = Math.min(at ?? Infinity, before ?? Infinity);
    const attested = (words: readonly string[], second: number): string =>
      second > 0 && second < words.length
        ? String(Math.min(2, (counts.pair(words[second - 1], words[second]) + 2) >> 2))
        : '-';
    const old = at === undefined ? '' : forms[at];
    return {
      kind: kind.name,
      old: old.toLowerCase(),
      new: text.toLowerCase(),
      endings: `${old.slice(-2)}>${text.slice(-2)}`,
      fit: step(fit, 1.5),
      leftPair: attested(forms, place) + attested(now, place),
      rightPair: attested(forms, at === undefined ? place : place + 1) + attested(now, text ? place + 1 : place),
      flagged: seen.slice(from, to).find(({ flag }) => flag)?.flag ?? '',
    };
  }

  /** Where the sentence gets another first word, that one takes over the capital. */
  private withCapital(changes: readonly Change[]): readonly Change[] {
    const { sketch } = this;
    const { first, forms, known } = sketch;
    if (known[first]?.shape !== 'capital' && forms[first] !== capitalise(forms[first] ?? '')) return changes;
    const leading = changes.find(({ before, text }) => before === first && isWord(text));
    const own = changes.find(({ at }) => at === first);
    if (leading) {
      const text = own?.text ?? forms[first];
      const lowered = { at: first, text: sketch.is('capitalised', first) ? text : decapitalise(text) };
      const others = changes.filter((change) => change !== leading && change !== own);
      return [
        { ...leading, text: capitalise(leading.text) },
        ...others,
        ...(own || lowered.text !== text ? [lowered] : []),
      ];
    }
    const leaves = own && (own.text === '' || own.before !== undefined);
    if (!leaves || first + 1 >= sketch.size || changes.some(({ at }) => at === first + 1)) return changes;
    return [...changes, { at: first + 1, text: capitalise(forms[first + 1]) }];
  }
}
