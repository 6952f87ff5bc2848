import { LEFT } from '../../rules/machine.ts';
import type { Role } from '../../rules/names.ts';
import { hashText } from '../../strings/hash.ts';
import type { Scores } from '../chart.ts';
import type { Edge, Leaf } from '../edge.ts';
import type { Outcome } from '../state.ts';
import type { FeatureSet } from './features.ts';
import type { Surroundings } from './surroundings.ts';
import type { Templates } from './templates.ts';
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

  step({ rule, role, state, cues, errors }: Outcome, left: Edge, right: Edge | undefined): number {
    const { weights } = this;
    const leads = rule.head === LEFT;
    const head = leads || !right ? left : right;
    const mod = leads && right ? right : left;
    const features = right ? this.templates.binary : this.templates.unary;
    features.describe(rule.hash, role ? role.hash : 0, rule.head);
    this.surroundings.measure(head, mod, features.values);
    let score = features.sum(head.state, mod.state, state, weights);
    for (let i = 0; i < cues.length; i++) score += cues[i].preference + weights.get(mix(CUE, cues[i].hash));
    for (let i = 0; i < errors.length; i++) {
      score += weights.get(mix(ERROR, hashText(errors[i].kind.name))) - errors[i].kind.cost;
    }
    return score;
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

  private once(features: FeatureSet, head: Edge, mod: Edge, role?: Role): number {
    features.describe(0, role ? role.hash : 0, Number(mod.from < head.from));
    this.surroundings.measure(head, mod, features.values);
    return features.sum(head.state, mod.state, head.state, this.weights);
  }
}
