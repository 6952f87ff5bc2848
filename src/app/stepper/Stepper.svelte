<!-- @component Shows the steps of a sentence, while they are being taken. -->
<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import Steps from './Steps.svelte';

  const { sentence }: { sentence: Sentence } = $props();
</script>

{#if sentence.step !== undefined}<Steps {sentence} step={sentence.step} />{/if}
