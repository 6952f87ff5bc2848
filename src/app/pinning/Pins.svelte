<!-- @component The pins of a sentence. Their code is fetched once there is something to show. -->
<script lang="ts">
  import Failure from '../frame/Failure.svelte';
  import type { Sentence } from '../parsing/sentence.svelte.ts';

  const { sentence }: { sentence: Sentence } = $props();
</script>

{#if sentence.pins.length > 0 || sentence.lost || sentence.choices.trouble}
  {#await import('../pins/PinList.svelte') then { default: PinList }}
    <PinList {sentence} />
  {:catch error}
    <Failure cause={error} />
  {/await}
{/if}
