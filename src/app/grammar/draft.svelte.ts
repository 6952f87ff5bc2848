import { untrack } from 'svelte';
import type { GrammarSource } from '../../source/source.ts';
import { blocksOf, isRule } from '../../workbench/blocks.ts';
import {
  applyChanges,
  type Change,
  changesBetween,
  type Edits,
  type Files,
  mergeEdits,
  withoutChange,
} from '../../workbench/edits.ts';
import { packEdits, type Trouble, unpackEdits, UnreadableEdits } from '../../workbench/packed-edits.ts';
import { workspace } from '../workspace.svelte.ts';
import { Compiler } from './compiler.svelte.ts';
import { keyOf, load, store } from './storage.ts';

/** Keystrokes that follow each other within this many milliseconds are compiled and saved together. */
const PAUSE = 50;

/**
 * The grammar as the user has edited it. The user's own edits are in the browser's storage, which all tabs share,
 * and the address repeats them. Those of somebody's link are in the address alone, until the user keeps them.
 */
class Draft {
  readonly compiler = new Compiler();
  files = $state.raw<Files>({});
  disabled = $state.raw<readonly string[]>([]);
  /** The edits come from a link. */
  visiting = $state(false);
  linkTrouble = $state<Trouble | 'other'>();
  storageTrouble = $state<'full' | 'blocked' | 'unreadable' | 'clash'>();
  /** The packed edits that were last replaced as a whole. */
  previous = $state<string>();
  #base = $state.raw<GrammarSource>();
  #grammar = '';
  /** What this tab last wrote to the address, and what it last saw in storage. */
  #linked: string | undefined;
  #stored: string | undefined;
  #unsaved = false;
  #pause = $state<ReturnType<typeof setTimeout>>();

  readonly original: Files = $derived(this.#base?.files ?? {});
  readonly changes: readonly Change[] = $derived(changesBetween(this.original, this.files));
  readonly edited: boolean = $derived(this.changes.length + this.disabled.length > 0);
  readonly busy: boolean = $derived(this.#pause !== undefined || this.compiler.busy);

  constructor() {
    $effect.pre(() => {
      const [base, linked] = [workspace.builtIn, workspace.link.get('edits')];
      untrack(() => (base !== this.#base || linked !== this.#linked) && this.#open(base, linked));
    });
    // The link writes the address on this event too, and has to come second.
    addEventListener('beforeunload', () => this.flush(), { capture: true });
    addEventListener('pagehide', () => this.flush());
    addEventListener('storage', ({ key }) => {
      if (!this.#base || workspace.embedded) return;
      if (key === keyOf('previous', this.#grammar)) this.previous = load('previous', this.#grammar);
      if (this.visiting || key !== keyOf('edits', this.#grammar)) return;
      if (this.#unsaved) this.#commit();
      else this.#resume();
    });
  }

  /** Without a text, removes the file. */
  write(path: string, text: string | undefined): void {
    const others = Object.entries(this.files).filter(([other]) => other !== path);
    this.files = text === undefined ? Object.fromEntries(others) : { ...this.files, [path]: text };
    this.#touch();
  }

  switchRule(rule: string, on: boolean): void {
    this.disabled = [...this.disabled.filter((other) => other !== rule), ...(on ? [] : [rule])];
    this.#touch();
  }

  revert(change: Change): void {
    this.files = applyChanges(this.original, withoutChange(this.changes, change));
    this.#touch();
  }

  /** Makes these the user's own files, and sets the edits that were stored aside. */
  replace(files: Files, disabled: readonly string[] = []): void {
    const visited = this.visiting;
    const stored = load('edits', this.#grammar);
    this.#setAside(visited || !this.#unsaved ? stored : this.#packed());
    this.visiting = false;
    this.#stored = stored;
    this.storageTrouble = undefined;
    this.files = files;
    this.disabled = disabled;
    this.#unsaved = true;
    this.#commit();
  }

  restorePrevious(): void {
    const edits = this.#read(this.previous);
    if (edits) this.replace(applyChanges(this.original, edits.changes), edits.disabled);
    else workspace.complaint = new UnreadableEdits('damaged').message;
  }

  /** Leaves a link's edits for the user's own. The Back button returns to them. */
  leave(): void {
    this.flush();
    workspace.link.go({ edits: undefined });
  }

  flush(): void {
    if (this.#pause !== undefined) this.#commit();
  }

  #open(base: GrammarSource | undefined, linked: string | undefined): void {
    if (this.#unsaved && !this.visiting) this.#save();
    clearTimeout(this.#pause);
    this.#pause = this.linkTrouble = undefined;
    this.#linked = linked;
    if (base !== this.#base) {
      this.compiler.order(undefined);
      this.#base = base;
      this.#grammar = workspace.grammarName;
      this.files = this.original;
      this.disabled = [];
      this.previous = load('previous', this.#grammar);
    }
    if (!base) return;
    // An entry of the history that this tab wrote may repeat an older state of the user's own edits.
    const own = linked === undefined || history.state?.ownEdits || linked === load('edits', this.#grammar);
    if (own && !workspace.embedded) return this.#resume();
    try {
      const edits = linked === undefined ? this.#read(undefined)! : unpackEdits(linked);
      if (edits.grammar === this.#grammar) {
        this.visiting = true;
        this.#unsaved = false;
        return this.#show(edits);
      }
      this.linkTrouble = 'other';
    } catch (error) {
      if (!(error instanceof UnreadableEdits)) throw error;
      this.linkTrouble = error.trouble;
    }
    if (!workspace.embedded) this.#resume();
  }

  /** Takes up the stored edits. */
  #resume(): void {
    this.visiting = this.#unsaved = false;
    this.#stored = load('edits', this.#grammar);
    const edits = this.#read(this.#stored);
    this.storageTrouble = edits ? undefined : 'unreadable';
    this.#show(edits ?? this.#read(undefined)!);
    // A link that cannot be read here stays in the address, where it can still be copied.
    if (!this.linkTrouble) this.#mirror(edits && this.#stored);
  }

  #read(packed: string | undefined): Edits | undefined {
    try {
      return packed === undefined ? { grammar: this.#grammar, changes: [], disabled: [] } : unpackEdits(packed);
    } catch {
      return undefined;
    }
  }

  get #edits(): Edits {
    return { grammar: this.#grammar, changes: this.changes, disabled: this.disabled };
  }

  #packed(): string | undefined {
    return this.edited ? packEdits(this.#edits) : undefined;
  }

  #show({ changes, disabled }: Edits): void {
    const wasEdited = this.edited;
    this.files = applyChanges(this.original, changes);
    this.disabled = [...new Set(disabled)];
    if (wasEdited || this.edited) this.#compile();
  }

  #touch(): void {
    this.#unsaved = true;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.#commit(), PAUSE);
  }

  #commit(): void {
    clearTimeout(this.#pause);
    this.#pause = this.linkTrouble = undefined;
    // Whoever has no edits to lose takes over those of the link by going on with them.
    if (this.visiting && load('edits', this.#grammar) === undefined) [this.visiting, this.#stored] = [false, undefined];
    this.#mirror(this.visiting ? packEdits(this.#edits) : this.#save());
    this.#compile();
  }

  /** Stores the edits, merged with what another tab has stored meanwhile, and returns them packed. */
  #save(): string | undefined {
    if (this.storageTrouble === 'unreadable') return this.#packed();
    const found = load('edits', this.#grammar);
    let clash = false;
    // Storage that has been emptied from outside holds nothing worth merging.
    if (found !== this.#stored && found !== undefined) {
      const [base, theirs] = [this.#read(this.#stored), this.#read(found)];
      const merging = base && theirs && mergeEdits(base, this.#edits, theirs);
      if (merging) this.#show(merging.merged);
      if ((clash = merging?.clash ?? true)) this.#setAside(found);
    }
    const packed = this.#packed();
    const trouble = store('edits', this.#grammar, packed);
    this.storageTrouble = trouble ?? (clash || this.storageTrouble === 'clash' ? 'clash' : undefined);
    this.#unsaved = trouble !== undefined;
    this.#stored = trouble ? found : packed;
    return packed;
  }

  #setAside(packed: string | undefined): void {
    if (packed === undefined) return;
    this.previous = packed;
    store('previous', this.#grammar, packed);
  }

  #mirror(packed: string | undefined): void {
    if (packed !== workspace.link.get('edits')) workspace.link.set({ edits: packed });
    this.#linked = packed;
    const ownEdits = !this.visiting && !this.#unsaved && packed !== undefined;
    if (ownEdits !== Boolean(history.state?.ownEdits)) history.replaceState({ ownEdits }, '');
  }

  #compile(): void {
    const { files, disabled } = this;
    // A rule that was switched off may since have been renamed or removed.
    const paths = disabled.length > 0 ? Object.keys(files).filter((path) => path.endsWith('.g')) : [];
    const rules = paths.flatMap((path) => blocksOf(path, files[path]).filter(isRule)).map(({ name }) => name);
    const disable = disabled.filter((rule) => rules.includes(rule));
    this.compiler.order({ grammar: this.#grammar, base: this.#base!, files, disable });
  }
}

let made!: Draft;
$effect.root(() => {
  made = new Draft();
});
export const draft = made;
