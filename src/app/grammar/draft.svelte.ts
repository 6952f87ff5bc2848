import { untrack } from 'svelte';
import { readManifest } from '../../source/manifest.ts';
import type { GrammarSource } from '../../source/source.ts';
import { blocksOf, isRule } from '../../workbench/blocks.ts';
import {
  applyChanges,
  type Change,
  changesBetween,
  type Edits,
  type Files,
  mergeEdits,
  moveEdits,
  withoutChange,
} from '../../workbench/edits.ts';
import { packEdits, type Trouble, unpackEdits, UnreadableEdits } from '../../workbench/packed-edits.ts';
import { workspace } from '../workspace.svelte.ts';
import { Compiler } from './compiler.svelte.ts';
import { CURRENT_EDITION, EDITIONS, Shelf } from './editions.ts';
import { t } from './notices.ts';
import { keyOf, load, store } from './storage.ts';

/** Keystrokes that follow each other within this many milliseconds are compiled and saved together. */
const PAUSE = 50;

/** What an entry of the browser's history knows of the edits in its address. */
interface Entry {
  readonly ownEdits?: boolean;
  readonly movedFrom?: string;
}

const entry = (): Entry => history.state ?? {};

/**
 * The grammar as the user has edited it. The user's own edits are in the browser's storage, which all tabs share,
 * and the address repeats them. Those of somebody's link are in the address alone, until the user keeps them.
 * Edits stay on the edition of the grammar that they were made on.
 */
class Draft {
  readonly compiler = new Compiler();
  files = $state.raw<Files>({});
  disabled = $state.raw<readonly string[]>([]);
  edition = $state(CURRENT_EDITION);
  /** Edits whose edition has not arrived. They are saved and linked as they are, and the built-in grammar stands in. */
  waiting = $state.raw<Edits>();
  /** Why it has not. */
  unfetched = $state<string>();
  /** The edits come from a link. */
  visiting = $state(false);
  /** While moved edits are on trial: the packed edits as they were on their own edition. */
  movedFrom = $state<string>();
  linkTrouble = $state<Trouble | 'other'>();
  storageTrouble = $state<'full' | 'blocked' | 'unreadable' | 'clash'>();
  /** The packed edits that were last replaced as a whole. */
  previous = $state<string>();
  original = $state.raw<Files>({});
  #shelf: Shelf | undefined;
  #grammar = '';
  /** What this tab last wrote to the address, and what it last saw in storage. */
  #linked: string | undefined;
  #stored: string | undefined;
  #unsaved = false;
  #pause = $state<ReturnType<typeof setTimeout>>();

  readonly changes: readonly Change[] = $derived(changesBetween(this.original, this.files));
  /** The edits are of an earlier edition. */
  readonly dated: boolean = $derived(this.edition < CURRENT_EDITION);
  readonly edited: boolean = $derived(this.dated || this.changes.length + this.disabled.length > 0);
  readonly busy: boolean = $derived(
    this.#pause !== undefined || this.compiler.busy || (this.waiting !== undefined && this.unfetched === undefined),
  );

  constructor() {
    $effect.pre(() => {
      const [builtIn, linked] = [workspace.builtIn, workspace.link.get('edits')];
      untrack(() => (builtIn !== this.#shelf?.current || linked !== this.#linked) && this.#open(builtIn, linked));
    });
    // The link writes the address on this event too, and has to come second.
    addEventListener('beforeunload', () => this.flush(), { capture: true });
    addEventListener('pagehide', () => this.flush());
    addEventListener('storage', ({ key }) => {
      if (!this.#shelf || workspace.embedded) return;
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

  /** Makes the edits of a link the user's own. */
  keep(): void {
    this.#replace(this.#edits);
  }

  /** Returns to the current built-in grammar. */
  reset(): void {
    this.#replace(this.#none);
  }

  /** Makes a whole folder the user's own edits, on the edition that it names. */
  async adopt(files: Files): Promise<void> {
    const shelf = this.#shelf!;
    const { edition } = readManifest(files, EDITIONS);
    const changes = changesBetween((await shelf.fetch(edition)).files, files);
    if (shelf === this.#shelf) this.#replace({ ...this.#none, edition, changes });
  }

  restorePrevious(): void {
    const edits = this.#read(this.previous);
    if (edits) this.#replace(edits);
    else workspace.complaint = t.unreadablePrevious;
  }

  /** Opens the edits on the current edition as a link would, so that nothing is replaced until the user keeps them. */
  move(): void {
    this.flush();
    this.#visit(packEdits(moveEdits(this.#edits, CURRENT_EDITION)), { movedFrom: this.#linked });
  }

  moveBack(): void {
    this.flush();
    this.#visit(this.movedFrom, {});
  }

  /** Fetches the edition that the edits are waiting for. */
  async fetchEdition(): Promise<void> {
    const { waiting } = this;
    if (!waiting) return;
    this.unfetched = undefined;
    try {
      await this.#shelf!.fetch(waiting.edition);
      if (waiting === this.waiting) this.#show(waiting);
    } catch (error) {
      if (waiting === this.waiting) this.unfetched = (error as Error).message;
    }
  }

  /** Leaves a link's edits for the user's own. The Back button returns to them. */
  leave(): void {
    this.flush();
    workspace.link.go({ edits: undefined });
  }

  flush(): void {
    if (this.#pause !== undefined) this.#commit();
  }

  /** Makes these the user's own edits, and sets those that were stored aside. */
  #replace(edits: Edits): void {
    const stored = load('edits', this.#grammar);
    this.#setAside(this.visiting || !this.#unsaved ? stored : this.#packed());
    this.visiting = false;
    this.#stored = stored;
    this.storageTrouble = undefined;
    this.#take(edits);
    this.#unsaved = true;
    this.#commit();
  }

  #visit(packed: string | undefined, known: Entry): void {
    workspace.link.go({ edits: packed });
    history.replaceState(known, '');
  }

  #open(builtIn: GrammarSource | undefined, linked: string | undefined): void {
    if (this.#unsaved && !this.visiting) this.#save();
    clearTimeout(this.#pause);
    this.#pause = this.linkTrouble = this.movedFrom = undefined;
    this.#linked = linked;
    if (builtIn !== this.#shelf?.current) {
      this.compiler.order(undefined);
      this.#grammar = workspace.grammarName;
      this.#shelf = builtIn && new Shelf(this.#grammar, builtIn);
      this.#take(this.#none);
      this.previous = load('previous', this.#grammar);
    }
    if (!builtIn) return;
    // An entry of the history that this tab wrote may repeat an older state of the user's own edits.
    const own = linked === undefined || entry().ownEdits || linked === load('edits', this.#grammar);
    if (own && !workspace.embedded) return this.#resume();
    try {
      const edits = linked === undefined ? this.#none : unpackEdits(linked, CURRENT_EDITION);
      if (edits.grammar === this.#grammar) {
        this.visiting = true;
        this.movedFrom = entry().movedFrom;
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
    this.#show(edits ?? this.#none);
    // A link that cannot be read here stays in the address, where it can still be copied.
    if (!this.linkTrouble) this.#mirror(edits && this.#stored);
  }

  #read(packed: string | undefined): Edits | undefined {
    try {
      return packed === undefined ? this.#none : unpackEdits(packed, CURRENT_EDITION);
    } catch {
      return undefined;
    }
  }

  get #none(): Edits {
    return { grammar: this.#grammar, edition: CURRENT_EDITION, changes: [], disabled: [] };
  }

  get #edits(): Edits {
    return (
      this.waiting ?? { grammar: this.#grammar, edition: this.edition, changes: this.changes, disabled: this.disabled }
    );
  }

  #packed(): string | undefined {
    return this.edited ? packEdits(this.#edits) : undefined;
  }

  #take(edits: Edits): void {
    const base = this.#shelf?.atHand(edits.edition);
    const { changes, disabled } = base ? edits : this.#none;
    this.edition = edits.edition;
    this.original = (base ?? this.#shelf?.current)?.files ?? {};
    this.files = applyChanges(this.original, changes);
    this.disabled = [...new Set(disabled)];
    this.waiting = this.#shelf && !base ? edits : undefined;
    this.unfetched = undefined;
    void this.fetchEdition();
  }

  #show(edits: Edits): void {
    const wasEdited = this.edited;
    this.#take(edits);
    if (wasEdited || (this.edited && !this.waiting)) this.#compile();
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
    if (!this.visiting) this.movedFrom = undefined;
    const [known, { movedFrom }] = [entry(), this];
    if (ownEdits !== Boolean(known.ownEdits) || movedFrom !== known.movedFrom) {
      history.replaceState({ ownEdits, movedFrom } satisfies Entry, '');
    }
  }

  #compile(): void {
    const { files, disabled } = this;
    // A rule that was switched off may since have been renamed or removed.
    const paths = disabled.length > 0 ? Object.keys(files).filter((path) => path.endsWith('.g')) : [];
    const rules = paths.flatMap((path) => blocksOf(path, files[path]).filter(isRule)).map(({ name }) => name);
    const disable = disabled.filter((rule) => rules.includes(rule));
    this.compiler.order({
      shelf: this.#shelf!,
      edition: this.waiting ? CURRENT_EDITION : this.edition,
      files,
      disable,
    });
  }
}

let made!: Draft;
$effect.root(() => {
  made = new Draft();
});
export const draft = made;
