import type { Morphology } from '../morphology/morphology.ts';
import { capitalise, decapitalise } from '../morphology/rewrite.ts';
import { ahead, whenNeeded } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import { hasAlphanumeric } from '../strings/letters.ts';
import { type Catalogue, type Diagnosis, type Family, type Kind, readCatalogue } from './catalogue.ts';
import type { Counts } from './counts.ts';
import type { Change, Draft } from './draft.ts';
import { type Features, featuresOf, readFeatures } from './features.ts';
import { Lexis } from './lexis.ts';
import type { Outline } from './outline.ts';
import { type Facts, type Filter, fits, type Place, type Spot } from './proposal.ts';
import { advisedSpots } from './proposals/advised.ts';
import { chunksOf } from './proposals/chunks.ts';
import { ListedSpots } from './proposals/listed.ts';
import { orderSpots } from './proposals/order.ts';
import { phraseSpots } from './proposals/phrases.ts';
import { verbSpots } from './proposals/verbs.ts';
import { WordSpots } from './proposals/words.ts';
import { differences } from './reader/alignment.ts';
import type { Impression } from './reader/impression.ts';
import { Sketch, whole } from './sketch.ts';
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
  /** The reader's log odds for it. */
  readonly advised: number;
}

/** What the rules have flagged is wrong in some way, so its repairs are tried at odds that are lower by this much. */
const FLAGGED = 3;
/** Where a line has a bonus, the grammar knows better, and the reader's log odds count as at least this. */
const OVERRULED = -2;
/** The repair of a flag may be so many tokens away from it. */
const NEAR_FLAG = 3;

/** What a candidate's log odds may lack to be tried. */
export const lenience = ({ diagnosis, facts }: Candidate): number => diagnosis.bonus + (facts.flagged ? FLAGGED : 0);

/** What the log odds of a candidate start from: those of its spot and those of the reader, which say much the same. */
export const prior = (suspicion: number, { advised }: Candidate): number => (suspicion + Math.max(-12, advised)) / 2;

/** Steps that are fine near zero and coarse far from it. */
function step(value: number, fineness: number): string {
  return String(
    Math.sign(value) * Math.min(Math.round(Math.sqrt(Math.abs(value)) * fineness), Math.round(4.5 * fineness)),
  );
}

/** What a grammar folder has for the search for errors, compiled. */
export class Search {
  readonly lexis: Lexis;
  private readonly words: WordSpots;
  /** Most sentences are not searched. */
  private readonly tables: () => { catalogue: Catalogue; features: Features; listed: ListedSpots };

  constructor(files: GrammarSource['files'], morphology: Morphology, counts: Counts) {
    const vocabulary = new Vocabulary(files, morphology.dictionary.declarations);
    this.lexis = new Lexis(morphology, vocabulary, counts);
    this.words = new WordSpots(this.lexis);
    this.tables = whenNeeded(files, () => {
      const catalogue = readCatalogue(files, morphology.dictionary.declarations);
      const features = ahead(files, 'features of corrections', () => readFeatures(files, vocabulary));
      return { catalogue, features, listed: new ListedSpots(catalogue) };
    });
  }

  get catalogue(): Catalogue {
    return this.tables().catalogue;
  }

  get features(): Features {
    return this.tables().features;
  }

  /** The spots near which the reader's doubt is at least `least`, the rules have found fault, or a watched word stands. */
  spots(sketch: Sketch, least: number): Spot[] {
    const flagged = sketch.seen.some(({ flag }) => flag);
    const near = sketch.seen.map(
      (_, at) =>
        sketch.impression!.doubt(at - 1, at + 2) >= least ||
        sketch.find('watched', sketch.stretches[at].from, sketch.stretches[at].to) >= 0 ||
        (flagged && sketch.seen.slice(Math.max(0, at - NEAR_FLAG), at + NEAR_FLAG + 1).some(({ flag }) => flag)),
    );
    const wanted: Filter = (_, { at, facts, pointers }) =>
      !!facts.clash || facts.framed === 'against' || near.slice(pointers?.first ?? at, at + 1).includes(true);
    const chunks = chunksOf(sketch);
    return [
      this.words.of(sketch, wanted),
      phraseSpots(sketch, chunks).filter((spot) => wanted(spot.family, spot)),
      verbSpots(sketch, chunks, wanted),
      orderSpots(sketch, chunks, wanted),
      this.tables().listed.of(sketch, wanted),
      advisedSpots(sketch, wanted),
    ].flat();
  }
}

/** One look at a draft: its spots, their candidates, and the features of both. */
export class Round {
  readonly sketch: Sketch;
  /** The facts of the whole sentence. */
  private readonly whole: Facts;
  /** The results of repairs that the grammar has turned down. The reader's advice comes last, and does not bring them back. */
  private readonly needless = new Set<string>();

  /** `found` is how many repairs the draft has had. */
  constructor(
    private readonly search: Search,
    readonly draft: Draft,
    outline: Outline,
    readonly impression: Impression,
    found: number,
  ) {
    const sketch = (this.sketch = new Sketch(draft.forms, outline, search.lexis, impression));
    const strange = sketch.seen.some(({ origin }, at) => origin === 'guessed' && sketch.known[at].level === 0);
    this.whole = {
      status: outline.status,
      found: String(Math.min(found, 2)),
      strange: String(strange),
      unease: step(impression.unease, 2),
      size: String(Math.min(4, sketch.size >> 3)),
      score: String(Math.max(-3, Math.min(4, Math.round((2 * outline.score) / sketch.size)))),
    };
  }

  spots(least: number): Spot[] {
    return this.search.spots(this.sketch, least);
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
      if (!diagnosis || !typed) return [];
      const changes = this.withCapital(proposal.changes);
      const result = draft.apply(changes);
      const { text } = result;
      if (!diagnosis.kind) this.needless.add(text);
      if (!diagnosis.kind || result.pieces.length === 0 || text === draft.text) return [];
      if (family === 'advice' && this.needless.has(text)) return [];
      const { from, to } = proposal;
      const [kind, advice] = [
        diagnosis.kind,
        this.adviceOn(result).map((odds) => (diagnosis.bonus > 0 ? Math.max(odds, OVERRULED) : odds)),
      ];
      const advised = advice.reduce((sum, odds) => sum + odds, 0) / advice.length;
      const candidate = { at, facts, pointers, family, diagnosis, kind, changes, from, to, result, advised };
      Object.assign(facts, this.wording(candidate), {
        advised: whole(advised),
        leastAdvised: whole(Math.min(...advice)),
        mostAdvised: whole(Math.max(...advice)),
        doubt: whole(this.impression.doubt(from, to)),
      });
      return candidate;
    });
  }

  spotFeatures(spot: Spot): number[] {
    const { at, pointers, family } = spot;
    const doubt = whole(Math.max(...this.impression.doubts.own.slice(pointers?.first ?? at, at + 1)));
    return featuresOf(this.search.features.spot[family], this.sketch, spot, Object.assign({ doubt }, this.whole));
  }

  proposalFeatures(candidate: Candidate): number[] {
    return featuresOf(this.search.features.proposal[candidate.family], this.sketch, candidate, this.whole);
  }

  /** `odds` is what the candidate had before it was parsed, and `reread` the reader's impression of its result. */
  trialFeatures(candidate: Candidate, odds: number, before: Trial, after: Trial, reread: Impression): number[] {
    const { at, changes, result, family, from, to } = candidate;
    const relief = this.impression.unease - reread.unease;
    const origin = this.draft.pieces[at].origin;
    const kept =
      changes[0].at === undefined || origin === undefined
        ? -1
        : result.pieces.findIndex((piece) => piece.origin === origin);
    const now = kept < 0 ? at : kept;
    const facts = Object.assign({}, candidate.facts, {
      odds: String(Math.round(odds)),
      roughOdds: String(Math.floor(odds / 2)),
      relief: step(relief, 4),
      roughRelief: step(relief, 1.5),
      remaining: whole(reread.doubt(from, to + result.pieces.length - this.draft.pieces.length)),
      stillUneasy: step(reread.unease, 2),
      outcome: `${before.status}>${after.status}`,
      gain: step(after.score - before.score, 2),
      roughGain: step(after.score - before.score, 1),
      pieces: String(Math.max(-3, Math.min(2, after.pieces - before.pieces))),
      strains: String(Math.sign(after.strains - before.strains)),
      oldRole: before.roles[at],
      newRole: after.roles[now] ?? '',
      newOpens: after.opens[now] ?? '',
    });
    return featuresOf(
      this.search.features.trial[family],
      this.sketch,
      { at, facts, pointers: candidate.pointers },
      this.whole,
    );
  }

  /** The reader's log odds for each difference that a repair makes, but for a capital that it only hands on. */
  private adviceOn({ forms }: Draft): number[] {
    const { sketch, impression } = this;
    const all = differences(sketch.forms, forms, (form) => sketch.lexis.isVerb(form));
    const own = all.filter(({ old, text }) => old.toLowerCase() !== text.toLowerCase());
    return (own.length > 0 ? own : all).map((difference) => impression.odds(difference));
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
    const leading = changes.find(({ before, text }) => before === first && hasAlphanumeric(text));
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
