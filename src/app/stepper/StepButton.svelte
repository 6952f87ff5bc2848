<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const { step } = $derived(sentence);

  function toggleSteps(): void {
    if (step === undefined && !workspace.panes.includes('derivation')) workspace.togglePane('derivation');
    sentence.stepTo(step === undefined ? 0 : undefined);
  }
</script>

{#if !workspace.school || step !== undefined}<button
    class="screen-only"
    aria-pressed={step !== undefined}
    onclick={toggleSteps}
  >
    {t.stepwise}
  </button>{/if}
