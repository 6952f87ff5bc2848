import { LEFT } from '../../rules/machine.ts';
import type { Role } from '../../rules/names.ts';
import { hashText } from '../../strings/hash.ts';
import { isMark } from '../../strings/letters.ts';
import type { Scores } from '../chart.ts';
import type { Edge, Leaf } from '../edge.ts';
import type { Outcome } from '../state.ts';
import { featureOf, type FeatureSet } from './features.ts';
import type { Guidance } from './guide/guidance.ts';
import type { Kernel } from './kernel.ts';
import type { Surroundings } from './surroundings.ts';
import type { Templates } from './templates.ts';
import { mix, type Model, type Weights } from './weights.ts';

/** How much the tagger's opinion of a reading counts beside the weights of the rules. */
const TAGGER_SHARE = 0.5;
/** What each piece of a FITTED tree costs before training. */
const PIECE_COST = 3;
/** A way to hang a piece that the guide makes so much dearer than the best is not weighed. */
const PLAUSIBLE = 2.5;
/** The guide spreads the scores. */
const MARGIN = { plain: 6, guided: 9 };
const [CUE, ERROR] = [hashText('cue'), hashText('error')];

/** Scores the derivations of one sentence: the grammar's written preferences plus the weights of their features. */
export class Scorer implements Scores {
  private readonly weights: Weights;

  constructor(
    private readonly model: Model,
    private readonly templates: Templates,
    private readonly surroundings: Surroundings,
    private readonly kernel?: Kernel,
    private readonly guidance?: Guidance,
  ) {
    this.weights = model.ranker;
  }

  leaf(leaf: Leaf): number {
    return TAGGER_SHARE * leaf.likelihood;
  }

  step(outcome: Outcome, left: Edge, right: Edge | undefined): number {
    const { weights } = this;
    const { rule, cues, errors } = outcome;
    const leads = rule.head === LEFT;
    const head = leads || !right ? left : right;
    const mod = leads && right ? right : left;
    let score = this.features(outcome, head, mod);
    const { guidance } = this;
    // Where there is an error, the forms are no guide to the role.
    if (guidance && right) score -= guidance.cost(head, mod, errors.length > 0 ? undefined : outcome.role);
    if (guidance && rule.result.sentence && !head.state.category.sentence) score -= guidance.cost(head, head);
    for (let i = 0; i < cues.length; i++) score += cues[i].preference + weights.get(mix(CUE, cues[i].hash));
    for (let i = 0; i < errors.length; i++) {
      score += weights.get(mix(ERROR, hashText(errors[i].kind.name))) - errors[i].kind.cost;
    }
    return score;
  }

  piece(edge: Edge): number {
    return this.once(this.templates.piece, edge, edge) - PIECE_COST - (this.guidance?.loose(edge) ?? 0);
  }

  /** How well a piece does as the root of a FITTED tree. Without weights, the longest wins. */
  root(edge: Edge): number {
    return (
      this.once(this.templates.root, edge, edge) + (edge.to - edge.from) / 1000 - (this.guidance?.cost(edge, edge) ?? 0)
    );
  }

  /** An analysis that scores this much below the best is not worth showing. */
  get margin(): number {
    return this.guidance ? MARGIN.guided : MARGIN.plain;
  }

  get outward(): number {
    return this.templates.outward;
  }

  /** Those ways to hang a piece that are worth weighing. */
  plausible<Way extends { readonly host: Edge; readonly role: Role }>(
    piece: Edge,
    ways: readonly Way[],
  ): readonly Way[] {
    const { guidance } = this;
    if (!guidance) return ways;
    // Neither the labels nor the guide say where a mark hangs, so nothing else keeps it from a word's role.
    if (piece.to - piece.from === 1 && isMark(piece.head.arc))
      return ways.filter(({ role }) => role.relation === 'punct');
    const costs = ways.map(({ host, role }) => guidance.cost(host, piece, role));
    const least = Math.min(...costs);
    return ways.filter((_, i) => costs[i] <= least + PLAUSIBLE);
  }

  attachment(piece: Edge, host: Edge, role: Role): number {
    return this.once(this.templates.attachment, host, piece, role) - (this.guidance?.cost(host, piece, role) ?? 0);
  }

  /** The values of the atoms that the `count` lines name. They are valid until the next call. */
  link(head: Edge, mod: Edge, role: Role): Int32Array {
    this.surroundings.measure(head, mod, this.templates.count.values);
    return this.measuredLink(head, mod, role);
  }

  /** What the templates make of a step. */
  private features(outcome: Outcome, head: Edge, mod: Edge): number {
    const { templates, kernel } = this;
    if (kernel?.fits) {
      this.surroundings.measure(head, mod, kernel.values);
      return kernel.sum(outcome, head.state, mod.state);
    }
    const { role } = outcome;
    this.surroundings.measure(head, mod, templates.binary.values);
    const score = templates.steps().sum(outcome, head, mod, this.weights);
    return role && templates.counted[role.index] ? score + this.associated(head, mod, role) : score;
  }

  private measuredLink(head: Edge, mod: Edge, role: Role): Int32Array {
    const { count } = this.templates;
    count.describe(0, role.hash, mod.from < head.from ? 1 : 0);
    count.load(head.state, mod.state, head.state);
    return count.values;
  }

  /** Training finds what a level is worth, for each `count` line and role, and for attraction and repulsion apart. */
  private associated(head: Edge, mod: Edge, role: Role): number {
    const { weights } = this;
    const values = this.measuredLink(head, mod, role);
    let score = 0;
    const { templates } = this.templates.count;
    for (let i = 0; i < templates.length; i++) {
      const template = templates[i];
      const feature = featureOf(template, values);
      const level = feature && this.model.associations.level(feature);
      if (level === 0) continue;
      const signed = mix(template.seed, Math.sign(level));
      score += weights.times(signed, Math.abs(level)) + weights.times(mix(signed, role.hash), Math.abs(level));
    }
    return score;
  }

  private once(features: FeatureSet, head: Edge, mod: Edge, role?: Role): number {
    features.describe(0, role ? role.hash : 0, Number(mod.from < head.from));
    this.surroundings.measure(head, mod, features.values);
    return features.sum(head.state, mod.state, head.state, this.weights);
  }
}
