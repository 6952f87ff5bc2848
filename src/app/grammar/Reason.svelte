<!-- @component A condition that failed: why, where it stands, and the values it saw. -->
<script lang="ts">
  import type { Failure } from '../../workbench/failure.ts';
  import { valuesOf } from '../../workbench/wording.ts';
  import Term from '../glossary/Term.svelte';
  import { t } from './messages.ts';
  import PlaceLink from './PlaceLink.svelte';

  const { failure, brief = false }: { failure: Failure; brief?: boolean } = $props();
  const { condition, partOf, alternatives, causes, seen, file, line, column } = $derived(failure);
</script>

<div>
  <p>
    {#each alternatives as name, index (index)}<span class="cited name"><Term {name} />:</span>{/each}
    {causes.map(t.why.cause).join('; ')}
    <PlaceLink place={{ file, line, column, length: condition.length }} />
  </p>
  {#if !brief}
    <p class="values">
      <span>
        <code>{condition}</code>{#if partOf}<span class="muted within">in <Term name={partOf} /></span>{/if}
      </span> <code class="muted">{seen.map(valuesOf).join('; ')}</code>
    </p>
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
    align-items: baseline;
    gap: 0.15rem 1.2rem;
  }
  .name {
    font-weight: 600;
  }
  .name + .name,
  .within {
    margin-left: 0.4rem;
  }
  p:first-child > :global(button) {
    margin-left: 0.4rem;
  }
</style>
