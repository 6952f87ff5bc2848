import type { Grammar } from '../../rules/grammar.ts';
import type { Role } from '../../rules/names.ts';
import type { Rule } from '../../rules/rule.ts';
import type { Edge } from '../edge.ts';
import type { Outcome } from '../state.ts';
import type { FeatureSet } from './features.ts';
import type { Weights } from './weights.ts';

const MEMORY_BITS = 12;

/** The features that look at one daughter. An edge meets many neighbours by one rule, so their last sums are kept. */
class DaughterFeatures {
  /** By hash: an edge's serial number, and a shape. */
  private readonly keys = new Int32Array(2 << MEMORY_BITS).fill(-1);
  private readonly sums = new Float64Array(1 << MEMORY_BITS);

  constructor(private readonly features: FeatureSet) {}

  sum(daughter: Edge, head: Edge, mod: Edge, { state }: Outcome, weights: Weights, shape: number): number {
    const { keys, sums } = this;
    const at = Math.imul(Math.imul(shape, 0x85ebca6b) + daughter.serial, 0x9e3779b1) >>> (32 - MEMORY_BITS);
    if (keys[2 * at] !== daughter.serial || keys[2 * at + 1] !== shape || weights.trace) {
      sums[at] = this.features.sum(head.state, mod.state, state, weights, shape);
      keys[2 * at] = daughter.serial;
      keys[2 * at + 1] = shape;
    }
    return sums[at];
  }
}

/** The features of applying a rule. The weights must stay as they are while a chart is filled. */
export class StepFeatures {
  private readonly head: DaughterFeatures;
  private readonly mod: DaughterFeatures;
  private readonly both: FeatureSet;
  /** A shape is a rule's name, side and categories with a role. The alternatives of a rule share theirs. */
  private readonly shapes = new Map<string, number>();
  /** By rule and role: the shape, plus 1. */
  private readonly byRule: Int32Array;
  private readonly roles: number;

  constructor(
    private readonly unary: FeatureSet,
    binary: FeatureSet,
    { rules, names }: Grammar,
  ) {
    this.roles = names.roles.length + 1;
    this.byRule = new Int32Array(rules.length * this.roles);
    const { head, mod, both } = binary.divided();
    this.head = new DaughterFeatures(head);
    this.mod = new DaughterFeatures(mod);
    this.both = both;
  }

  /** The caller has filled in the places. A unary rule's daughter is both its head and its modifier. */
  sum(outcome: Outcome, head: Edge, mod: Edge, weights: Weights): number {
    const { rule, role, state } = outcome;
    const key = rule.index * this.roles + (role ? role.index + 1 : 0);
    const shape = (this.byRule[key] ||= this.shapeOf(rule, role) + 1) - 1;
    this.both.describe(rule.hash, role ? role.hash : 0, rule.head);
    if (rule.daughters.length === 1) return this.unary.sum(head.state, mod.state, state, weights, shape);
    return (
      this.head.sum(head, head, mod, outcome, weights, shape) +
      this.mod.sum(mod, head, mod, outcome, weights, shape) +
      this.both.sum(head.state, mod.state, state, weights, shape)
    );
  }

  private shapeOf({ name, head, daughters, result }: Rule, role: Role | undefined): number {
    const text = `${name} ${head} ${daughters[0].index} ${daughters.at(-1)!.index} ${daughters.length} ${result.index} ${role?.index}`;
    const shape = this.shapes.get(text) ?? this.shapes.size;
    this.shapes.set(text, shape);
    return shape;
  }
}
