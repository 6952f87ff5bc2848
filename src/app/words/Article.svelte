<!-- @component All that the dictionary says about a word. -->
<script lang="ts">
  import { engine } from '../engine/engine.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import Cause from '../frame/Cause.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import Formation from './Formation.svelte';
  import { t } from './messages.ts';
  import Paradigm from './Paradigm.svelte';
  import Readings from './Readings.svelte';
  import WordLink from './WordLink.svelte';

  const MAX_OFFERED = 40;

  const service = engine.service<typeof import('./service.ts')>('words');

  /** Until a word is asked for, that of the open sentence which has most to show. */
  const opening = $derived.by(() => {
    const words = workspace.first.analysis?.words ?? [];
    return words.find(({ separated }) => separated)?.separated?.lexeme ?? words[0]?.form ?? '';
  });
  const text = $derived(workspace.link.get('w') ?? opening);
  const words = $derived(text.match(/\S+/g) ?? []);
  const query = new Query(() => (words[0] === undefined ? undefined : [words[0]]), service.article);
  const article = $derived(query.value);
  const structure = $derived(
    [...(article?.readings ?? []), ...(article?.splits.flat(2) ?? [])].find((one) => one.structure)?.structure,
  );
</script>

<section aria-busy={query.pending} aria-label={t.word}>
  <input
    type="search"
    aria-label={t.word}
    placeholder={t.word}
    lang={workspace.grammarName}
    autocapitalize="off"
    autocomplete="off"
    spellcheck="false"
    value={text}
    oninput={({ currentTarget }) => workspace.link.set({ w: currentTarget.value })}
  />
  {#if words.length === 0}<p class="muted">{t.enter}</p>{/if}
  {#if words.length > 1}
    <p class="notice offered">
      {t.oneWord}
      {#each words.slice(0, MAX_OFFERED) as word, index (index)}<WordLink {word} />{/each}
    </p>
  {/if}
  {#if query.error}<p class="notice error" role="alert"><Cause message={query.error.message} /></p>{/if}
  {#if article}
    {#if article.readings.length > 0}
      <h3 class="caption">{t.readings}</h3>
      <Readings readings={article.readings} />
    {/if}
    {#each article.splits as parts, index (index)}
      <h3 class="caption">
        {t.severalWords}: <span class="cited">{parts.map(([{ form }]) => form).join(' + ')}</span>
      </h3>
      <Readings readings={parts.flat()} />
    {/each}
    {#if structure}<div class="structure"><Formation tree={structure} /></div>{/if}
    {#each article.paradigms as paradigm, index (index)}<Paradigm {paradigm} />{/each}
  {/if}
</section>

<style>
  input {
    width: 100%;
    padding: 0.3rem 0.6rem;
    font: 1.6rem/1.3 var(--serif);
  }
  h3 {
    margin-top: 1rem;
  }
  h3 span {
    font-size: 1rem;
    letter-spacing: 0;
    text-transform: none;
  }
  .offered {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.6rem;
  }
  .structure {
    max-width: 34rem;
    margin-top: 1rem;
  }
</style>
