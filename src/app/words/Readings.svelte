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
  import type { Tagged } from './service.ts';
  import WordLink from './WordLink.svelte';

  const { readings }: { readings: readonly FoundReading[] } = $props();
  const service = engine.service<typeof import('./service.ts')>('words');

  /** At school a reading is said in the school's terms, in place of the grammar's attributes. */
  const plain = $derived(workspace.school && !!school.words);
  const tagged = new Query(
    (): [readonly FoundReading[]] | undefined => (plain ? [readings] : undefined),
    async (readings) => ({ readings, all: await service.tag(readings) }),
  );

  function inSchoolTerms({ word, features }: Tagged): { title?: string; forms: string } {
    const alone = { words: [word] };
    const [described] = school.words?.describe(alone) ?? [];
    const forms = features.map((feats) => school.taggedForm(alone, { word: 0, feats }));
    // Only a sentence shows whether a verb is a full one.
    const title =
      described && described.class !== 'full-verb' ? school.name('word classes', described.class) : undefined;
    return { title, forms: [...new Set(forms)].filter(Boolean).join(' · ') };
  }

  const rows: readonly (FoundReading & { title?: string; forms?: string })[] = $derived.by(() => {
    if (!plain || tagged.error) return readings;
    const { readings: found = [], all = [] } = tagged.value ?? {};
    const said = found.map((reading, index) => ({ ...reading, ...inSchoolTerms(all[index]) }));
    // Readings that school does not tell apart are one.
    const lines = said.map(({ lemma, category, title, forms }) => [lemma, category, title, forms].join());
    return said.filter((_, index) => lines.indexOf(lines[index]) === index);
  });
</script>

<ul aria-busy={tagged.pending}>
  {#each rows as { lemma, category, attributes, origin, title, forms }, index (index)}
    <li>
      <span class="lemma"><WordLink word={lemma} /></span>
      <span>
        {#if title}{title}{:else}<Term name={category} text={titleOf(category)} />{/if}
        {#if origin !== 'listed'}<span class="muted">({t.origins[origin]})</span>{/if}
      </span>
      <span class="attributes">
        {#if forms === undefined}<AttributeList {attributes} />{:else}{forms}{/if}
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
