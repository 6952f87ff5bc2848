<script lang="ts">
  import type { FoundReading } from '../../lookup/word.ts';
  import Term from '../glossary/Term.svelte';
  import { titleOf } from '../glossary/terms.ts';
  import AttributeList from './AttributeList.svelte';
  import { t } from './messages.ts';
  import WordLink from './WordLink.svelte';

  const { readings }: { readings: readonly FoundReading[] } = $props();
</script>

<ul>
  {#each readings as { lemma, category, attributes, origin }, index (index)}
    <li>
      <span class="lemma"><WordLink word={lemma} /></span>
      <span>
        <Term name={category} text={titleOf(category)} />
        {#if origin !== 'listed'}<span class="muted">({t.origins[origin]})</span>{/if}
      </span>
      <span class="attributes"><AttributeList {attributes} /></span>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: auto auto minmax(0, 1fr);
    margin: 0;
    padding: 0;
  }
  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: 1fr 1fr 2fr;
    align-items: baseline;
    gap: 0 1.25rem;
    padding: 0.3rem 0;
    border-top: 1px solid var(--hairline);
  }
  @supports (grid-template-columns: subgrid) {
    li {
      grid-template-columns: subgrid;
    }
  }
  .lemma {
    font-size: 1.15rem;
    overflow-wrap: anywhere;
  }
  @media (max-width: 40rem) {
    .attributes {
      grid-column: 1 / -1;
    }
  }
</style>
