import { untrack } from 'svelte';
import type { Pin } from '../../pins/pin.ts';
import type { Analysis, DerivationNode, Parse } from '../../trees/analysis.ts';
import { engine } from '../engine/engine.svelte.ts';
import { Query } from '../engine/query.svelte.ts';
import type { Changes, Link } from '../link/link.svelte.ts';
import { Choices, inherited } from './choices.svelte.ts';
import type { Placed } from './marked-parse.ts';
import { ANALYSES, type Mark, treeFor } from './marks.ts';
import { nodesOf, stepsOf } from './nodes.ts';
import type { Passage } from './service.ts';

/** Characters in a text on the page: about a hundred pages. */
export const MAX_TEXT = 200_000;

/** After this many milliseconds without a key, a sentence is taken as meant. */
const TYPING_PAUSE = 800;

export const parser = engine.service<typeof import('./service.ts')>('parsing');

/** Words, and the node over them if it is one. */
export interface Focus {
  readonly id?: number;
  readonly from: number;
  readonly to: number;
}

/** Makes the second text from the first, in place of the link parameter `b`. */
export interface Writer {
  /** Whether the link asks for it. */
  readonly writing: boolean;
  /** The text, with its best analysis where that came along. */
  readonly result: { readonly text?: string; readonly passage?: Passage } | undefined;
  readonly pending: boolean;
  /** Whether the first text is being typed. */
  readonly following: boolean;
  /** Works ahead on a parse of the first text that is about to be shown, so that both change in one frame. */
  prepare(parse: Parse): Promise<unknown>;
  /** Takes its request out of the link. */
  stop(): void;
}

type Request = [text: string, index: number, analyses: number, pins: readonly Mark[], trees: readonly Mark[]];

/** What belongs to one tree, and is void in another. */
const IN_TREE = { analysis: undefined, node: undefined, fold: undefined, step: undefined };

/** One of the two texts on the page. Its parameters are `s` and `s.…`, or `b` and `b.…`. */
export class Sentence {
  readonly #link: Link;
  readonly #writer: () => Writer | undefined;
  readonly #writtenBy: Writer | undefined = $derived.by(() => (this.key === 'b' ? this.#writer() : undefined));
  readonly #source: Sentence | undefined;
  readonly #query: Query<Request, Passage>;
  #answered: { readonly request: Request; readonly grammar: unknown; readonly passage: Passage } | undefined;
  /** Where the user is typing, until the sentence at that place is known. */
  #caret: { readonly text: string; readonly offset: number } | undefined;

  #pause: ReturnType<typeof setTimeout> | undefined;
  #typing = $state(false);

  /** What the pointer or the keyboard is on. */
  pointed = $state.raw<Focus>();

  /** The tokens that the panel for pins was opened with, while it is open. */
  correcting = $state.raw<readonly number[]>();

  readonly choices: Choices;
  readonly text: string = $derived.by(() => {
    const text = this.#writtenBy ? this.#writtenBy.result?.text : this.#link.get(this.key);
    return (text ?? '').replace(/\r\n?/g, '\n');
  });
  readonly tooLong: boolean = $derived(this.text.length > MAX_TEXT);
  /** The index of the sentence to show. */
  readonly wanted: number = $derived((this.#number('sentence') ?? 1) - 1);
  /** The text as it was last parsed, which is behind `text` for a moment after a keystroke. */
  readonly passage: Passage | undefined = $derived.by(() => this.#query.value);
  readonly parse: Parse | undefined = $derived(this.passage?.parse);
  readonly #inherited: readonly Mark[] = $derived.by(() => {
    const otherVoice = ['passive', 'active'].includes(this.#link.get('as') ?? '');
    return this.#writtenBy ? inherited(this.#source?.passage, this.text, otherVoice) : [];
  });
  readonly #inheritance: string = $derived(JSON.stringify(this.#inherited));
  /** A rephrasing also has the pins of its source. Its own come first, and so they win. */
  readonly #marks: readonly Mark[] = $derived.by(() => [...this.choices.pins, ...JSON.parse(this.#inheritance)]);
  /** The pins of the sentence that is shown. */
  readonly pins: readonly Placed[] = $derived(this.passage?.pins?.filter(({ mark }) => !mark.inherited) ?? []);
  /** The signature of the tree that the link holds for this sentence. */
  readonly #held: string | undefined = $derived.by(() => {
    const stretch = this.passage?.sentences[this.passage.index];
    return stretch && treeFor(this.choices.trees, stretch);
  });
  /** Whether the grammar no longer gives that tree. */
  readonly lost: boolean = $derived(!!this.#held && this.passage?.lost?.signature === this.#held);
  /** From 0. */
  readonly analysisIndex: number = $derived.by(() => {
    const { signatures = [], lost } = this.passage ?? {};
    if (this.#held) return this.lost ? lost!.nearest : Math.max(0, signatures.indexOf(this.#held));
    return Math.max(0, Math.min(this.#number('analysis') ?? 1, signatures.length) - 1);
  });
  readonly analysis: Analysis | undefined = $derived(this.parse?.analyses[this.analysisIndex]);
  /** Unasked, they are listed only when another analysis than the best is shown. */
  readonly showsDifferences: boolean = $derived(
    this.parse?.analyses.length !== 1 && (this.#number('differences') ?? this.analysisIndex) > 0,
  );
  readonly nodes: ReadonlyMap<number, DerivationNode> = $derived(nodesOf(this.analysis?.derivation));
  readonly selected: DerivationNode | undefined = $derived(this.nodes.get(this.#number('node') ?? -1));
  readonly #folds: string | undefined = $derived(this.#get('fold'));
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- it is derived anew, never changed
  readonly folded: ReadonlySet<number> = $derived(new Set(this.#folds?.match(/\d+/g)?.map(Number)));
  readonly steps: readonly DerivationNode[] = $derived(stepsOf(this.analysis?.derivation));
  /** How many of the steps have been taken, while the user steps through them. */
  readonly step: number | undefined = $derived.by(() => {
    const step = this.#number('step');
    return step === undefined || !this.analysis ? undefined : Math.min(step, this.steps.length);
  });

  /** `writer` gives the one that is at work, if any is. It writes from `source`. */
  constructor(
    link: Link,
    readonly key: 's' | 'b',
    writer: () => Writer | undefined,
    source?: Sentence,
  ) {
    this.#link = link;
    this.#writer = writer;
    this.#source = source;
    this.choices = new Choices(link, key, () => this.text);
    // While the user types, only the best analysis is worked out.
    this.#query = new Query<Request, Passage>(
      () =>
        this.text.trim() === '' || this.tooLong
          ? undefined
          : [this.text, this.wanted, this.#hurried ? 1 : ANALYSES, this.#marks, this.choices.trees],
      (...request) => this.#read(request),
    );
    // Pins say only part of a tree. The link holds all of it, so that other weights cannot change the rest.
    $effect.pre(() => {
      const unheld = this.pins.length > 0 && !this.#held && !this.choices.trouble;
      if (unheld && !this.#query.pending && !this.typing) untrack(() => link.set(this.holding));
    });
    $effect.pre(() => {
      const { passage } = this;
      this.pointed = undefined;
      if (!passage || passage.text !== this.#caret?.text) return;
      this.#caret = undefined;
      untrack(() => this.#set({ sentence: passage.index > 0 ? passage.index + 1 : undefined }));
    });
  }

  /** Whether a key changed the text a moment ago. */
  get #hurried(): boolean {
    return this.#typing || !!this.#writtenBy?.following;
  }

  /** The same, until the analyses that were put off have arrived. */
  get typing(): boolean {
    return this.#hurried || !!this.passage?.hasty;
  }

  get pending(): boolean {
    return this.#query.pending || !!this.#writtenBy?.pending;
  }

  /** Why there is no tree, if the cause is a limit or a fault. */
  get refusal(): string | undefined {
    return this.passage?.refusal ?? this.#query.error?.message;
  }

  /** The changes that make a link hold the tree that is shown, by its content. */
  get holding(): Changes {
    const { passage, analysisIndex } = this;
    if (passage?.text !== this.text || passage.parse?.status !== 'complete' || this.lost) return {};
    return this.choices.holding(passage.signatures?.[analysisIndex], passage);
  }

  /** Changes the text, and shows the sentence at `caret`, or else the first. */
  type(text: string, caret?: number): void {
    this.#caret = caret === undefined ? undefined : { text, offset: caret };
    this.#typing = caret !== undefined;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => (this.#typing = false), TYPING_PAUSE);
    const choices = this.choices.after(text);
    // Typing over a writer's text stops it. Typing in its source changes it, so what was chosen in its trees is void.
    if (this.#writtenBy) this.#writtenBy.stop();
    else if (this.#writer()) this.#link.set(this.#link.without('b.'));
    this.#link.set({ ...this.#link.without(`${this.key}.`), ...choices, [this.key]: text, lesson: undefined });
    this.correcting = undefined;
  }

  pickSentence(index: number): void {
    this.#caret = undefined;
    this.correcting &&= [];
    this.#link.set({ ...this.#link.without(`${this.key}.`), ...this.choices.after(this.text) });
    this.#set({ sentence: index > 0 ? index + 1 : undefined });
  }

  pickAnalysis(index: number): void {
    if (this.passage?.text !== this.text) return;
    this.#set(IN_TREE);
    this.#link.set(this.choices.holding(this.passage.signatures?.[index], this.passage));
    // The list must not vanish under the hand that goes back to the first analysis.
    if (this.#get('differences') === undefined) this.showDifferences(true);
  }

  /** Opens the panel in which the user says what these tokens are. Without any, it closes. */
  correct(tokens: readonly number[] | undefined): void {
    this.correcting = tokens;
    if (tokens) this.select(undefined);
  }

  pin(pin: Pin): void {
    if (this.passage?.text === this.text) this.#change(this.choices.with(pin, this.passage));
  }

  /** `index` counts in `pins`. */
  unpin(index: number): void {
    if (this.passage?.text === this.text) this.#change(this.choices.without(this.pins[index].mark, this.passage));
  }

  showDifferences(shown: boolean): void {
    this.#set({ differences: Number(shown) });
  }

  /** One node on the page is selected at a time. */
  select(id: number | undefined): void {
    this.#link.set({ 's.node': undefined, 'b.node': undefined });
    this.#set({ node: id });
  }

  toggleFold(id: number): void {
    const others = [...this.folded].filter((other) => other !== id);
    this.#set({ fold: (this.folded.has(id) ? others : [...others, id]).join() || undefined });
  }

  /** One sentence is stepped through at a time, since the arrow keys do it. */
  stepTo(step: number | undefined): void {
    this.#link.set({ 's.step': undefined, 'b.step': undefined });
    this.#set({ step: step === undefined ? undefined : Math.max(0, Math.min(this.steps.length, step)) });
  }

  zoomOf(pane: string): number | undefined {
    const percent = Number(this.#get(`zoom.${pane}`));
    return percent > 0 ? percent / 100 : undefined;
  }

  setZoom(pane: string, scale: number | undefined): void {
    this.#set({ [`zoom.${pane}`]: scale && Number((scale * 100).toFixed(1)) });
  }

  /** The browser's Back button undoes it. */
  #change(choices: Changes): void {
    this.#link.go(choices);
    this.#set(IN_TREE);
  }

  async #read(request: Request): Promise<Passage> {
    const [text, index, analyses, pins, trees] = request;
    const known = this.#writtenBy?.pending ? undefined : this.#writtenBy?.result?.passage;
    if (known?.text === text && known.index === index && analyses === 1 && pins.length + trees.length === 0)
      return known;
    // To choose among the analyses that are there takes no new parse.
    const { grammar } = engine;
    const last = this.#answered;
    if (last && last.grammar === grammar && request.slice(0, -1).every((value, i) => value === last.request[i])) {
      const stretch = last.passage.sentences[last.passage.index];
      const tree = stretch && treeFor(trees, stretch);
      if (tree && last.passage.signatures?.includes(tree)) return last.passage;
    }
    const caret = this.#caret?.text === text ? this.#caret.offset : undefined;
    const passage = await parser.read(text, index, analyses, caret, { pins, trees });
    if (!this.#source && this.#typing && passage.parse) await this.#writer()?.prepare(passage.parse);
    this.#answered = { request, grammar, passage };
    return passage;
  }

  #get(name: string): string | undefined {
    return this.#link.get(`${this.key}.${name}`);
  }

  #number(name: string): number | undefined {
    return this.#link.number(`${this.key}.${name}`);
  }

  #set(changes: Changes): void {
    this.#link.set(Object.fromEntries(Object.entries(changes).map(([name, value]) => [`${this.key}.${name}`, value])));
  }
}
