<!-- @component Says that the verdict rests on the rules alone, while the data for corrections are not there. -->
<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { checker } from './checker.svelte.ts';

  const { sentence }: { sentence: Sentence } = $props();

  const TEXTS = {
    loading: { en: 'still checking', de: 'wird noch geprüft' },
    failed: { en: 'checked only in part', de: 'nur teilweise geprüft' },
  };
</script>

{#if sentence.parse && (checker.state === 'loading' || checker.state === 'failed')}
  <span data-checking={checker.state}>({TEXTS[checker.state][workspace.locale]})</span>
{/if}
