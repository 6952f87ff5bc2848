import type { Sentence } from '../parsing/sentence.svelte.ts';
import { workspace } from '../workspace.svelte.ts';

/** A change to a text, which can be taken back while the text is as it left it. */
interface Step {
  readonly before: string;
  readonly after: string;
  readonly index: number;
  /** The words that it changed. None where it changed the whole text. */
  readonly words?: readonly [string, string];
}

/** Whether repairs are shown only when asked for. */
export const isHidden = (): boolean => workspace.link.get('repairs') === 'hidden';
export const setHidden = (hidden: boolean): void => workspace.link.set({ repairs: hidden ? 'hidden' : undefined });

/** The repairs that were applied to one of the two texts. */
export class Editing {
  #steps = $state.raw<readonly Step[]>([]);

  constructor(private readonly sentence: () => Sentence) {}

  get last(): Step | undefined {
    const step = this.#steps.at(-1);
    return step?.after === this.sentence().text ? step : undefined;
  }

  apply(after: string, words?: Step['words']): void {
    const { text: before, wanted: index } = this.sentence();
    this.#steps = [...(this.last ? this.#steps : []), { before, after, index, words }];
    workspace.link.go({});
    this.#write(after, index);
  }

  undo(): void {
    const { last } = this;
    if (!last) return;
    this.#steps = this.#steps.slice(0, -1);
    this.#write(last.before, last.index);
  }

  #write(text: string, index: number): void {
    this.sentence().type(text);
    this.sentence().pickSentence(index);
  }
}
