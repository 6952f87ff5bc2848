import type { Problem } from '../../errors/errors.ts';
import { type Block, blocksOf, isAlternative, isRule } from '../../workbench/blocks.ts';
import { textOf } from '../../workbench/edits.ts';
import type { Span } from '../../workbench/inspection.ts';
import { engine } from '../engine/engine.svelte.ts';
import { termOf } from '../glossary/terms.ts';
import { workspace } from '../workspace.svelte.ts';
import { draft } from './draft.svelte.ts';

export const service = engine.service<typeof import('./service.ts')>('grammar');

export const TABS = ['why', 'chart', 'examples', 'edits'] as const;
export type Tab = (typeof TABS)[number];

/** A place for the editor to show. Lines and columns count from 1. */
export type Place = Pick<Problem, 'file' | 'line'> & Partial<Pick<Problem, 'column' | 'length'>> & { focus?: boolean };

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

const { link } = workspace;

/** What the Grammar view shows. The rule, the file, the tab and the stretch of words are parameters of the link. */
class Bench {
  /** A new object for each request, so that the same place can be shown twice. */
  target = $state.raw<Place>();
  cursor = $state(0);
  /** The rule whose examples alone are listed. */
  exemplified = $state<string>();
  readonly #blocks: Record<string, { text: string; blocks: Block[] }> = Object.create(null);

  readonly paths = $derived(Object.keys(draft.files).sort());
  readonly ruleFiles = $derived(this.paths.filter((path) => path.endsWith('.g')));
  readonly rule = $derived(link.get('rule') || undefined);
  readonly tab: Tab = $derived(TABS.find((tab) => tab === link.get('tab')) ?? 'why');
  readonly file: string | undefined = $derived(
    this.paths.find((path) => path === link.get('file')) ?? this.ruleFiles.at(0) ?? this.paths.at(0),
  );
  readonly text = $derived(textOf(draft.files, this.file ?? '') ?? '');
  /** The block that the cursor is in. */
  readonly block = $derived(this.file ? this.blocks(this.file).findLast(({ from }) => from <= this.cursor) : undefined);
  readonly #stretch = $derived(link.get('span'));
  readonly span: Span | undefined = $derived.by(() => {
    const [, first, last] = /^(\d{1,3})-(\d{1,3})$/.exec(this.#stretch ?? '') ?? [];
    const [from, to] = [Number(first) - 1, Number(last)];
    return from >= 0 && from < to ? { from, to } : undefined;
  });
  readonly sentence = $derived(workspace.first.parse?.text);

  blocks(path: string): Block[] {
    const text = textOf(draft.files, path) ?? '';
    if (this.#blocks[path]?.text !== text) this.#blocks[path] = { text, blocks: blocksOf(path, text) };
    return this.#blocks[path].blocks;
  }

  placeOf(file: string, name: string): Place | undefined {
    const block = this.blocks(file).find((other) => other.name === name);
    return block && { file, line: lineAt(textOf(draft.files, file) ?? '', block.start) };
  }

  /** Where a name is declared. The text is searched first, since the glossary is behind it while it has errors. */
  definition(name: string): Place | undefined {
    const term = termOf(name);
    const written = this.ruleFiles.flatMap((file) => this.placeOf(file, name) ?? []);
    return written.at(0) ?? (term && { file: term.file, line: term.line });
  }

  show(place: Place | undefined): void {
    if (!place) return;
    link.set({ file: place.file });
    this.target = { ...place };
  }

  showRule(rule: string): void {
    link.set({ rule });
    this.show(this.definition(rule));
  }

  /** The rule or alternative that the user moves the cursor into becomes the one that is asked about. */
  moveCursor(offset: number, byUser: boolean): void {
    this.cursor = offset;
    const { block, file } = this;
    if (byUser && block && file?.endsWith('.g') && (isRule(block) || isAlternative(block)) && block.name !== this.rule)
      link.set({ rule: block.name });
  }

  pickSpan(span: Span | undefined): void {
    link.set({ span: span && `${span.from + 1}-${span.to}` });
  }

  openTab(tab: Tab): void {
    link.set({ tab: tab === TABS[0] ? undefined : tab });
  }

  openSentence(text: string): void {
    workspace.first.type(text);
    this.pickSpan(undefined);
  }
}

export const bench = new Bench();
