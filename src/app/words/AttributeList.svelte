<!-- @component Attributes in a line, each name with its explanation. -->
<script lang="ts">
  import type { Attributes } from '../../rules/attributes.ts';
  import Term from '../glossary/Term.svelte';

  /** The prefixes of a stem would fill the page. They stand below its paradigm. */
  const MAX_VALUES = 16;

  const { attributes }: { attributes: Attributes } = $props();
</script>

<span class="list">
  {#each Object.entries(attributes) as [name, values] (name)}
    <span>
      <span class:muted={values.length > 0}><Term {name} /></span>
      {values.length > MAX_VALUES ? `${values.slice(0, 4).join(' ')} …` : values.join(' ')}
    </span>
  {/each}
</span>

<style>
  .list {
    display: inline-flex;
    flex-wrap: wrap;
    gap: 0.2rem 1rem;
    font-size: 0.9rem;
  }
</style>
