<!-- @component The chart as a table of first word by last word, and the edges over the chosen stretch. -->
<script lang="ts">
  import type { Cell } from '../../workbench/inspection.ts';
  import { points } from '../../workbench/wording.ts';
  import { Query } from '../engine/query.svelte.ts';
  import Record from '../record/Record.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { bench, service } from './bench.svelte.ts';
  import { t } from './messages.ts';
  import Phrases from './Phrases.svelte';

  const { words, cells }: { words: readonly string[]; cells: readonly Cell[] } = $props();
  const { sentence, span } = $derived(bench);
  const lang = $derived(workspace.grammarName);
  const FIRST = 25;
  /** More cells than this are slow to draw. */
  const MOST_CELLS = 2500;

  let limit = $state(FIRST);
  let opened = $state<number>();
  const query = new Query(() => (sentence !== undefined && span ? [sentence, span] : undefined), service.entries);
  const shown = $derived(
    cells.length > MOST_CELLS ? cells.filter(({ categories }) => categories.some(({ used }) => used)) : cells,
  );
  const quote = ({ from, to }: Cell): string => words.slice(from, to).join(' ');
</script>

<p class="muted">{shown === cells ? t.chartHint : t.chartCut}</p>
<div class="chart" role="group" aria-label={t.tabs.chart} style:--words={words.length}>
  {#each words as word, index (index)}
    <span class="cited last" {lang} style:grid-area="1 / {index + 2}" aria-hidden="true">… {word}</span>
    <span class="cited first" {lang} style:grid-area="{index + 2} / 1" aria-hidden="true">{word} …</span>
  {/each}
  {#each shown.toSorted((a, b) => a.from - b.from || a.to - b.to) as cell (`${cell.from}-${cell.to}`)}
    <button
      style:grid-area="{cell.from + 2} / {cell.to + 1}"
      title={quote(cell)}
      aria-pressed={span?.from === cell.from && span.to === cell.to}
      onclick={() => ((opened = undefined), bench.pickSpan(cell))}
    >
      <span class="unseen">{quote(cell)}:</span>
      {#each cell.categories as { name, edges, used } (name)}
        <span class:used>
          {name}{#if edges > 1}<sub>{edges}</sub>{/if}
        </span>
      {/each}
    </button>
  {/each}
</div>
<section aria-label={t.edges} aria-busy={query.pending}>
  {#if query.value}
    <ul class="rows">
      {#each query.value.slice(0, limit) as { phrase, daughters, fate, record, before }, index (index)}
        <li>
          <button
            class="edge"
            aria-expanded={opened === index}
            onclick={() => (opened = opened === index ? undefined : index)}
          >
            <b class="verdict {fate.verdict}">{t.why.verdicts[fate.verdict]}</b>
            {phrase.category}
            <span class="cited">{phrase.rule ?? phrase.lemma}</span>
            <Phrases phrases={daughters} />
            <span class="muted">
              {[phrase.role, ...phrase.alternatives, t.score(points(phrase.score))].filter(Boolean).join(', ')}
            </span>
          </button>
          {#if opened === index}
            <div class="record">
              <p>
                {t.why.fate(fate)}
                {#if phrase.rule}
                  <button class="outlined" onclick={() => bench.showRule(phrase.rule!)}>{t.showRule}</button>
                {/if}
              </p>
              <Record {record} {before} />
            </div>
          {/if}
        </li>
      {/each}
    </ul>
    {#if query.value.length > limit}
      <button class="outlined" onclick={() => (limit *= 4)}>{t.more(query.value.length - limit)}</button>
    {/if}
  {:else if query.error}
    <p class="notice error" lang="en">{query.error.message}</p>
  {/if}
</section>

<style>
  p {
    margin: 0 0 0.3rem;
  }
  .chart {
    display: grid;
    grid-template-columns: max-content repeat(var(--words), minmax(5rem, 8rem));
    gap: 2px;
    max-height: 60vh;
    margin-bottom: 0.6rem;
    overflow: auto;
  }
  .first,
  .last {
    position: sticky;
    z-index: 1;
    overflow: hidden;
    background: var(--paper);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .first {
    left: 0;
    max-width: 8rem;
    padding-right: 0.4rem;
  }
  .last {
    top: 0;
  }
  .chart button {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    gap: 0 0.4rem;
    padding: 0.15rem 0.3rem;
    border-color: var(--hairline);
    border-radius: 2px;
    color: var(--muted);
    font-size: 0.75rem;
  }
  .chart [aria-pressed='true'] {
    background: var(--marker);
  }
  sub {
    line-height: 0;
  }
  .used {
    color: var(--accent);
    font-weight: 600;
  }
  .edge {
    width: 100%;
    padding: 0;
    text-align: left;
  }
  .edge .cited {
    margin-right: 0.5rem;
  }
  .record {
    margin: 0.2rem 0 0.4rem 1rem;
  }
</style>
