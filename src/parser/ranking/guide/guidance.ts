import type { Role } from '../../../rules/names.ts';
import type { Bonds } from '../../chart.ts';
import { type Edge, type Leaf, positionOf } from '../../edge.ts';
import { isPunctuation } from '../surroundings.ts';
import { GuidedBonds } from './bonds.ts';
import { COLUMNS, distanceColumn, HEAD_ROLES_AT, OWN_ROLES_AT, ROLES } from './outputs.ts';

/** How much the guide's doubts about a head and about a role count beside the ranker's weights. */
const HEAD_SHARE = 0.4;
const ROLE_SHARE = 0.4;
/** No doubt counts for more, so that a construction that the guide has never seen can still win. */
const MOST_DOUBT = 8;

/**
 * What the guide makes of one sentence. A doubt is how much less likely a choice is than the likeliest, as a logarithm. It has
 * none about where a punctuation mark hangs.
 */
export class Guidance {
  /** At `word * size + head`: the doubt about that head, and the score of the best role, once it is known. */
  private readonly doubts: Float32Array;
  private readonly bestRoles: Float32Array;
  private readonly marks: Uint8Array;

  constructor(
    private readonly size: number,
    leaves: readonly Leaf[],
    private readonly outputs: Float32Array,
    { products, columns }: { readonly products: Float32Array; readonly columns: number },
    private readonly roleColumns: readonly number[],
  ) {
    const doubts = (this.doubts = new Float32Array(size * size));
    const marks = (this.marks = new Uint8Array(size));
    this.bestRoles = new Float32Array(size * size);
    for (let i = 0; i < leaves.length; i++) if (isPunctuation(leaves[i].arc.form)) marks[positionOf(leaves[i])] = 1;
    for (let word = 0; word < size; word++) {
      if (marks[word]) continue;
      let best = -Infinity;
      for (let head = 0, at = word * size; head < size; head++, at++) {
        doubts[at] = products[word * columns + head] + outputs[word * COLUMNS + distanceColumn(word, head)];
        if (doubts[at] > best) best = doubts[at];
      }
      for (let at = word * size; at < (word + 1) * size; at++) doubts[at] = best - doubts[at];
    }
  }

  /** For a chart that has nothing with more doubt than this. */
  bonds(limit: number): Bonds {
    return new GuidedBonds(this.size, this.doubts, limit);
  }

  /** What it costs that one phrase hangs on another. With the same edge for both, that it is the root. */
  cost(head: Edge, mod: Edge, role?: Role): number {
    const pair = mod.position * this.size + head.position;
    const column = role && !this.marks[mod.position] ? this.roleColumns[role.index] : -1;
    const cost = HEAD_SHARE * Math.min(MOST_DOUBT, this.doubts[pair]);
    if (column < 0) return cost;
    const { outputs, bestRoles } = this;
    const own = mod.position * COLUMNS + OWN_ROLES_AT;
    const other = head.position * COLUMNS + HEAD_ROLES_AT;
    if (bestRoles[pair] === 0) {
      let best = -Infinity;
      for (let i = 0; i < ROLES; i++) best = Math.max(best, outputs[own + i] + outputs[other + i]);
      bestRoles[pair] = best;
    }
    return cost + ROLE_SHARE * Math.min(MOST_DOUBT, bestRoles[pair] - outputs[own + column] - outputs[other + column]);
  }

  /** The least that it costs to hang a phrase on a word outside it, or to make it the root. */
  loose({ from, to, position }: Edge): number {
    let least = MOST_DOUBT;
    for (let head = 0; head < this.size; head++)
      if (head < from || head >= to || head === position)
        least = Math.min(least, this.doubts[position * this.size + head]);
    return HEAD_SHARE * least;
  }
}
