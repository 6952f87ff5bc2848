<!-- @component A condition that failed: why, where it stands, and the values it saw. -->
<script lang="ts">
  import type { Failure } from '../../workbench/failure.ts';
  import { valuesOf } from '../../workbench/wording.ts';
  import { t } from './messages.ts';
  import PlaceLink from './PlaceLink.svelte';

  const { failure, brief = false }: { failure: Failure; brief?: boolean } = $props();
  const { condition, causes, seen, file, line, column } = $derived(failure);
</script>

<div>
  <p>
    {causes.map(t.why.cause).join('; ')}
    <PlaceLink place={{ file, line, column, length: condition.length }} />
  </p>
  {#if !brief}
    <p class="values"><code>{condition}</code> <code class="muted">{seen.map(valuesOf).join('; ')}</code></p>
  {/if}
</div>

<style>
  div {
    margin: 0.1rem 0 0.25rem 1rem;
  }
  p {
    margin: 0;
    line-height: 1.3;
  }
  .values {
    display: flex;
    flex-wrap: wrap;
    gap: 0.15rem 1.2rem;
  }
  p:first-child :global(button) {
    margin-left: 0.4rem;
  }
</style>
