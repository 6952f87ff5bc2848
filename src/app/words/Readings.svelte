<script lang="ts">
  import type { FoundReading } from '../../lookup/word.ts';
  import { engine } from '../engine/engine.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import Term from '../glossary/Term.svelte';
  import { titleOf } from '../glossary/terms.ts';
  import { school } from '../school/school.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import AttributeList from './AttributeList.svelte';
  import { t } from './messages.ts';
  import WordLink from './WordLink.svelte';

  const { readings }: { readings: readonly FoundReading[] } = $props();
  const service = engine.service<typeof import('./service.ts')>('words');

  /** At school a reading is said in the school's terms, in place of the grammar's attributes. */
  const plain = $derived(workspace.school && !!school.words);
  const tagged = new Query(
    (): [readonly FoundReading[]] | undefined => (plain ? [readings] : undefined),
    async (readings) => ({ readings, features: await service.features(readings) }),
  );

  function classOf(index: number): string | undefined {
    const [word] = plain ? school.words!.describe({ words: [readings[index]] }) : [];
    // What kind of verb it is depends on its sentence.
    return word && word.group !== 'verb' ? school.name('word classes', word.class) : undefined;
  }

  function formsOf(index: number): string {
    const all = tagged.value?.readings === readings ? tagged.value.features[index] : [];
    const forms = all.map((feats) => school.taggedForm({ words: [readings[index]] }, { word: 0, feats }));
    return [...new Set(forms)].filter(Boolean).join(' · ');
  }
</script>

<ul aria-busy={tagged.pending}>
  {#each readings as { lemma, category, attributes, origin }, index (index)}
    <li>
      <span class="lemma"><WordLink word={lemma} /></span>
      <span>
        <Term name={category} text={classOf(index) ?? titleOf(category)} />
        {#if origin !== 'listed'}<span class="muted">({t.origins[origin]})</span>{/if}
      </span>
      <span class="attributes">
        {#if plain}{formsOf(index)}{:else}<AttributeList {attributes} />{/if}
      </span>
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
