<!-- @component The verdict on a sentence, and the way to its other analyses. -->
<script lang="ts">
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import type { Sentence } from './sentence.svelte.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const { parse, analysis, analysisIndex, showsDifferences, step } = $derived(sentence);
  const count = $derived(parse?.analyses.length ?? 0);
  const verdict = $derived(parse?.status === 'fitted' ? 'fitted' : analysis?.errors.length ? 'flagged' : 'complete');
  const turn = (by: number): void => sentence.pickAnalysis((analysisIndex + by + count) % count);

  function toggleSteps(): void {
    if (step === undefined && !workspace.panes.includes('derivation')) workspace.togglePane('derivation');
    sentence.stepTo(step === undefined ? 0 : undefined);
  }
</script>

<div class="status">
  {#if parse}
    <span role="status" class={verdict}>{t.verdicts[verdict]}</span>
    <span class:unknown={sentence.typing} aria-hidden="true">·</span>
    <span class="pager" class:unknown={sentence.typing}>
      {#if count > 1}
        <button class="turn screen-only" aria-label={t.previousAnalysis} onclick={() => turn(-1)}>‹</button>
        <button
          class="count"
          title={t.differences}
          aria-live="polite"
          aria-expanded={showsDifferences}
          onclick={() => sentence.showDifferences(!showsDifferences)}
        >
          {t.analysis(analysisIndex + 1, count)}
        </button>
        <button class="turn screen-only" aria-label={t.nextAnalysis} onclick={() => turn(1)}>›</button>
      {:else}
        {t.analysis(1, 1)}
      {/if}
    </span>
    <button class="screen-only" aria-pressed={step !== undefined} onclick={toggleSteps}>
      {t.stepwise}
    </button>
  {/if}
</div>

<style>
  .status,
  .pager {
    display: flex;
    align-items: center;
    white-space: nowrap;
  }
  .status {
    flex-wrap: wrap;
    column-gap: 0.35rem;
    min-height: 1.75rem;
    color: var(--muted);
    font-size: 0.92rem;
  }
  .count {
    padding-inline: 0.2rem;
  }
  .turn {
    padding: 0;
    font-size: 1.3em;
    line-height: 1;
  }
  @media (max-width: 30rem) {
    .status {
      column-gap: 0.15rem;
      font-size: 0.85rem;
    }
    .status > button {
      padding-inline: 0.3rem;
    }
  }
  .unknown {
    visibility: hidden;
  }
  .flagged {
    color: var(--error);
  }
</style>
