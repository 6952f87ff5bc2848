import type { Beginning, Dictionary } from '../morphology/dictionary.ts';
import type { Entry } from '../morphology/entry.ts';
import { beginsWithLatinLetter, isAllSmall } from '../strings/letters.ts';

/** Past this many nodes the tree is grown anew, so that memory stays bounded on any amount of text. */
const MAX_NODES = 6000;

const NO_ENTRIES: readonly Entry[] = [];

const isPlain = (lemma: string): boolean =>
  beginsWithLatinLetter(lemma) ? isAllSmall(lemma, 1) : /^\p{L}\p{Ll}+$/u.test(lemma);

/** A stem that is made of a branch's letters and an ending. */
export interface Stem {
  readonly rule: number;
  readonly ending: string;
  readonly entry: Entry;
  /** Worked out when it is first met, and false if the word turns out to have no such stem. */
  terminal: number | false | undefined;
}

/** The dictionary's keys that begin with one text. */
export interface Branch extends Beginning {
  readonly key: string;
  /** The letters that have been tried after it, and what each led to. */
  letters: string;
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
    if (!this.top || this.size > MAX_NODES) {
      const { compiled, written } = this.dictionary.keyTree;
      [this.top, this.size] = [this.branch('', compiled, written), 0];
    }
    return this.top;
  }

  follow(from: Branch, text: string): Branch | undefined {
    let branch: Branch | undefined = from;
    for (let i = 0; branch && i < text.length; i++) {
      const index: number = branch.letters.indexOf(text[i]);
      branch = index < 0 ? this.grow(branch, text[i]) : branch.children[index];
    }
    return branch;
  }

  /** The words whose lemma ends at a branch. Single forms and words with inner capitals give no stems. */
  entries(branch: Branch): readonly Entry[] {
    if (!branch.compiled?.isWhole() && !branch.written?.isWhole()) return NO_ENTRIES;
    return (branch.entries ??= this.dictionary
      .filed(branch.key, branch.compiled)
      .filter(({ form, lemma }) => form === undefined && isPlain(lemma)));
  }

  private grow(parent: Branch, letter: string): Branch | undefined {
    const compiled = parent.compiled?.after(letter.charCodeAt(0));
    const written = parent.written?.after(letter.charCodeAt(0));
    const child = (compiled ?? written) && this.branch(parent.key + letter, compiled, written);
    parent.letters += letter;
    parent.children.push(child);
    return child;
  }

  private branch(key: string, compiled: Branch['compiled'], written: Branch['written']): Branch {
    this.size++;
    return { key, compiled, written, letters: '', children: [], stems: [], entries: undefined };
  }
}
