<!-- @component What was found in a sentence and in its text. It is fetched with the data that finds it. -->
<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { checker } from './checker.svelte.ts';

  const { sentence }: { sentence: Sentence } = $props();
</script>

{#if checker.state === 'ready'}
  {#await import('./Repairs.svelte') then { default: Repairs }}<Repairs {sentence} />{/await}
{/if}
