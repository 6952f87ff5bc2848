<!-- @component Says that the verdict rests on the rules alone, where the data for corrections did not arrive. -->
<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { checker } from './checker.svelte.ts';

  const { sentence }: { sentence: Sentence } = $props();

  const TEXT = { en: 'checked only in part', de: 'nur teilweise geprüft' };
</script>

{#if sentence.parse && checker.state === 'failed'}<span>({TEXT[workspace.locale]})</span>{/if}
