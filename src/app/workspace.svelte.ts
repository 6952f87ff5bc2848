import { untrack } from 'svelte';
import { MediaQuery } from 'svelte/reactivity';
import grammars from 'virtual:grammars';
import { GrammarError } from '../errors/errors.ts';
import type { Glossary } from '../rules/term.ts';
import type { GrammarSource } from '../source/source.ts';
import { Topology } from '../trees/topology.ts';
import {
  type Feature,
  type Mode,
  MODES,
  type Pane,
  type Side,
  type Slots,
  type Standing,
  type View,
} from './announcement.ts';
import { download } from './engine/download.ts';
import { engine } from './engine/engine.svelte.ts';
import { type Changes, Link } from './link/link.svelte.ts';
import { Sentence, type Writer } from './parsing/sentence.svelte.ts';
import { type Preference, Preferences } from './preferences.svelte.ts';
import { rooted } from './rooted.svelte.ts';

/** The view that a link opens unless it names another. */
export const HOME = 'sentences';

/** The panes that the Sentences view has of its own. */
export const TREES = ['derivation', 'flattened'] as const;
const TREE_MODES: Standing = { linguistics: 'shown' };

export const GRAMMAR_NAMES = Object.keys(grammars);
export const DEFAULT_GRAMMAR = 'de';

/** The first candidate that is one of the choices. */
function oneOf<Choice extends string>(choices: readonly Choice[], ...candidates: unknown[]): Choice | undefined {
  return candidates.find((candidate): candidate is Choice => choices.includes(candidate as Choice));
}

const grammarOf = (link: Link): string => oneOf(GRAMMAR_NAMES, link.get('g')) ?? DEFAULT_GRAMMAR;

/** An address without a text opens with the grammar's first example. */
function addOpening(link: Link): void {
  if (link.get('s') !== undefined) return;
  const { opening } = grammars[grammarOf(link)];
  const compares = link.get('b') !== undefined || link.get('as') !== undefined;
  link.set(compares ? { s: opening.s } : opening);
}

/** The parameters that make sense only where trees are shown. */
const OF_TREES = ['list', 'names', 'lesson', ...['node', 'fold', 'step'].flatMap((name) => [`s.${name}`, `b.${name}`])];

/**
 * The remembered mode goes into the link, so that others see the same. It does not overrule a link that was made to
 * show something: where the page wrote one without a mode, the trees were on screen.
 */
function addMode(link: Link, versioned: boolean, remembered: unknown): void {
  const decided = versioned || ['mode', 'embed', ...OF_TREES].some((name) => link.get(name) !== undefined);
  if (remembered === 'school' && !decided) link.set({ mode: remembered });
}

/** The state of the page. Nearly all of it is derived from the link, and is changed by changing the link. */
class Workspace {
  readonly #preferences = new Preferences();
  readonly link = new Link((link, versioned) => {
    addMode(link, versioned, this.#preferences.get('mode'));
    addOpening(link);
  });
  readonly #prefersDark = new MediaQuery('prefers-color-scheme: dark');

  /** In their order. They depend on the workspace, so they are handed to it when the page starts. */
  features = $state.raw<readonly Feature[]>([]);
  readonly views: readonly View[] = $derived(this.features.flatMap(({ view }) => view ?? []));
  readonly addedPanes: readonly Pane[] = $derived(
    this.features.flatMap(({ pane }) => pane ?? []).filter(({ available }) => available?.() ?? true),
  );
  readonly #writer: Writer | undefined = $derived(this.features.find(({ writer }) => writer?.writing)?.writer);

  /** The name of the open view. */
  readonly view = $derived(this.views.find(({ name }) => name === this.link.get('view'))?.name ?? HOME);
  readonly embedded = $derived(this.link.get('embed') === '1');
  readonly presenting = $derived(this.link.get('present') === '1');
  readonly locale: 'de' | 'en' = $derived(
    oneOf(['de', 'en'], this.link.get('lang'), this.#preferences.get('lang'), navigator.language.slice(0, 2)) ?? 'en',
  );
  readonly theme = $derived(
    oneOf(['light', 'dark'], this.link.get('theme'), this.#preferences.get('theme')) ??
      (this.#prefersDark.current ? 'dark' : 'light'),
  );
  readonly mode: Mode = $derived(oneOf(MODES, this.link.get('mode')) ?? 'linguistics');
  readonly school = $derived(this.mode === 'school');
  /** Every pane, with its standing in this mode. The trees come first for linguists, and last at school. */
  readonly paneChoices = $derived.by(() => {
    const trees = TREES.map((name) => ({ name, modes: TREE_MODES }));
    const all = this.school ? [...this.addedPanes, ...trees] : [...trees, ...this.addedPanes];
    return all.map(({ name, modes }) => ({ name, standing: modes[this.mode] }));
  });
  readonly #paneNames = $derived(this.paneChoices.map(({ name }) => name));
  /** A grammar without school terms still has its flattened tree. */
  readonly #usualPanes = $derived(
    this.paneChoices.flatMap(({ name, standing }) => (standing === 'shown' ? name : [])).join() || 'flattened',
  );
  /** A link that asks only for panes which this grammar lacks shows the usual ones. */
  readonly #shown = $derived.by(() => {
    const asked = this.link.get('show');
    const met = asked === '' || asked?.split(',').some((name) => this.#paneNames.includes(name));
    return met ? asked! : this.#usualPanes;
  });
  /** The names of the panes that are shown. */
  readonly panes = $derived(this.#paneNames.filter((pane) => this.#shown.split(',').includes(pane)));
  readonly showsTrees = $derived(TREES.some((tree) => this.panes.includes(tree)));
  /** Whether trees are set as indented lists, if the user has said. */
  readonly listed = $derived(this.link.number('list') === undefined ? undefined : this.link.get('list') !== '0');
  /** Whether nodes have their names in full: Noun phrase for NP. */
  readonly spelledOut = $derived(this.link.get('names') === '1' || (this.school && this.link.get('names') !== '0'));

  /** The folder's name, which is also the code of the language that it describes. */
  readonly grammarName = $derived(grammarOf(this.link));
  /** What a named view needs is known once the features are there. */
  readonly needsGrammar = $derived(
    this.link.get('view') === undefined ||
      (this.features.length > 0 && !this.views.find(({ name }) => name === this.view)?.selfContained?.()),
  );
  #opened: string | undefined;
  /** The grammar as it is shipped, once it is in use. `engine.load` puts another in its place. */
  builtIn = $state.raw<GrammarSource>();
  /** The share of the grammar that has been fetched. */
  progress = $state(0);
  /** Why the grammar could not be loaded. */
  failure = $state<string>();
  /** Why something that the user just tried did not work. It is shown until it is dismissed. */
  complaint = $state<string>();

  /** The fields of the grammar in use. The worker has read the same file, so it has no fault. */
  readonly topology: Topology = $derived(new Topology(engine.grammar?.source.files ?? {}, () => this.glossary));

  readonly first = new Sentence(this.link, 's', () => this.#writer);
  readonly second = new Sentence(this.link, 'b', () => this.#writer, this.first);
  readonly sentences = [this.first, this.second] as const;
  /** Whether the link asks for a second sentence, even one that is empty or cannot be made. */
  readonly compares = $derived(this.link.get('b') !== undefined || !!this.#writer);

  constructor() {
    $effect.pre(() => {
      const name = this.grammarName;
      if (!this.needsGrammar || name === this.#opened) return;
      this.#opened = name;
      untrack(() => void this.#open(name));
    });
  }

  get glossary(): Glossary {
    return engine.grammar?.glossary ?? {};
  }

  /** The components that the features put in a place. */
  slot<Name extends Exclude<keyof Slots, Side>>(name: Name): NonNullable<Slots[Name]>[] {
    return this.features.map(({ slots }) => slots?.[name]).filter((component) => !!component);
  }

  /** The components on one side of the trees, with the panes that are shown there. */
  beside(side: Side): Pane['component'][] {
    return this.features
      .flatMap(({ slots, pane = [] }) => [
        slots?.[side],
        ...[pane].flat().map((one) => one.side === side && this.panes.includes(one.name) && one.component),
      ])
      .filter((component) => !!component);
  }

  /** The ids of the nodes that the features mark in a sentence's trees. */
  marked(sentence: Sentence, mark: 'accented' | 'shaded'): ReadonlySet<number> {
    return new Set(this.features.flatMap((feature) => [...(feature[mark]?.(sentence) ?? [])]));
  }

  hasView(view: string): boolean {
    return view === HOME || this.views.some(({ name }) => name === view);
  }

  choose(preference: Preference, value: string): void {
    this.#preferences.set(preference, value);
    this.link.set({ [preference]: value });
  }

  /** An empty second input is not projected, until it is asked for by an empty `b`. */
  present(): void {
    this.link.go({ present: 1, b: this.link.get('b') || undefined });
  }

  /** The mode brings its own panes and terms, so what was chosen of those is forgotten. */
  chooseMode(mode: Mode): void {
    this.link.set({ show: undefined, ...Object.fromEntries(OF_TREES.map((name) => [name, undefined])) });
    this.choose('mode', mode);
  }

  togglePane(pane: string): void {
    const show = this.#paneNames.filter((other) => this.panes.includes(other) !== (other === pane)).join();
    this.link.set({ show: show === this.#usualPanes ? undefined : show });
  }

  /** Goes to a view, with parameters for it, if the page has that view. */
  open(view: string, parameters: Changes = {}): void {
    if (!this.hasView(view)) return;
    this.link.go({ view: view === HOME ? undefined : view, ...parameters });
    scrollTo(0, 0);
  }

  /** Goes to the Sentences view with other sentences, and forgets all that belonged to the old ones. */
  openSentences(parameters: Changes): void {
    const old = { ...this.link.without('s.'), ...this.link.without('b.') };
    const cleared = { b: undefined, as: undefined, show: undefined, questions: undefined, lesson: undefined };
    this.open(HOME, { ...old, ...cleared, ...parameters });
  }

  /** Makes a step in the history before a text is changed. The opening example's second sentence goes with its first. */
  leaveText({ key }: Sentence): void {
    const { s, b } = grammars[this.grammarName].opening;
    const example = key === 's' && this.link.get('s') === s && this.link.get('b') === b;
    this.link.go(example ? { ...this.link.without('b.'), b: undefined } : {});
  }

  /** Goes back to the usual grammar. The user's own text stays, and the other grammar's examples and edits do not. */
  leaveGrammar(): void {
    const example = this.link.get('lesson') !== undefined || this.first.text === grammars[this.grammarName].opening.s;
    const names = ['g', 'lesson', 'edits', 'rule', 'file', 'span', ...(example ? ['s', 'b', 'as', 'show'] : [])];
    const gone = Object.fromEntries(names.map((name) => [name, undefined]));
    location.assign(this.link.href({ ...this.link.without('s.'), ...this.link.without('b.'), ...gone }));
  }

  openWord(form: string): void {
    this.open('words', { w: form });
  }

  async #open(name: string): Promise<void> {
    this.builtIn = this.failure = undefined;
    this.progress = 0;
    try {
      const source = await download(grammars[name], (share) => (this.progress = share));
      if (name !== this.grammarName) return;
      const problems = await engine.load(source);
      if (problems.length > 0) throw new GrammarError(problems);
      if (name === this.grammarName) this.builtIn = source;
    } catch (error) {
      if (name === this.grammarName) this.failure = error instanceof Error ? error.message : String(error);
    }
  }
}

export const workspace = rooted(() => new Workspace());
