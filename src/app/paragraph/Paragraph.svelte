<!-- @component Lists the sentences of a text, where it has several. -->
<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import SentenceList from './SentenceList.svelte';

  const { sentence }: { sentence: Sentence } = $props();
  const { passage } = $derived(sentence);
</script>

{#if passage && passage.sentences.length > 1}<SentenceList {sentence} {passage} />{/if}
