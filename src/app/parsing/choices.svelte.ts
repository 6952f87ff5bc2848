import { type Pin, replaces } from '../../pins/pin.ts';
import { runsOf } from '../../school/text.ts';
import type { Changes, Link } from '../link/link.svelte.ts';
import { carried, type Mark, type Marks, moved, onlyPlace, type Range, readMarks, writeMarks } from './marks.ts';
import type { Passage } from './service.ts';

/** These change places where a sentence changes its voice. */
const BOUND_TO_VOICE = ['subject', 'accusative', 'Subject', 'AccObject'];

function markOf({ tokens, host, ...said }: Pin, { parse, sentences, index }: Passage): Mark {
  const { start } = sentences[index];
  const range = ([first, last]: readonly number[]): Range => [
    start + parse!.tokens[first].start,
    start + parse!.tokens[last].end,
  ];
  return { ...said, ranges: runsOf(tokens).map(range), ...(host !== undefined && { host: range([host, host]) }) };
}

/** The pins of a sentence, on the same words in a rephrasing of it. */
export function inherited(source: Passage | undefined, text: string, otherVoice: boolean): Mark[] {
  return (source?.pins ?? []).flatMap(({ pin, unmet }) => {
    if (unmet || pin.function === 'predicate') return [];
    const kept = otherVoice && BOUND_TO_VOICE.includes(pin.function ?? '') ? { tokens: pin.tokens } : pin;
    return (
      moved({ ...markOf(kept, source!), inherited: true }, (range) => onlyPlace(source!.text.slice(...range), text)) ??
      []
    );
  });
}

/** The pins and the chosen trees of all sentences of a text: the link parameters `s.pins` and `s.tree`. */
export class Choices {
  readonly #link: Link;
  readonly #names: { readonly pins: string; readonly trees: string };
  readonly #text: () => string;
  readonly #pinsParameter = $derived.by(() => this.#link.get(this.#names.pins));
  readonly #treesParameter = $derived.by(() => this.#link.get(this.#names.trees));
  readonly #pins: Marks = $derived.by(() => readMarks(this.#pinsParameter, this.#text()));
  readonly #trees: Marks = $derived.by(() => readMarks(this.#treesParameter, this.#text()));

  readonly pins: readonly Mark[] = $derived(this.#pins.marks);
  readonly trees: readonly Mark[] = $derived(this.#trees.marks);
  readonly trouble: Marks['trouble'] = $derived(this.#pins.trouble ?? this.#trees.trouble);

  constructor(link: Link, key: string, text: () => string) {
    this.#link = link;
    this.#names = { pins: `${key}.pins`, trees: `${key}.tree` };
    this.#text = text;
  }

  /** The parameters as they are to be with another text. */
  after(text: string): Changes {
    const before = this.#text();
    return this.#changes(carried(this.pins, before, text), carried(this.trees, before, text), text);
  }

  /** The parameters with a pin more, which takes the place of another on its words. */
  with(pin: Pin, passage: Passage): Changes {
    const mark = markOf(pin, passage);
    const old = (passage.pins ?? []).flatMap((placed) => (replaces(pin, placed.pin) ? placed.mark : []));
    return this.#changes([...this.#others([...old, mark]), mark], this.#elsewhere(passage));
  }

  without(mark: Mark, passage: Passage): Changes {
    return this.#changes(this.#others([mark]), this.#elsewhere(passage));
  }

  /** The parameters with this tree for the sentence that is shown, or with none. */
  holding(tree: string | undefined, passage: Passage): Changes {
    const { start, end } = passage.sentences[passage.index];
    const own: Mark[] = tree === undefined ? [] : [{ ranges: [[start, end]], tree }];
    return { [this.#names.trees]: writeMarks([...this.#elsewhere(passage), ...own], this.#text()) };
  }

  #others(marks: readonly Mark[]): Mark[] {
    const gone = marks.map((mark) => writeMarks([mark], ''));
    return this.pins.filter((mark) => !gone.includes(writeMarks([mark], '')));
  }

  /** The trees of the other sentences. */
  #elsewhere({ sentences, index }: Passage): Mark[] {
    const { start, end } = sentences[index];
    return this.trees.filter(({ ranges: [range] }) => range[1] <= start || end <= range[0]);
  }

  #changes(pins: readonly Mark[], trees: readonly Mark[], text = this.#text()): Changes {
    return { [this.#names.pins]: writeMarks(pins, text), [this.#names.trees]: writeMarks(trees, text) };
  }
}
