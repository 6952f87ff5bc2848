import type { Lattice } from '../morphology/reading.ts';
import { bestDerivations } from '../parser/best-derivations.ts';
import { Chart } from '../parser/chart.ts';
import type { Leaf } from '../parser/edge.ts';
import { bestCover, type Cover } from '../parser/fitted.ts';
import { likelyLeaves, type Parser, type Prepared } from '../parser/parser.ts';
import type { Pass } from '../parser/passes.ts';
import type { School } from '../school/school.ts';
import { type Analysis, FITTED, type Parse } from '../trees/analysis.ts';
import { analyse, essence } from '../trees/from-chart.ts';
import { Meaning } from './meaning.ts';
import { isReading, type Pin } from './pin.ts';
import { Restriction } from './restriction.ts';
import { lemmaOf, Resemblance, signatureOf } from './signature.ts';

/** A pin says that the weights were wrong, so they rule out far less than usual, and at last nothing. */
const NEAR: Pass = { threshold: -10, odds: -8, beam: 14, margin: 14, errors: 0, budget: 3_000_000 };
const FAR: Pass = { threshold: -Infinity, odds: -Infinity, beam: 30, margin: 30, errors: 0, budget: 5_000_000 };
/** The chart of a longer sentence would be past its budget before it is full. */
const LONG_WORDS = 30;
const LONG: Pass = { ...NEAR, threshold: -7, odds: -5, beam: 7, margin: 10 };
const MOST_ERRORS = 2;
/** How many derivations of a chart are checked against the pins. */
const DERIVATIONS = 80;

/** What counts against an analysis, beside its score: each error, each function that is only a label, and no root. */
const [FLAG_COST, LABEL_COST, FITTED_COST] = [2, 2.5, 4];
/** A pin that takes one more error is not met, unless that leaves the analysis within this much of the free one. */
const ERROR_MARGIN = 1;

interface Found {
  readonly analysis: Analysis;
  readonly merit: number;
}

const isFitted = ({ derivation }: Analysis): boolean => derivation.category === FITTED;

/** Searches for the analyses of one sentence that meet pins. It is void once the parser has had another sentence. */
export class PinnedSearch {
  private tagged: Prepared | undefined;

  /** `free` is the parse without pins. */
  constructor(
    private readonly parser: Parser,
    private readonly school: School | undefined,
    private readonly lattice: () => Lattice,
    readonly free: Parse,
  ) {}

  /** Up to `count` analyses that meet all the pins, best first, if there is one. */
  parse(pins: readonly Pin[], count: number): Parse | undefined {
    if (pins.length === 0) return this.free;
    const meanings = this.meaningsOf(pins);
    let found = this.best(meanings, count);
    if (found.length === 0) {
      // In "der kleine Hund", "kleine Hund" is a node, but can never be a whole phrase.
      const weakened = meanings.map((meaning) => {
        const weak = meaning.weakened;
        return weak !== meaning && (pins.length === 1 || this.best([meaning], 1).length === 0) ? weak : meaning;
      });
      if (weakened.some((meaning, i) => meaning !== meanings[i])) found = this.best(weakened, count);
    }
    if (found.length === 0) return undefined;
    const { text, tokens } = this.free;
    return { text, tokens, status: isFitted(found[0]) ? 'fitted' : 'complete', analyses: found };
  }

  /** The complete analysis with this signature, or else the one that is most like it, of those that meet the pins. */
  nearest(signature: string, pins: readonly Pin[]): Analysis | undefined {
    const meanings = this.meaningsOf(pins).map((meaning) => meaning.weakened);
    const { leaves, scorer } = this.prepared;
    const scores = new Resemblance(signature, leaves, this.parser.states, scorer);
    const pass = { ...this.passes[0], odds: -Infinity, errors: MOST_ERRORS, margin: 45 };
    const kept = this.leaves(meanings, pass, (leaf) => scores.has(leaf));
    const chart = new Chart(this.prepared.surroundings.size, kept, this.parser.states, scores, pass);
    const found = chart.sentences().flatMap((edge) => {
      const analysis = analyse({ pieces: [edge], score: edge.score }, { complete: true, scorer }, this.parser.states);
      return this.checked(analysis, meanings) ?? [];
    });
    const exact = found.filter(({ analysis }) => signatureOf(analysis) === signature);
    return (exact.length > 0 ? exact : found).sort((a, b) => b.merit - a.merit)[0]?.analysis;
  }

  private get prepared(): Prepared {
    return (this.tagged ??= this.parser.prepare(this.lattice()));
  }

  private get passes(): Pass[] {
    return this.prepared.surroundings.size > LONG_WORDS ? [LONG, NEAR] : [NEAR, FAR];
  }

  private meaningsOf(pins: readonly Pin[]): Meaning[] {
    return pins.map((pin) => new Meaning(pin, this.free.tokens, this.school, this.free.analyses[0]));
  }

  private best(meanings: readonly Meaning[], count: number): Analysis[] {
    const [free] = this.free.analyses;
    const kept = this.checked(free, meanings);
    // A pin that only confirms the tree must not change it.
    const confirmed = kept && !meanings.some((meaning) => meaning.overrules(free)) ? [kept] : [];
    if (confirmed.length > 0 && (count === 1 || isFitted(free))) return [confirmed[0].analysis];

    const doubtful = isFitted(free) || free.errors.length > 0;
    const [near, far] = this.passes.map((pass) => ({ ...pass, errors: doubtful ? MOST_ERRORS : 0 }));
    const found = kept ? [kept] : [];
    for (const pass of [near, far, ...(doubtful ? [] : [{ ...near, errors: 1 }])]) {
      found.push(...this.run(meanings, pass));
      if (found.length > 0) break;
    }
    const ranked = [...confirmed, ...found.sort((a, b) => b.merit - a.merit)];
    const distinct = new Map<string, Analysis>();
    for (const { analysis, merit } of ranked) {
      const [{ analysis: first, merit: most }] = ranked;
      if (distinct.size === count || merit < most - this.prepared.scorer.margin) break;
      const peer = analysis === first || (!isFitted(first) && !isFitted(analysis));
      if (!peer || analysis.errors.length !== first.errors.length) continue;
      if (!distinct.has(essence(analysis))) distinct.set(essence(analysis), analysis);
    }
    return [...distinct.values()];
  }

  /**
   * A Satzglied is mostly one node, but not always. The loose search allows for that, and so finds much that meets no
   * pin. Where it does, searches follow in which one pin is loose, or none.
   */
  private run(meanings: readonly Meaning[], pass: Pass): Found[] {
    const flexible = meanings.filter((meaning) => meaning.flexible);
    const results = this.fill(meanings, flexible, pass);
    if (flexible.length > 0 && !results[0]) {
      const choices = [[], ...(flexible.length > 1 ? flexible.map((meaning) => [meaning]) : [])];
      for (const loose of choices) results.push(...this.fill(meanings, loose, pass));
    }
    return results.filter((found) => !!found);
  }

  /** The best results of one chart. One that does not meet the pins leaves its place empty. */
  private fill(meanings: readonly Meaning[], loose: readonly Meaning[], pass: Pass): (Found | undefined)[] {
    const { parser, free } = this;
    const { leaves, scorer } = this.prepared;
    const demands = meanings.flatMap((meaning) => meaning.demand(loose.includes(meaning)) ?? []);
    const restriction = new Restriction(demands, free.tokens, leaves, scorer);
    const openings = restriction.opened(parser.openings(this.prepared, pass));
    const search = { ...pass, openings, known: restriction.known, rivals: true };
    const chart = new Chart(
      this.prepared.surroundings.size,
      this.leaves(meanings, pass),
      parser.states,
      restriction,
      search,
    );

    const seen = new Set<string>();
    const check = (cover: Cover, complete: boolean): (Found | undefined)[] => {
      const analysis = analyse(cover, { complete, scorer }, parser.states);
      const key = essence(analysis) + analysis.errors.length;
      return seen.has(key) ? [] : (seen.add(key), [this.checked(analysis, meanings)]);
    };
    const results: (Found | undefined)[] = [];
    for (const edge of bestDerivations(chart.sentences(), DERIVATIONS)) {
      if (edge.score < (results.find(Boolean)?.merit ?? -Infinity) - this.prepared.scorer.margin) break;
      results.push(...check({ pieces: [edge], score: edge.score }, true));
    }
    if (free.status === 'fitted') {
      const cover = bestCover(chart, {
        piece: (edge) => (restriction.admitsPiece(edge) ? scorer.piece(edge) : -Infinity),
      });
      if (cover.score > -Infinity) results.push(...check(cover, false));
    }
    return results;
  }

  /** The likely readings, of those that the pins leave. A word that is `wanted` stays however unlikely it is. */
  private leaves(meanings: readonly Meaning[], { threshold }: Pass, wanted?: (leaf: Leaf) => boolean): Leaf[] {
    let { arcs } = this.prepared;
    for (const meaning of meanings.filter(({ pin }) => isReading(pin))) {
      const fits = (leaf: Leaf): boolean => meaning.reads(leaf.state.category.name, lemmaOf(leaf, this.parser.states));
      const isOwn = ({ arc }: Leaf): boolean => arc.token === meaning.pin.tokens[0];
      const chosen = arcs.flat().filter((leaf) => isOwn(leaf) && fits(leaf));
      // The other words of a contraction lie beside the chosen one.
      const beside = ({ arc }: Leaf): boolean => chosen.some((one) => one.arc.to <= arc.from || arc.to <= one.arc.from);
      arcs = arcs.map((leaves) => leaves.filter((leaf) => !isOwn(leaf) || chosen.includes(leaf) || beside(leaf)));
    }
    const likely = new Set(likelyLeaves(arcs, threshold));
    return arcs.flat().filter((leaf) => likely.has(leaf) || wanted?.(leaf));
  }

  /** The analysis with the functions that the pins give, if it meets them all. */
  private checked(bare: Analysis, meanings: readonly Meaning[]): Found | undefined {
    const [free] = this.free.analyses;
    const { score, errors } = bare;
    if (!isFitted(free) && errors.length > free.errors.length && score < free.score - ERROR_MARGIN) return undefined;
    const labels = meanings.flatMap(({ label }) => label ?? []);
    const analysis = this.school?.completed(bare, labels) ?? bare;
    if (!meanings.every((meaning) => meaning.isMetBy(analysis))) return undefined;
    const unlabelled = this.school?.completed(bare) ?? bare;
    const overruled = meanings.filter((meaning) => meaning.overrules(unlabelled)).length;
    const merit = score - FLAG_COST * errors.length - LABEL_COST * overruled - (isFitted(bare) ? FITTED_COST : 0);
    return { analysis, merit };
  }
}
