import type { Attribute, Strings } from '../../rules/record.ts';
import type { State, States } from '../state.ts';

export const OWNERS = ['head', 'mod', 'result', 'same', 'shared'] as const;

/** An attribute of a record, or its category. With `ending`, only so many of a text's last letters. */
export interface Atom {
  readonly owner: (typeof OWNERS)[number];
  readonly attribute: Attribute | undefined;
  readonly ending: number;
}

/** Indices into OWNERS. */
const [MOD, RESULT, SAME] = [1, 2, 3];
/** In place of a word of the record. */
const CATEGORY = -1;
/** In place of the ending of what is no text. */
const BITS = -1;
const ATOM_SIZE = 6;

/** Reads some atoms from the states of a step. */
export class AtomReader {
  /** For each atom: its place among the values, its owner, its word, shift and mask, and its ending. */
  private readonly program: Int32Array;
  private readonly strings: Strings;

  constructor(
    atoms: readonly Atom[],
    places: readonly number[],
    private readonly states: States,
    private readonly values: Int32Array,
  ) {
    this.strings = states.grammar.names.layout.strings;
    this.program = new Int32Array(atoms.length * ATOM_SIZE);
    atoms.forEach(({ owner, attribute, ending }, i) => {
      const { kind, word = CATEGORY, shift = 0, mask = 0 } = attribute ?? {};
      const letters = kind === 'text' || kind === 'list' ? ending : BITS;
      this.program.set([places[i], OWNERS.indexOf(owner), word, shift, mask, letters], i * ATOM_SIZE);
    });
  }

  read(head: State, mod: State, result: State): void {
    const { program, values } = this;
    for (let at = 0; at < program.length; at += ATOM_SIZE) {
      const owner = program[at + 1];
      let value = this.valueIn(owner === MOD ? mod : owner === RESULT ? result : head, at);
      if (owner >= SAME) {
        const other = this.valueIn(mod, at);
        value = (owner === SAME ? value === other : (value & other) !== 0) ? 1 : 0;
      }
      values[program[at]] = value;
    }
  }

  private valueIn(state: State, at: number): number {
    const { program } = this;
    if (program[at + 2] === CATEGORY) return state.category.hash;
    const bits = (this.states.data[state.offset + program[at + 2]] >> program[at + 3]) & program[at + 4];
    return program[at + 5] === BITS ? bits : this.strings.hash(bits, program[at + 5]);
  }
}
