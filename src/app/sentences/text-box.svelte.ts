import type { Sentence } from '../parsing/sentence.svelte.ts';

/** The box of a text. It folds into one line while something else shows the text, unless the text is being edited. */
class TextBox {
  /** What the folded box says. Whatever shows the text in its place sets this. */
  standIn = $state<string>();
  /** The text, if it is open for editing. Any other, as from a link, finds the box folded. */
  edited = $state<string>();

  folds({ text }: Sentence): boolean {
    return this.standIn !== undefined && this.edited !== text;
  }
}

export const textBoxes = { s: new TextBox(), b: new TextBox() } as const;
