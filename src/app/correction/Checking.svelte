<!-- @component Says that the verdict rests on the rules alone, while the data for corrections are not there. -->
<script lang="ts">
  import { checker } from './checker.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';

  const TEXTS = {
    loading: { en: 'still checking', de: 'wird noch geprüft' },
    failed: { en: 'checked only in part', de: 'nur teilweise geprüft' },
  };
</script>

{#if checker.state === 'loading' || checker.state === 'failed'}
  <span data-checking={checker.state}>({TEXTS[checker.state][workspace.locale]})</span>
{/if}
