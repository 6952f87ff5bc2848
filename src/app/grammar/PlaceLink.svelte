<!-- @component Shows a place in the editor. -->
<script lang="ts">
  import { bench, type Place } from './bench.svelte.ts';

  const { place }: { place: Place } = $props();
</script>

<button onclick={() => bench.show({ ...place, focus: true })}>{place.file}:{place.line}</button>

<style>
  button {
    min-height: 1.5rem;
    padding: 0;
    color: var(--accent);
    font-size: 0.85rem;
    text-align: left;
    text-decoration: underline;
    text-underline-offset: 0.15em;
  }
</style>
