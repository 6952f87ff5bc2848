import { untrack } from 'svelte';
import { engine } from './engine.svelte.ts';

/**
 * An answer from the worker that follows its input and the grammar. One request is under way at a time, and its
 * answer is dropped if the input has changed since, so a stale result never shows. The value stays until the next
 * one arrives. Make it where an effect can be made.
 *
 *     const readings = new Query(() => [word], service.readings);
 */
export class Query<const Input extends readonly unknown[], Result> {
  value = $state.raw<Result>();
  error = $state.raw<Error>();
  pending = $state(false);
  readonly #ask: (...input: Input) => Promise<Result>;
  #wanted: { readonly input: Input; readonly grammar: unknown } | undefined;
  #busy = false;

  /** While `input` gives undefined, nothing is asked and there is no value. */
  constructor(input: () => Input | undefined, ask: (...input: Input) => Promise<Result>) {
    this.#ask = ask;
    $effect.pre(() => {
      const [next, grammar] = [input(), engine.grammar];
      untrack(() => this.#want(grammar && next, grammar));
    });
  }

  #want(input: Input | undefined, grammar: unknown): void {
    const before = this.#wanted;
    const same = before?.input.length === input?.length && before?.input.every((value, i) => value === input?.[i]);
    if (same && before?.grammar === grammar) return;
    this.#wanted = input && { input, grammar };
    if (!input) this.#settle();
    else {
      this.pending = true;
      if (!this.#busy) void this.#run();
    }
  }

  async #run(): Promise<void> {
    this.#busy = true;
    for (let asked; this.#wanted && this.#wanted !== asked;) {
      asked = this.#wanted;
      try {
        const value = await this.#ask(...asked.input);
        if (asked === this.#wanted) this.#settle(value);
      } catch (error) {
        if (asked === this.#wanted) this.#settle(undefined, error instanceof Error ? error : new Error(String(error)));
      }
    }
    this.#busy = false;
  }

  #settle(value?: Result, error?: Error): void {
    this.value = value;
    this.error = error;
    this.pending = false;
  }
}
