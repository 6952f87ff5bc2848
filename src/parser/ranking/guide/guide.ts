import { InputError } from '../../../errors/errors.ts';
import { rowOf, rowsOf, unpackLearnt } from '../../../neural/learnt.ts';
import { Network, type Plan, planOf } from '../../../neural/network.ts';
import type { Role } from '../../../rules/names.ts';
import type { Leaf } from '../../edge.ts';
import { CHECKED, cluesOf, type Listener, tell } from './clues.ts';
import { Guidance } from './guidance.ts';
import { COMPARED, type LearntGuide, MOST_POSITIONS } from './outputs.ts';

/** A trained guide as plain data. */
export interface GuidePlan extends Plan {
  readonly roles: LearntGuide['roles'];
}

export function unpackGuide(bytes: Uint8Array, file: string): LearntGuide {
  const learnt = unpackLearnt<LearntGuide>(bytes);
  if (!learnt) throw new InputError(`${file} is damaged.`);
  return learnt;
}

export function planOfGuide(learnt: LearntGuide): GuidePlan {
  return { ...planOf(learnt.shape, learnt, MOST_POSITIONS), roles: learnt.roles };
}

/** A small neural network that reads the tagged sentence, and says where each word probably hangs, and as what. */
export class Guide implements Listener {
  private readonly network: Network;
  /** By a role's index, its column, or -1 for a role that is newer than the guide. */
  private readonly columns: readonly number[];
  private readonly checked: number;

  constructor(plan: GuidePlan, roles: readonly Role[]) {
    this.network = new Network(plan);
    this.columns = roles.map(({ name }) => plan.roles.indexOf(name));
    this.checked = rowOf(plan.clues, CHECKED);
  }

  /** The guidance is valid until the next sentence is read. */
  read(size: number, leaves: readonly Leaf[]): Guidance | undefined {
    if (size > MOST_POSITIONS) return undefined;
    const { network } = this;
    network.begin(size);
    for (let at = 0; at < size; at++) network.show(at, this.checked);
    tell(leaves, this);
    network.read();
    return new Guidance(size, leaves, network.output(0), network.compare(0, COMPARED), this.columns);
  }

  reading(at: number, leaf: Leaf): void {
    const rows = (leaf.word.rows ??= rowsOf(this.network.plan.clues, cluesOf(leaf)));
    for (let i = 0; i < rows.length; i++) this.network.show(at, rows[i]);
  }

  clue(at: number, clue: number): void {
    this.network.show(at, rowOf(this.network.plan.clues, clue));
  }
}
