<!-- @component Picks a stretch of words: a click on its first word, and one on its last. -->
<script lang="ts">
  import { workspace } from '../workspace.svelte.ts';
  import { bench } from './bench.svelte.ts';
  import { t } from './messages.ts';

  const { words }: { words: readonly string[] } = $props();
  const { span } = $derived(bench);

  function pick(index: number): void {
    const open = span && span.to === span.from + 1 ? span.from : undefined;
    if (open === index) bench.pickSpan(undefined);
    else bench.pickSpan({ from: Math.min(open ?? index, index), to: Math.max(open ?? index, index) + 1 });
  }
</script>

<div role="group" aria-label={t.stretch}>
  {#each words as word, index (index)}
    <button
      class="cited"
      lang={workspace.grammarName}
      aria-pressed={span !== undefined && span.from <= index && index < span.to}
      onclick={() => pick(index)}
    >
      {word}
    </button>
  {/each}
  {#if span}
    <button class="muted" onclick={() => bench.pickSpan(undefined)}>{t.anywhere}</button>
  {:else}
    <span class="muted">{t.pickStretch}</span>
  {/if}
</div>

<style>
  .cited {
    min-width: 1.5rem;
    padding-inline: 0.25rem;
    border-radius: 0;
    border-bottom-color: var(--hairline);
    font-size: 1.05rem;
  }
  [aria-pressed='true'] {
    background: var(--marker);
  }
  .muted {
    font-size: 0.85rem;
  }
  span {
    margin-left: 0.55rem;
  }
</style>
