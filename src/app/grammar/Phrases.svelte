<!-- @component Edges side by side, each as its category and its words. -->
<script lang="ts">
  import type { Phrase } from '../../workbench/inspection.ts';
  import { workspace } from '../workspace.svelte.ts';

  const { phrases }: { phrases: readonly Phrase[] } = $props();
</script>

{#each phrases as { category, text, rule, lemma }, index (index)}
  {#if index > 0}<span class="muted plus">+</span>{/if}
  <span title={rule ?? lemma}>
    <small>{category}</small>
    [<span class="cited" lang={workspace.grammarName}>{text}</span>]
  </span>
{/each}

<style>
  .plus {
    margin-inline: 0.3rem;
  }
</style>
