<!-- @component Why the first sentence could not be rephrased, or what to know about its new form. -->
<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { localised } from '../translate.ts';
  import { t } from './messages.ts';
  import { rephrasing } from './rephrasing.svelte.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const { result, fault } = $derived(rephrasing);
</script>

{#if sentence.key === 'b'}<div aria-live="polite">
    {#if fault}
      <p class="notice error">{t.cannot} <span lang="en">{fault}</span></p>
    {:else if result?.reason}
      <p class="notice">{t.cannot} {localised(result.reason)}</p>
    {:else if result?.remark}
      <p class="notice muted">{localised(result.remark)}</p>
    {/if}
  </div>{/if}
