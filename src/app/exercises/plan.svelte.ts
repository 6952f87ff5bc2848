/* eslint-disable svelte/prefer-svelte-reactivity -- the map is replaced whole */
import { itemOf, type Revision } from '../../exercises/compose.ts';
import { type Exercise, type Item, type Label, LIMITS, type Task, TASKS } from '../../exercises/exercise.ts';
import { attempt } from '../../exercises/formats.ts';
import type { Offer } from '../../exercises/labels.ts';
import { hashText } from '../../strings/hash.ts';
import { engine } from '../engine/engine.svelte.ts';
import { Query } from '../engine/query.svelte.ts';
import { formats } from '../exercise-player/formats.ts';
import { type Said, saidOf, writeMarks } from '../parsing/marks.ts';
import { workspace } from '../workspace.svelte.ts';
import { correctionData, examiner } from './examiner.ts';
import type { Drafted } from './service.ts';

/** Sentences beyond those of an exercise are drafted too, to take the place of dropped ones. */
const DRAFTED = 2 * LIMITS.sentences;

interface Request {
  /** Its index in the text. */
  readonly index: number;
  readonly text: string;
  /** With offsets into the sentence. */
  readonly said: Said;
  /** Under which the teacher's revision is kept. */
  readonly id: string;
  /** All that its draft depends on. */
  readonly request: string;
}

export interface Entry extends Request {
  readonly drafted: Drafted | undefined;
  readonly revision: Revision;
  readonly item: Item | undefined;
}

/**
 * The exercise that the address describes by `s`, `s.pins`, `task`, `as`, `labels`, `title` and `key`. It parses one
 * sentence after the other, and again only those that change. Make it where an effect can be made.
 */
export class Plan {
  readonly #link = workspace.link;
  readonly task: Task = $derived(TASKS.find((task) => task === this.#link.get('task')) ?? TASKS[0]);
  readonly title = $derived((this.#link.get('title') ?? '').slice(0, LIMITS.name));
  readonly #text = $derived(workspace.first.tooLong ? '' : workspace.first.text);
  readonly #outline = new Query(
    () => [this.#text, this.task],
    async (text, task) => ({ text, task, ...(await examiner.outline(text, task)) }),
  );
  readonly offers: readonly Offer[] = $derived(
    this.#outline.value?.task === this.task ? this.#outline.value.offers : [],
  );
  readonly #names = $derived(this.#link.get(this.task === 'rephrase' ? 'as' : 'labels'));
  readonly labels: readonly Label[] = $derived.by(() => {
    const names = this.task === 'rephrase' ? [this.#names] : this.#names?.split(',');
    const named = this.offers.filter(({ name }) => names?.includes(name));
    const chosen = named.length > 0 ? named : this.offers.filter(({ usual }) => usual);
    return chosen.map(({ name, title, about, facet }) => ({ name, title, about, facet }));
  });
  readonly #form = $derived(this.task === 'rephrase' ? this.labels.at(0)?.name : '');
  readonly #key = $derived(this.#link.get('key'));
  readonly #revisions = $derived(attempt(() => (this.#key ? formats.readRevisions(this.#key) : {})));
  /** Why the teacher's revisions cannot be read. */
  readonly trouble = $derived(this.#revisions.trouble);

  readonly #requests: readonly Request[] = $derived.by(() => {
    const { text: all = '', stretches = [] } = this.#outline.value ?? {};
    if (this.labels.length === 0) return [];
    return stretches.slice(0, DRAFTED).map((stretch, index) => {
      const text = all.slice(stretch.start, stretch.end);
      const said = saidOf(workspace.first.choices, stretch);
      const what = JSON.stringify([this.task, this.#form, text]);
      return { index, text, said, id: (hashText(what) >>> 0).toString(36), request: what + JSON.stringify(said) };
    });
  });
  #drafts = $state.raw<ReadonlyMap<string, Drafted>>(new Map());
  #grammar: unknown;
  #failure = $state.raw<unknown>();

  readonly entries: readonly Entry[] = $derived(
    this.#requests.map((request, at, all) => {
      const drafted = this.#drafts.get(request.request);
      // A sentence that comes twice is dropped apart from its twin.
      const twins = all.slice(0, at).filter(({ id }) => id === request.id).length;
      const id = twins > 0 ? `${request.id}.${twins}` : request.id;
      const revision = this.#revisions.value?.[id] ?? {};
      const item = drafted?.draft && itemOf(this, drafted.draft, revision);
      const pins = writeMarks(request.said.pins, request.text);
      return {
        ...request,
        id,
        drafted,
        revision,
        item: item && pins ? { ...item, pinned: [request.text, pins] } : item,
      };
    }),
  );
  readonly pending: boolean = $derived(
    !this.#outline.value || this.#outline.pending || this.entries.some(({ drafted }) => !drafted),
  );
  readonly failure: unknown = $derived(this.#failure ?? this.#outline.error);
  readonly #items = $derived(this.entries.flatMap(({ item, revision }) => (item && !revision.dropped ? item : [])));
  /** Whether sentences are left out for their number. */
  readonly cut = $derived(
    this.#items.length > LIMITS.sentences || (this.#outline.value?.stretches.length ?? 0) > DRAFTED,
  );
  readonly exercise: Exercise = $derived(this.of(this.#items));

  constructor() {
    $effect(() => {
      const run = new AbortController();
      const [requests, task, form, source] = [this.#requests, this.task, this.#form ?? '', engine.grammar?.source];
      void this.#draft(requests, task, form, source, run.signal);
      return () => run.abort();
    });
  }

  of(items: readonly Item[]): Exercise {
    const { task, title, labels } = this;
    return { task, title, labels, lang: workspace.grammarName, items: items.slice(0, LIMITS.sentences) };
  }

  /** The browser's Back button undoes it. */
  revise({ id, revision }: Entry, changes: Revision): void {
    const all = Object.entries({ ...this.#revisions.value, [id]: { ...revision, ...changes } });
    const kept = all.filter(([, { dropped, key, also }]) => dropped || key || also?.length);
    this.#link.go({ key: kept.length > 0 ? formats.writeRevisions(Object.fromEntries(kept)) : undefined });
  }

  async #draft(
    requests: readonly Request[],
    task: Task,
    form: string,
    source: unknown,
    signal: AbortSignal,
  ): Promise<void> {
    try {
      const data = await correctionData();
      if (signal.aborted) return;
      const stale = source !== this.#grammar || this.#drafts.size > 10 * DRAFTED;
      if (stale) [this.#drafts, this.#grammar] = [new Map(), source];
      for (const { request, text, said } of requests) {
        if (this.#drafts.has(request)) continue;
        const drafted = await examiner
          .draft(data, text, said, task, form)
          .catch((error: Error) => ({ refusal: error.message }));
        if (signal.aborted) return;
        this.#drafts = new Map(this.#drafts).set(request, drafted);
      }
      this.#failure = undefined;
    } catch (error) {
      this.#failure = error;
    }
  }
}
