import type { Lattice } from '../morphology/reading.ts';
import type { Grammar } from '../rules/grammar.ts';
import type { GrammarSource } from '../source/source.ts';
import { bestDerivations } from './best-derivations.ts';
import { Chart, type Openings, type Scores } from './chart.ts';
import { type Edge, type Leaf, leavesOf } from './edge.ts';
import { bestCover, type Cover } from './fitted.ts';
import { LastLook } from './last-look.ts';
import { type Pass, search, strains } from './passes.ts';
import type { Guidance } from './ranking/guide/guidance.ts';
import { Guide } from './ranking/guide/guide.ts';
import { Kernel } from './ranking/kernel.ts';
import { PhraseBoundaries } from './ranking/phrase-boundaries.ts';
import { Scorer } from './ranking/scorer.ts';
import { Surroundings } from './ranking/surroundings.ts';
import { Tagging } from './ranking/tagger.ts';
import { readTemplates, type Templates } from './ranking/templates.ts';
import type { Model } from './ranking/weights.ts';
import { States } from './state.ts';

/** Up to this length no boundary and no head is ruled out, so that a new rule is not at the mercy of old weights. */
const FEW_WORDS = 9;
/**
 * A flagged parse that scores below the best cover is more likely a gap in the grammar than an error. Each rare thing
 * that it needs besides its error counts this much against it.
 */
const DOUBT = 3;

export interface Result {
  readonly complete: boolean;
  /** Best first. A complete parse is a cover of one piece. */
  readonly covers: readonly Cover[];
  /** The chart of the last pass. It is valid until the next sentence is parsed. */
  readonly chart: Chart;
  readonly scorer: Scorer;
  /** All readings, also those that the chart left out. */
  readonly leaves: readonly Leaf[];
}

/** A sentence with its readings weighed. */
export interface Prepared extends Pick<Result, 'scorer' | 'leaves'> {
  readonly arcs: readonly (readonly Leaf[])[];
  readonly tagging: Tagging;
  readonly surroundings: Surroundings;
  readonly guidance: Guidance | undefined;
}

/** The readings above the threshold, and each word's likeliest in any case, so that a path is left. */
export function likelyLeaves(arcs: readonly (readonly Leaf[])[], threshold: number): Leaf[] {
  const likely: Leaf[] = [];
  for (let arc = 0; arc < arcs.length; arc++) {
    const leaves = arcs[arc];
    let best = -Infinity;
    for (let i = 0; i < leaves.length; i++) best = Math.max(best, leaves[i].likelihood);
    for (let i = 0; i < leaves.length; i++)
      if (leaves[i].likelihood >= Math.min(threshold, best)) likely.push(leaves[i]);
  }
  return likely;
}

export class Parser {
  readonly states: States;
  readonly templates: Templates;
  readonly boundaries: PhraseBoundaries;
  readonly lastLook: LastLook;
  private made: { readonly kernel?: Kernel; readonly guide?: Guide } | undefined = undefined;

  constructor(
    readonly grammar: Grammar,
    private readonly files: GrammarSource['files'],
    readonly model: Model,
  ) {
    this.states = new States(grammar);
    this.boundaries = new PhraseBoundaries(grammar.names.categories);
    this.lastLook = new LastLook(files);
    this.templates = readTemplates(files, this.states);
  }

  /** Made for the first sentence, since many commands parse none. */
  get machinery(): NonNullable<Parser['made']> {
    const { model, templates, states, files, grammar } = this;
    return (this.made ??= {
      kernel: Kernel.of(model, templates, states, files),
      guide: model.guide && new Guide(model.guide, grammar.names.roles),
    });
  }

  openings({ surroundings }: Prepared, { odds }: Pass): Openings | undefined {
    if (surroundings.size <= FEW_WORDS) return undefined;
    return this.boundaries.openings(surroundings, this.model.tagger, odds);
  }

  /** One pass over a sentence. The guide prunes better than the boundaries, where there is one and the pass has a limit for it. */
  chart(prepared: Prepared, pass: Pass, scores: Scores = prepared.scorer): Chart {
    const { size } = prepared.surroundings;
    const bonds = size > FEW_WORDS && pass.doubt !== undefined ? prepared.guidance?.bonds(pass.doubt) : undefined;
    const limits = { bonds, openings: bonds ? undefined : this.openings(prepared, pass), ...pass };
    return new Chart(size, likelyLeaves(prepared.arcs, pass.threshold), this.states, scores, limits);
  }

  /**
   * Tags a sentence for any number of charts. What was made for the sentence before is void afterwards. Training may give
   * the likelihoods of the readings.
   */
  prepare(lattice: Lattice, likelihoods?: Float64Array): Prepared {
    const { states, templates, model } = this;
    states.tidy();
    const arcs = leavesOf(lattice, states);
    const tagging = new Tagging(arcs, lattice.size, templates, model.tagger);
    if (likelihoods) tagging.assume(likelihoods);
    else tagging.run();
    const { leaves } = tagging;
    const surroundings = new Surroundings(lattice.size, leaves);
    const { kernel, guide } = this.machinery;
    const guidance = guide?.read(lattice.size, leaves);
    const scorer = new Scorer(model, templates, surroundings, kernel, guidance);
    return { arcs, leaves, tagging, surroundings, guidance, scorer };
  }

  /** Finds up to `derivations` derivations. With `inspect`, the chart keeps what it packs and prunes. */
  parse(lattice: Lattice, derivations = 1, inspect = false): Result {
    const prepared = this.prepare(lattice);
    const { leaves, scorer } = prepared;
    const run = (pass: Pass): Chart =>
      this.chart(prepared, { rivals: inspect || derivations > 1, pruned: inspect, ...pass });

    const complete = (chart: Chart, best: Edge): Result => {
      const peers = chart.sentences().filter(({ errors }) => errors === best.errors);
      const edges = derivations > 1 ? bestDerivations(peers, derivations) : [best];
      const covers = edges.map((edge) => ({ pieces: [edge], score: edge.score }));
      return { complete: true, covers, chart, scorer, leaves };
    };

    const { chart, best } = search(lattice.size, run);
    if (best?.errors === 0) return complete(chart, best);
    const cover = bestCover(chart, scorer);
    const flagged = best && best.score - DOUBT * strains(best) >= cover.score ? best : undefined;
    const wider = chart.exhaustedBy ? undefined : this.lastLook.chart(lattice.size, (flagged ?? cover).score, run);
    if (wider) return complete(wider, wider.sentences()[0]);
    return flagged ? complete(chart, flagged) : { complete: false, covers: [cover], chart, scorer, leaves };
  }
}
