<!-- @component Step 1 of the lexicon procedure, for a pasted list or the whole dictionary. -->
<script lang="ts">
  import { PREFIX_CLASSES } from '../../morphology/prefix-classes.ts';
  import { barred, type SortedVerb } from '../../lookup/prefix-report.ts';
  import { engine } from '../engine/engine.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import Cause from '../frame/Cause.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  const MAX_SHOWN = 500;
  /** A short list is shown at once. */
  const MAX_OPEN = 30;

  const service = engine.service<typeof import('./service.ts')>('words');
  const list = $derived(workspace.link.get('verbs') ?? '');
  let whole = $state(false);
  const query = new Query(
    (): [string | undefined, string] | undefined =>
      whole ? [undefined, t.verbs] : list.trim() ? [list, t.verbs] : undefined,
    service.prefixes,
  );
  const report = $derived(query.value);
  const lang = $derived(workspace.grammarName);
  const percent = $derived(new Intl.NumberFormat(workspace.locale, { style: 'percent', maximumFractionDigits: 1 }));
</script>

{#snippet verbs(some: readonly SortedVerb[])}
  <ul>
    {#each some.slice(0, MAX_SHOWN) as { verb, splits, decided, rejected } (verb)}
      {@const others = splits.map(barred).filter((split) => !decided || split !== barred(decided))}
      <li>
        <span class="cited" {lang}>{decided ? barred(decided) : others.join(', ') || verb}</span>
        {#if !decided}
          <span class="muted">({rejected ? t.rejected : t.review})</span>
        {:else if others.length > 0}
          <s class="cited muted" {lang}>{others.join(', ')}</s>
        {/if}
      </li>
    {/each}
    {#if some.length > MAX_SHOWN}<li class="muted">{t.more(some.length - MAX_SHOWN)}</li>{/if}
  </ul>
{/snippet}

{#snippet words(title: string, some: readonly string[])}
  {#if some.length > 0}
    <details open={some.length <= MAX_OPEN}>
      <summary>{title} <span class="muted">{some.length}</span></summary>
      <p class="cited" {lang}>{some.join(', ')}</p>
    </details>
  {/if}
{/snippet}

<section aria-busy={query.pending} aria-label={t.classes}>
  <h3>{t.classes}</h3>
  <p class="muted hint">{t.classesHint}</p>
  <textarea
    aria-label={t.verbs}
    placeholder={t.verbs}
    rows="3"
    {lang}
    autocapitalize="off"
    spellcheck="false"
    value={list}
    oninput={({ currentTarget }) => {
      whole = false;
      workspace.link.set({ verbs: currentTarget.value || undefined });
    }}></textarea>
  <button class="outlined" aria-pressed={whole} onclick={() => (whole = !whole)}>{t.wholeDictionary}</button>
  {#if query.error}<p class="notice error" role="alert"><Cause message={query.error.message} /></p>{/if}
  {#if report && report.verbs.length > 0}
    <h4 class="caption">{t.total(report.verbs.length)}</h4>
    {#each PREFIX_CLASSES as set (set)}
      {@const count = report.counts[set]}
      <details open={count > 0 && report.verbs.length <= MAX_OPEN}>
        <summary>
          <strong>{set}</strong>
          {t.sets[set]}
          <span class="muted count">{count} · {percent.format(count / report.verbs.length)}</span>
        </summary>
        {@render verbs(report.verbs.filter((verb) => verb.set === set))}
      </details>
    {/each}
    {@render words(t.newPrefixes, report.newPrefixes)}
    {@render words(t.newStems, report.newStems)}
    {#if report.ambiguous.length > 0}
      <details open={report.ambiguous.length <= MAX_OPEN}>
        <summary>{t.ambiguous} <span class="muted">{report.ambiguous.length}</span></summary>
        {@render verbs(report.ambiguous)}
      </details>
    {/if}
  {/if}
</section>

<style>
  h4 {
    margin-top: 0.75rem;
  }
  textarea {
    display: block;
    width: 100%;
    margin-bottom: 0.5rem;
    font: 1.1rem var(--serif);
    resize: vertical;
  }
  details {
    padding: 0.25rem 0;
    border-top: 1px solid var(--hairline);
  }
  strong {
    font-weight: 600;
  }
  .count {
    float: right;
    font-variant-numeric: tabular-nums;
  }
  ul,
  details p {
    margin: 0;
    padding-left: 1rem;
    list-style: none;
    overflow-wrap: anywhere;
  }
</style>
