<!-- @component The sentences of a longer text, to pick from. -->
<script lang="ts">
  import { saidOf } from '../parsing/marks.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import type { Passage } from '../parsing/service.ts';
  import { VERDICTS } from '../parsing/verdict.ts';
  import { t as words } from '../sentences/messages.ts';
  import { textBoxes } from '../sentences/text-box.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import { Survey } from './survey.svelte.ts';

  const { sentence, passage }: { sentence: Sentence; passage: Passage } = $props();

  /** The half row shows that there are more. */
  const [ROWS, ROWS_PRESENTED] = [5.5, 2.5];
  /** How many rows are kept ready on either side of those in sight. */
  const SPARE = 8;
  /** More of a sentence than fits in a line. */
  const SHOWN = 300;

  const texts = $derived(passage.sentences.map(({ start, end }) => passage.text.slice(start, end)));
  const survey = new Survey(() => texts.map((text, at) => [text, saidOf(sentence.choices, passage.sentences[at])]));
  const { verdicts } = $derived(survey);
  const done = $derived(verdicts.filter(Boolean).length);
  const tally = $derived(
    VERDICTS.flatMap((verdict) => {
      const count = verdicts.filter((other) => other === verdict).length;
      return count > 0 ? ` · ${words.verdicts[verdict]}: ${count}` : [];
    }),
  );

  // A text may have thousands of sentences, so only the rows in sight are on the page.
  let list = $state<HTMLElement>();
  let height = $state(0);
  let scrolled = $state(0);
  const rows = $derived(Math.min(workspace.presenting ? ROWS_PRESENTED : ROWS, texts.length));
  const rowHeight = $derived(height / rows || 28);
  const top = $derived(Math.max(0, Math.floor(scrolled / rowHeight) - SPARE));
  const inSight = $derived(texts.slice(top, top + 3 * SPARE));
  const current = $derived(passage.index);
  const id = (index: number): string => `${sentence.key}-sentence-${index}`;

  const box = $derived(textBoxes[sentence.key]);

  $effect(() => {
    box.standIn = t.edit(texts.length);
    return () => (box.standIn = undefined);
  });

  // Half of each neighbour stays in sight too.
  $effect(() => {
    if (!list) return;
    list.scrollTop = Math.max(
      (current + 1.5 - rows) * rowHeight,
      Math.min((current - 0.5) * rowHeight, list.scrollTop),
    );
    scrolled = list.scrollTop;
  });

  function pick(index: number): void {
    if (index !== current) workspace.link.go({});
    sentence.pickSentence(index);
  }

  function onkeydown(event: KeyboardEvent): void {
    const moves: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity };
    if (!(event.key in moves)) return;
    event.preventDefault();
    sentence.pickSentence(Math.max(0, Math.min(texts.length - 1, sentence.wanted + moves[event.key])));
  }
</script>

<div class="screen-only">
  {#if box.folds(sentence)}
    <div
      role="listbox"
      tabindex="0"
      class:above={scrolled > 1}
      class:below={scrolled + height < texts.length * rowHeight - rowHeight / 3}
      aria-label={t.list}
      aria-activedescendant={current >= top && current < top + inSight.length ? id(current) : undefined}
      style:height="{rows * 1.75}rem"
      bind:this={list}
      bind:clientHeight={height}
      onscroll={() => (scrolled = list!.scrollTop)}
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
            onclick={() => pick(index)}
          >
            <span class="number muted">{index + 1}</span>
            <span class="text" lang={workspace.grammarName}>{text.slice(0, SHOWN)}</span>
            {#if verdict && verdict !== 'complete'}<span class={['muted', verdict]}>
                {words.verdicts[verdict]}
              </span>{/if}
          </div>
        {/each}
      </div>
    </div>
  {/if}
  <p class="muted">
    {#if !box.folds(sentence)}
      <button class="outlined" onclick={() => (box.edited = undefined)}>{t.asList}</button>
    {/if}
    {#if done < texts.length}
      <label><progress max={texts.length} value={done}></progress> {t.progress(done, texts.length)}</label>
    {:else}
      {t.count(texts.length)}{#each tally as entry (entry)}<span class="entry">{entry}</span>
      {/each}
    {/if}
  </p>
</div>

<style>
  [role='listbox'] {
    margin-top: 0.5rem;
    overflow-y: auto;
    overflow-anchor: none;
    scrollbar-color: var(--line) transparent;
    scrollbar-width: thin;
  }
  /* An edge that hides further rows casts a shadow. */
  .above {
    --above: inset 0 1px var(--line), inset 0 0.7rem 0.5rem -0.5rem var(--hairline);
  }
  .below {
    --below: inset 0 -1px var(--line), inset 0 -0.7rem 0.5rem -0.5rem var(--hairline);
  }
  .above,
  .below {
    box-shadow: var(--above, 0 0 transparent), var(--below, 0 0 transparent);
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
  .entry {
    display: inline-block;
    white-space: pre;
  }
  @media (max-width: 30rem) {
    [role='option'] {
      gap: 0.45rem;
      font-size: 0.75rem;
    }
  }
  button {
    margin-right: 0.4rem;
    color: var(--ink);
  }
  :global(.presenting) p {
    font-size: 14px;
  }
</style>
