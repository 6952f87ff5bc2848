<!-- @component A sentence that a test has made, with the words that matter in it set off. -->
<script lang="ts">
  import { workspace } from '../workspace.svelte.ts';

  const { segments }: { segments: readonly { readonly text: string; readonly marked: boolean }[] } = $props();
</script>

<span class="cited" lang={workspace.grammarName}>
  {#each segments as { text, marked }, at (at)}{#if marked}<mark>{text}</mark>{:else}{text}{/if}{/each}
</span>

<style>
  mark {
    background: none;
    color: var(--mark, inherit);
    font-family: var(--sans);
    font-style: normal;
    font-weight: 600;
  }
</style>
