import type { Rows } from './rows.ts';

/** The dictionary's keys that begin with one text: a branch of its letter tree. */
export class Beginning {
  constructor(
    readonly text: string,
    /** Of the compiled entries, and of those in the lexicon files. One of them is there. */
    readonly compiled: Rows | undefined,
    private readonly written: Rows | undefined,
  ) {}

  /** Whether the text is a key itself. */
  get isWhole(): boolean {
    return !!(this.compiled?.isWhole() || this.written?.isWhole());
  }

  following(letters: string): Beginning | undefined {
    if (letters === '') return this;
    const compiled = this.compiled?.following(letters);
    const written = this.written?.following(letters);
    return (compiled ?? written) && new Beginning(this.text + letters, compiled, written);
  }
}
