import type { Lattice } from '../morphology/reading.ts';
import type { Grammar } from '../rules/grammar.ts';
import { bestDerivations } from './alternatives.ts';
import { Chart, type Search } from './chart.ts';
import { type Edge, type Leaf, leavesOf } from './edge.ts';
import { bestCover, type Cover } from './fitted.ts';
import { Scorer } from './ranking/scorer.ts';
import { Surroundings } from './ranking/surroundings.ts';
import { Tagging } from './ranking/tagger.ts';
import { readTemplates, type Templates } from './ranking/templates.ts';
import type { Model } from './ranking/weights.ts';
import { States } from './state.ts';

export interface Pass extends Search {
  /** Readings less likely than this (a logarithm) are left out. */
  readonly threshold: number;
}

/** Most sentences need only the first pass, with the likely readings and no error flags. */
export const STRICT: Pass = { threshold: -5, beam: 10, margin: 9, errors: 0, budget: 1_500_000 };
export const LENIENT: Pass = { threshold: -10, beam: 14, margin: 12, errors: 2, budget: 2_000_000 };

/** A strained parse is compared with those that have one error flag. */
export const SECOND_LOOK: Pass = { ...STRICT, threshold: -7, errors: 1 };

/** What a rule avoids by this much makes a parse strained. A less strained one wins if it is better by BENEFIT. */
const STRAIN = 3;
/** A longer sentence nearly always has something rare in it. */
const SECOND_LOOK_WORDS = 18;
const BENEFIT = 1;
/** A flagged parse that scores this much below the best cover is more likely a gap in the grammar than an error. */
const DOUBT = 4;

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

/** The readings above the threshold, and each word's likeliest in any case, so that a path is left. */
export function likelyLeaves(arcs: readonly (readonly Leaf[])[], threshold: number): Leaf[] {
  return arcs.flatMap((leaves) => {
    const least = Math.min(threshold, Math.max(...leaves.map((leaf) => leaf.likelihood)));
    return leaves.filter((leaf) => leaf.likelihood >= least);
  });
}

export function strains(sentence: Edge): number {
  return sentence
    .descendants()
    .filter(({ outcome, head }) =>
      outcome
        ? outcome.cues.some(({ preference }) => preference <= -STRAIN)
        : head.preference <= -STRAIN && head.reading.origin === 'listed',
    ).length;
}

export class Parser {
  readonly states: States;
  readonly templates: Templates;

  constructor(
    readonly grammar: Grammar,
    features: string | undefined,
    readonly model: Model,
  ) {
    this.states = new States(grammar);
    this.templates = readTemplates(features, this.states);
  }

  /** Finds up to `derivations` derivations. With `inspect`, the chart keeps what it packs and prunes. */
  parse(lattice: Lattice, derivations = 1, inspect = false): Result {
    const { states, templates, model } = this;
    states.tidy();
    const arcs = leavesOf(lattice, states);
    const tagging = new Tagging(arcs, lattice.size, templates, model.tagger);
    tagging.run();
    const { leaves } = tagging;
    const scorer = new Scorer(model.ranker, templates, new Surroundings(lattice.size, leaves));
    const run = (pass: Pass): Chart => {
      const search = { ...pass, rivals: inspect || derivations > 1, pruned: inspect };
      return new Chart(lattice.size, likelyLeaves(arcs, pass.threshold), states, scorer, search);
    };

    let chart = run(STRICT);
    const clean = chart.sentences().at(0);
    if (!clean && !chart.exhaustedBy) chart = run(LENIENT);
    else if (clean && lattice.size <= SECOND_LOOK_WORDS && strains(clean) > 0) {
      const second = run(SECOND_LOOK);
      const rival = second.sentences().at(0);
      if (rival && rival.score > clean.score + BENEFIT && strains(rival) < strains(clean)) chart = second;
    }
    const sentences = chart.sentences();
    const best = sentences.at(0);
    if (!best || best.errors > 0) {
      const cover = bestCover(chart, scorer);
      if (!best || best.score < cover.score - DOUBT) return { complete: false, covers: [cover], chart, scorer, leaves };
    }
    const peers = sentences.filter(({ errors }) => errors <= best.errors);
    const edges = derivations > 1 ? bestDerivations(peers, derivations) : [best];
    return {
      complete: true,
      covers: edges.map((edge) => ({ pieces: [edge], score: edge.score })),
      chart,
      scorer,
      leaves,
    };
  }
}
