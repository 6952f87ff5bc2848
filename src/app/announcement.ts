import type { Component } from 'svelte';
import type { Drawing } from '../drawing/drawing.ts';
import type { Sentence, Writer } from './parsing/sentence.svelte.ts';

/** By the code of the interface language. */
export type Label = Readonly<Record<'en' | 'de', string>>;

/** Whom the page speaks to. The values of the link parameter `mode`. */
export const MODES = ['school', 'linguistics'] as const;
export type Mode = (typeof MODES)[number];

/** In each mode, a pane is `shown` from the start, or `offered` by a button. Where it is neither, it is under More. */
export type Standing = Readonly<Partial<Record<Mode, 'shown' | 'offered'>>>;

/** Written `() => import('./WordsView.svelte')`, so that the component is no part of the first download. */
export type Lazy = () => Promise<{ readonly default: Component }>;

/** A whole page beside the Sentences view. */
export interface View {
  /** Its value in the link parameter `view`. */
  readonly name: string;
  readonly label: Label;
  readonly load: Lazy;
  /** The modes whose header links to it; by default both. A link opens it in any mode. */
  readonly modes?: readonly Mode[];
  /** Whether the link holds all that it needs. It then opens without the grammar, which is not even fetched. */
  readonly selfContained?: () => boolean;
}

type SentencePart = Component<{ sentence: Sentence }>;
/**
 * `largest` is the scale of the trees. `room` is the pane's share of the window in pixels, for one sentence: all the
 * width, and a height that it should fill in a presentation and may exceed otherwise.
 */
export type TreeNeighbour = Component<{ sentence: Sentence; largest: number; room: Size }>;
export interface Size {
  readonly width: number;
  readonly height: number;
}
export type Side = 'aboveTrees' | 'belowTrees';

/** Something that the Sentences view shows of each sentence, beside the trees or without them. */
export interface Pane {
  /** Its value in the link parameter `show`. */
  readonly name: string;
  readonly label: Label;
  readonly modes: Standing;
  /** Whether the grammar in use has what it needs; by default it has. */
  readonly available?: () => boolean;
  readonly side: Side;
  /** With `load`, it is no part of the first download. */
  readonly component: TreeNeighbour | { readonly load: () => Promise<{ readonly default: TreeNeighbour }> };
  /** What it adds to an exported picture, on its side of the trees of `sentence`. */
  readonly picture?: (sentence: Sentence, exported: readonly Sentence[]) => Drawing | Promise<Drawing> | undefined;
}

/** The places where a feature can put a component. */
export interface Slots {
  /** In the header of every view. */
  readonly menu?: Component;
  /** In the toolbar of the Sentences view. */
  readonly tool?: Component;
  /** Between the toolbar and the sentences. */
  readonly banner?: Component;
  /** Between a sentence and its verdict. */
  readonly beforeVerdict?: SentencePart;
  readonly afterVerdict?: SentencePart;
  /** A control of the derivation: after the verdict, or on a phone in the derivation's caption. */
  readonly ofDerivation?: SentencePart;
  readonly belowInput?: SentencePart;
  readonly aboveTrees?: TreeNeighbour;
  readonly belowTrees?: TreeNeighbour;
  /** In the margin, while no node is selected. */
  readonly note?: Component;
  /** In place of the notes, for the sentence that has the selected node. */
  readonly selection?: SentencePart;
}

/**
 * What a folder adds to the page: the default export of its feature.ts, which main.ts finds. Nothing else imports
 * from such a folder, so it can be deleted whole.
 */
export interface Feature {
  /** Where several features stand in one place, the lowest comes first. */
  readonly order: number;
  readonly view?: View;
  readonly pane?: Pane | readonly Pane[];
  readonly slots?: Slots;
  /** Stands above every view, once the grammar has arrived. */
  readonly notice?: Lazy;
  /** The ids of the nodes whose rule stands out. */
  readonly accented?: (sentence: Sentence) => ReadonlySet<number>;
  /** The ids of the nodes that are shaded in the derivation. */
  readonly shaded?: (sentence: Sentence) => ReadonlySet<number>;
  readonly writer?: Writer;
  /** Whether the worker searches each finished sentence for errors, or is about to. */
  readonly checks?: () => boolean;
}
