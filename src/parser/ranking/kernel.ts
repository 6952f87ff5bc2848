import { instantiate } from '../../neural/wasm.ts';
import { read, type Layout } from '../../rules/record.ts';
import { ahead } from '../../source/ahead.ts';
import type { GrammarSource } from '../../source/source.ts';
import type { Outcome, State, States } from '../state.ts';
import type { Atom } from './atoms.ts';
import { describe, GIVEN } from './features.ts';
import { ASSOCIATIONS_AT, kernelCode, textsOf, WEIGHTS_AT } from './kernel-code.ts';
import type { Templates } from './templates.ts';
import type { Model } from './weights.ts';

/** More than nearly any sentence has. */
const MOST_STATES = 8192;

type Step = (head: number, mod: number, result: number, counted: number) => number;

/**
 * Weighs the features of a step in WebAssembly that is written for the grammar's templates. That takes a third of the
 * time, and needs no warming up. It is for stored weights, of which it keeps a copy.
 */
export class Kernel {
  /** The caller fills in the places. */
  readonly values: Int32Array;
  private readonly memory: Int32Array;
  private readonly unary: Step;
  private readonly binary: Step;
  private readonly unit: number;
  private readonly layout: Layout;
  private readonly texts: readonly Atom[];
  /** In integers: where the copies of the states begin, and the size of each. */
  private readonly first: number;
  private readonly stride: number;

  private constructor(
    { ranker, associations }: Model,
    private readonly templates: Templates,
    private readonly states: States,
    files: GrammarSource['files'],
  ) {
    this.unit = ranker.unit;
    this.layout = states.grammar.names.layout;
    this.texts = textsOf(templates);
    this.first = ASSOCIATIONS_AT / 4 + associations.table.length;
    this.stride = this.layout.size + 1 + this.texts.length;
    const memory = 4 * (this.first + MOST_STATES * this.stride);
    const sizes = { record: this.layout.size, associations: associations.table.length, memory };
    const code = ahead(files, `kernel ${sizes.associations}`, () => kernelCode(templates, sizes));
    const { unary, binary, buffer } = instantiate<Record<'unary' | 'binary', Step>>(code);
    [this.unary, this.binary] = [unary, binary];
    this.memory = new Int32Array(buffer);
    this.values = this.memory.subarray(0, GIVEN.length);
    new Int8Array(buffer).set(ranker.values, WEIGHTS_AT);
    this.memory.set(associations.table, ASSOCIATIONS_AT / 4);
  }

  /** None for weights that are being trained, or where WebAssembly is missing or a page's policy forbids it. */
  static of(model: Model, templates: Templates, states: States, files: GrammarSource['files']): Kernel | undefined {
    if (!(model.ranker.values instanceof Int8Array)) return undefined;
    try {
      return new Kernel(model, templates, states, files);
    } catch {
      return undefined;
    }
  }

  /** Whether it has room for the states that there are. */
  get fits(): boolean {
    return this.states.count <= MOST_STATES;
  }

  sum({ rule, role, state }: Outcome, head: State, mod: State): number {
    describe(this.values, rule.hash, role ? role.hash : 0, rule.head);
    const counted = role && this.templates.counted[role.index] ? 1 : 0;
    const first = this.address(head);
    const second = this.address(mod);
    const result = this.address(state);
    const sum =
      rule.daughters.length === 1
        ? this.unary(first, second, result, counted)
        : this.binary(first, second, result, counted);
    return sum * this.unit;
  }

  private address(state: State): number {
    const at = this.first + state.id * this.stride;
    if (!state.copied) this.copy(state, at);
    return 4 * at;
  }

  private copy(state: State, at: number): void {
    const { memory, texts } = this;
    const { size, strings } = this.layout;
    const { data } = this.states;
    for (let i = 0; i < size; i++) memory[at + i] = data[state.offset + i];
    memory[at + size] = state.category.hash;
    for (let i = 0; i < texts.length; i++) {
      memory[at + size + 1 + i] = strings.hash(read(texts[i].attribute!, data, state.offset), texts[i].ending);
    }
    state.copied = true;
  }
}
