<!-- @component Says so where the clauses of a sentence are missing, or only guessed. -->
<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { caveatOf } from './caveat.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const caveat = $derived(caveatOf(sentence));
</script>

{#if caveat}<p class="notice muted">{caveat}</p>{/if}
