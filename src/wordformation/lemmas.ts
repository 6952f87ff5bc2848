import type { Dictionary } from '../morphology/dictionary.ts';
import type { Entry } from '../morphology/entry.ts';

/** Past this many nodes the tree is grown anew, so that memory stays bounded on any amount of text. */
const MAX_NODES = 60_000;
const MAX_CODE = 0xffff;

/** A stem that is made of a branch's letters and an ending. */
export interface Stem {
  readonly rule: number;
  readonly ending: string;
  readonly entry: Entry;
  /** Worked out when it is first met, and false if the word turns out to have no such stem. */
  terminal?: number | false;
}

/** The dictionary's keys that begin with one text. */
export interface Branch {
  readonly key: string;
  readonly letters: string;
  readonly children: (Branch | undefined)[];
  /** By the place of the umlaut. */
  readonly stems: (readonly Stem[] | undefined)[];
  entries: readonly Entry[] | undefined;
}

/** The dictionary as a letter tree, grown as far as it is asked about. */
export class Lemmas {
  private top: Branch | undefined;
  private size = 0;

  constructor(private readonly dictionary: Dictionary) {}

  get root(): Branch {
    if (!this.top || this.size > MAX_NODES) [this.top, this.size] = [this.branch(''), 0];
    return this.top;
  }

  follow(from: Branch, text: string): Branch | undefined {
    let branch = from;
    for (let i = 0; i < text.length; i++) {
      const index = branch.letters.indexOf(text[i]);
      if (index < 0) return undefined;
      branch = branch.children[index] ??= this.branch(branch.key + text[i]);
    }
    return branch;
  }

  /** The words whose lemma ends at a branch. Single forms and words with inner capitals give no stems. */
  entries(branch: Branch): readonly Entry[] {
    return (branch.entries ??= this.dictionary
      .filed(branch.key)
      .filter(({ form, lemma }) => form === undefined && /^\p{L}\p{Ll}+$/u.test(lemma)));
  }

  private branch(key: string): Branch {
    this.size++;
    let letters = '';
    for (let code = 0; code <= MAX_CODE; code = letters.charCodeAt(letters.length - 1) + 1) {
      const next = this.dictionary.keyFrom(key + String.fromCharCode(code));
      if (!next?.startsWith(key)) break;
      letters += next[key.length];
    }
    return { key, letters, children: [], stems: [], entries: undefined };
  }
}
