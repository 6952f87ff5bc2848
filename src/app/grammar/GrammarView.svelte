<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { Query } from '../engine/query.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { bench, service, TABS } from './bench.svelte.ts';
  import BlockBar from './BlockBar.svelte';
  import Chart from './Chart.svelte';
  import { draft } from './draft.svelte.ts';
  import Edits from './Edits.svelte';
  import Examples from './Examples.svelte';
  import FileBar from './FileBar.svelte';
  import { t } from './messages.ts';
  import Problems from './Problems.svelte';
  import Source from './Source.svelte';
  import Specimen from './Specimen.svelte';
  import { Trials } from './trials.svelte.ts';
  import Why from './Why.svelte';

  const { link } = workspace;
  const trials = new Trials();
  const checked = new Query(() => [], service.check);
  const chart = new Query(() => (bench.sentence === undefined ? undefined : [bench.sentence]), service.chart);
  const {
    words = [],
    tokens = [],
    cells = [],
  } = $derived(chart.value ?? ({} as Partial<NonNullable<typeof chart.value>>));
  const findings = $derived(
    draft.compiler.failing || !checked.value ? { errors: draft.compiler.problems, warnings: [] } : checked.value,
  );
  const counts = $derived({
    why: 0,
    chart: 0,
    examples: trials.failed.length,
    edits: draft.changes.length + draft.disabled.length,
  });

  function showLinkedRule(): void {
    const place = bench.rule === undefined ? undefined : bench.definition(bench.rule);
    if ((link.get('file') ?? place?.file) === place?.file) bench.show(place);
  }

  // A link from another view names a rule, and must not find a file left over from this visit.
  onDestroy(() => workspace.view !== 'grammar' && link.set({ file: undefined, span: undefined }));
</script>

<svelte:window onhashchange={showLinkedRule} />

<h2 class="unseen">{t.grammar}</h2>
<!-- Until the edition of the edits has arrived, there is no text that could be edited. -->
{#if !draft.waiting}
  <div class="bench" {@attach () => untrack(showLinkedRule)}>
    <div class="source">
      <FileBar />
      <Source {findings} />
      <BlockBar {trials} />
      <Problems {findings} />
    </div>
    <div class="study">
      <Specimen {tokens} />
      <div class="tabs" role="group" aria-label={t.tools}>
        {#each TABS as tab (tab)}
          <button aria-pressed={tab === bench.tab} onclick={() => bench.openTab(tab)}>
            {t.tabs[tab]}
            {#if counts[tab] > 0}<span class={tab}>{counts[tab]}</span>{/if}
          </button>
        {/each}
      </div>
      <div class="panel" aria-busy={bench.tab === 'examples' ? trials.running : chart.pending}>
        {#if bench.tab === 'why'}
          <Why {words} />
        {:else if bench.tab === 'chart'}
          <Chart {words} {cells} />
        {:else if bench.tab === 'examples'}
          <Examples {trials} />
        {:else}
          <Edits />
        {/if}
      </div>
    </div>
  </div>
{/if}

<style>
  .bench {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    gap: 1rem 2rem;
    align-items: start;
    padding-top: 0.75rem;
  }
  .source {
    position: sticky;
    top: 0.5rem;
    display: flex;
    flex-direction: column;
    gap: 0.4rem;
    height: calc(100vh - 5rem);
  }
  .tabs {
    display: flex;
    flex-wrap: wrap;
    gap: 0 clamp(0.8rem, 2vw, 1.4rem);
    margin: 0.5rem 0 0.6rem;
    border-bottom: 1px solid var(--hairline);
  }
  .tabs button {
    margin-bottom: -1px;
    padding: 0.25rem 0;
    border-width: 0 0 2px;
    border-radius: 0;
    background: none;
    color: var(--muted);
  }
  .tabs button:is(:hover, [aria-pressed='true']) {
    color: var(--ink);
  }
  .tabs [aria-pressed='true'] {
    border-color: var(--ink);
  }
  .tabs span {
    color: var(--accent);
    font-weight: 600;
  }
  .tabs .examples {
    color: var(--error);
  }
  .panel {
    padding-bottom: 1rem;
    font-size: 0.95rem;
    overflow-wrap: anywhere;
  }
  .panel :global {
    .rows {
      margin: 0 0 0.4rem;
      padding: 0;
      list-style: none;
    }
    .rows > li {
      padding: 0.25rem 0;
      border-top: 1px solid var(--hairline);
    }
    .verdict {
      margin-right: 0.4rem;
      color: var(--muted);
      font-size: 0.85rem;
      font-weight: 600;
    }
    .verdict.used {
      color: var(--accent);
    }
    .verdict.failed {
      color: var(--error);
    }
  }
  @media (max-width: 56rem) {
    .bench {
      grid-template-columns: minmax(0, 1fr);
    }
    .source {
      position: static;
      height: 75vh;
    }
  }
</style>
