<!-- @component Keeps the room that its content had, while `held`, so that what stands below does not jump. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { held, children }: { held: boolean; children: Snippet } = $props();

  let height = $state(0);
  const note = (measured: number): void => void (held || (height = measured));
</script>

<div style:min-height={held ? `${height}px` : undefined} bind:offsetHeight={null, note}>{@render children()}</div>

<style>
  div {
    display: flow-root;
  }
</style>
