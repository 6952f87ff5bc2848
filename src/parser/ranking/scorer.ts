import { LEFT } from '../../rules/machine.ts';
import type { Role } from '../../rules/names.ts';
import { hashText } from '../../rules/record.ts';
import type { Scores } from '../chart.ts';
import type { Edge, Leaf } from '../edge.ts';
import type { Outcome } from '../state.ts';
import type { Surroundings } from './surroundings.ts';
import { instantiate, type Situation, type Template, type Templates } from './templates.ts';
import { mix, type Weights } from './weights.ts';

/** How much the tagger's opinion of a reading counts beside the weights of the rules. */
const TAGGER_SHARE = 0.5;
/** What each piece of a FITTED tree costs before training. */
const PIECE_COST = 3;
const [CUE, ERROR] = [hashText('cue'), hashText('error')];

/** Scores the derivations of one sentence: the grammar's written preferences plus the weights of their features. */
export class Scorer implements Scores {
  constructor(
    private readonly weights: Weights,
    private readonly templates: Templates,
    private readonly surroundings: Surroundings,
  ) {}

  leaf(leaf: Leaf): number {
    return TAGGER_SHARE * leaf.likelihood;
  }

  step(outcome: Outcome, left: Edge, right: Edge | undefined): number {
    const leads = outcome.rule.head === LEFT;
    const head = leads || !right ? left : right;
    const mod = leads && right ? right : left;
    const templates = right ? this.templates.binary : this.templates.unary;
    const features =
      outcome.features && !this.weights.trace ? outcome.features : this.prepare(outcome, templates, head, mod);
    return outcome.score + this.finish(templates, features, head, mod);
  }

  piece(edge: Edge): number {
    return this.once(this.templates.piece, edge, edge) - PIECE_COST;
  }

  /** How well a piece does as the root of a FITTED tree. Without weights, the longest wins. */
  root(edge: Edge): number {
    return this.once(this.templates.root, edge, edge) + (edge.to - edge.from) / 1000;
  }

  attachment(piece: Edge, host: Edge, role: Role): number {
    return this.once(this.templates.attachment, host, piece, role);
  }

  private prepare(outcome: Outcome, templates: readonly Template[], head: Edge, mod: Edge): number[] {
    const { rule, role, state, cues, errors } = outcome;
    const situation = {
      rule: rule.hash,
      role: role?.hash ?? 0,
      side: rule.head,
      head: head.state,
      mod: mod.state,
      result: state,
    };
    const features: number[] = [];
    let score = this.start(templates, situation, features);
    for (const cue of cues) score += cue.preference + this.weights.get(mix(CUE, cue.hash));
    for (const error of errors) score += this.weights.get(mix(ERROR, hashText(error.kind.name))) - error.kind.cost;
    outcome.score = score;
    return (outcome.features = features);
  }

  private once(templates: readonly Template[], head: Edge, mod: Edge, role?: Role): number {
    const side = Number(mod.from < head.from);
    const situation = { rule: 0, role: role?.hash ?? 0, side, head: head.state, mod: mod.state, result: head.state };
    const features: number[] = [];
    return this.start(templates, situation, features) + this.finish(templates, features, head, mod);
  }

  /** Sums the features that need no position. Of the others, `features` gets the template's index and the hash so far. */
  private start(templates: readonly Template[], situation: Situation, features: number[]): number {
    let score = 0;
    for (let t = 0; t < templates.length; t++) {
      const hash = instantiate(templates[t], situation);
      if (hash === 0) continue;
      if (templates[t].places.length === 0) score += this.weights.get(hash);
      else features.push(t, hash);
    }
    return score;
  }

  private finish(templates: readonly Template[], features: readonly number[], head: Edge, mod: Edge): number {
    const { values } = this.surroundings;
    this.surroundings.measure(head, mod);
    let score = 0;
    for (let f = 0; f < features.length; f += 2) {
      const { places } = templates[features[f]];
      let hash = features[f + 1];
      for (let p = 0; p < places.length; p++) hash = mix(hash, values[places[p]]);
      score += this.weights.get(hash);
    }
    return score;
  }
}
