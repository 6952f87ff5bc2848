<!-- @component The sentences of a longer text, to pick from. -->
<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import type { Passage } from '../parsing/service.ts';
  import { VERDICTS } from '../parsing/verdict.ts';
  import { t as words } from '../sentences/messages.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import { Survey } from './survey.svelte.ts';

  const { sentence, passage }: { sentence: Sentence; passage: Passage } = $props();

  const ROWS = 5;
  /** More of a sentence than fits in a line. */
  const SHOWN = 300;

  const texts = $derived(passage.sentences.map(({ start, end }) => passage.text.slice(start, end)));
  const survey = new Survey(() => texts);
  const verdicts = $derived(texts.map((text) => survey.verdicts.get(text)));
  const done = $derived(verdicts.filter(Boolean).length);
  const tally = $derived(
    VERDICTS.flatMap((verdict) => {
      const count = verdicts.filter((other) => other === verdict).length;
      return count > 0 ? `${words.verdicts[verdict]}: ${count}` : [];
    }),
  );

  // A text may have thousands of sentences, so only the rows in sight are on the page.
  let list: HTMLElement;
  let height = $state(0);
  let scrolled = $state(0);
  const rows = $derived(Math.min(ROWS, texts.length));
  const rowHeight = $derived(height / rows || 28);
  const top = $derived(Math.max(0, Math.floor(scrolled / rowHeight) - ROWS));
  const inSight = $derived(texts.slice(top, top + 4 * ROWS));
  const current = $derived(passage.index);
  const id = (index: number): string => `${sentence.key}-sentence-${index}`;

  $effect(() => {
    list.scrollTop = Math.max((current + 1 - rows) * rowHeight, Math.min(current * rowHeight, list.scrollTop));
  });

  function onkeydown(event: KeyboardEvent): void {
    const moves: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity };
    if (!(event.key in moves)) return;
    event.preventDefault();
    sentence.pickSentence(Math.max(0, Math.min(texts.length - 1, sentence.wanted + moves[event.key])));
  }
</script>

<div class="screen-only">
  <div
    role="listbox"
    tabindex="0"
    aria-label={t.list}
    aria-activedescendant={current >= top && current < top + inSight.length ? id(current) : undefined}
    style:height="{rows * 1.75}rem"
    bind:this={list}
    bind:clientHeight={height}
    onscroll={() => (scrolled = list.scrollTop)}
    {onkeydown}
  >
    <div role="presentation" style:height="{texts.length * 1.75}rem" style:padding-top="{top * 1.75}rem">
      {#each inSight as text, offset (top + offset)}
        {@const index = top + offset}
        {@const verdict = verdicts[index]}
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
        <div
          role="option"
          id={id(index)}
          aria-selected={index === current}
          aria-posinset={index + 1}
          aria-setsize={texts.length}
          onclick={() => sentence.pickSentence(index)}
        >
          <span class="number muted">{index + 1}</span>
          <span class="text" lang={workspace.grammarName}>{text.slice(0, SHOWN)}</span>
          {#if verdict && verdict !== 'complete'}<span class={['muted', verdict]}>{words.verdicts[verdict]}</span>{/if}
        </div>
      {/each}
    </div>
  </div>
  <p class="muted">
    {#if done < texts.length}
      <label><progress max={texts.length} value={done}></progress> {t.progress(done, texts.length)}</label>
    {:else}
      {[t.count(texts.length), ...tally].join(' · ')}
    {/if}
  </p>
</div>

<style>
  [role='listbox'] {
    margin-top: 0.5rem;
    overflow-y: auto;
    overflow-anchor: none;
  }
  [role='option'] {
    display: flex;
    align-items: center;
    gap: 0.7rem;
    height: 1.75rem;
    padding-right: 0.5rem;
    border-radius: 4px;
    font-size: 0.875rem;
    white-space: nowrap;
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--wash);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent-wash);
  }
  .number {
    min-width: 1.6rem;
    text-align: right;
  }
  .text {
    flex: 1;
    overflow: hidden;
    font: 1rem/1.75rem var(--serif);
    text-overflow: ellipsis;
  }
  .flagged {
    color: var(--error);
  }
  p {
    margin: 0.2rem 0 0;
    font-size: 0.875rem;
  }
</style>
