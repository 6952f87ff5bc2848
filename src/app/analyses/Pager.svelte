<!-- @component Which analysis is shown, and the way to the others. -->
<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { t } from './messages.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const { parse, analysisIndex, showsDifferences } = $derived(sentence);
  const count = $derived(parse?.analyses.length ?? 0);
  const turn = (by: number): void => sentence.pickAnalysis((analysisIndex + by + count) % count);
</script>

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

<style>
  .pager {
    display: flex;
    align-items: center;
  }
  .count {
    padding-inline: 0.2rem;
  }
  .turn {
    padding: 0;
    font-size: 1.3em;
    line-height: 1;
  }
  .unknown {
    visibility: hidden;
  }
</style>
