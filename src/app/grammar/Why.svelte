<!-- @component Where a rule was tried, and what came of it. -->
<script lang="ts">
  import { ASKABLE, unlisted, VERDICTS } from '../../workbench/verdicts.ts';
  import { points } from '../../workbench/wording.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { bench, service } from './bench.svelte.ts';
  import { t } from './messages.ts';
  import Misses from './Misses.svelte';
  import Phrases from './Phrases.svelte';
  import Reason from './Reason.svelte';
  import Stretch from './Stretch.svelte';

  const { words }: { words: readonly string[] } = $props();
  const { sentence, rule, span } = $derived(bench);
  const FIRST = 12;

  let limit = $state(FIRST);
  const groups = $derived(
    ASKABLE.map((kind) => ({
      kind,
      names: Object.keys(workspace.glossary)
        .filter((name) => workspace.glossary[name].kind === kind)
        .sort(),
    })).filter(({ names }) => names.length > 0),
  );
  const rules = $derived(groups.flatMap(({ names }) => names));
  const query = new Query(
    () => (sentence !== undefined && rule ? [sentence, rule, span, limit] : undefined),
    service.explain,
  );
</script>

<div class="question">
  <select
    aria-label={t.rule}
    bind:value={() => (rule && rules.includes(rule) ? rule : ''), (name) => bench.showRule(name)}
  >
    <option value="" disabled>{t.pickRule}</option>
    {#each groups as { kind, names } (kind)}
      <optgroup label={t.askable[kind]}>
        {#each names as name (name)}<option>{name}</option>{/each}
      </optgroup>
    {/each}
  </select>
  <Stretch {words} />
</div>
{#if workspace.first.parse?.status === 'fitted' && !span}<Misses words={words.length} />{/if}
<section aria-label={t.attempts} aria-busy={query.pending}>
  {#if query.value}
    {@const { counts, attempts } = query.value}
    <p class="muted" role="status">
      {#if attempts.length === 0}
        {t.why.untried(query.value)}
      {:else}
        <span class="cited">{query.value.rule}</span>:
        {VERDICTS.flatMap((verdict) => (counts[verdict] ? `${counts[verdict]} ${t.why.verdicts[verdict]}` : [])).join(
          ', ',
        )}
      {/if}
    </p>
    <ul class="rows">
      {#each attempts as { rule: tried, daughters, fate, result, times }, index (index)}
        <li>
          <b class="verdict {fate.verdict}">{t.why.verdicts[fate.verdict]}</b>
          {#if tried !== query.value.rule}<span class="cited tried">{tried}:</span>{/if}
          <Phrases phrases={daughters} />
          <span class="muted">
            {#if result}→ {[result.category, result.role, ...result.alternatives, t.score(points(result.score))]
                .filter(Boolean)
                .join(', ')}{/if}
            {#if times > 1}× {times}{/if}
          </span>
          {#if fate.verdict === 'failed'}
            {#each fate.failures as failure, index (index)}<Reason {failure} />{/each}
          {:else if fate.verdict !== 'used'}
            <p class="fate">{t.why.fate(fate)}</p>
          {/if}
        </li>
      {/each}
    </ul>
    {#if unlisted(query.value) > 0}
      <button class="outlined" onclick={() => (limit *= 4)}>{t.more(unlisted(query.value))}</button>
    {/if}
  {:else if query.error}
    <p class="notice error" lang="en">{query.error.message}</p>
  {:else if !rule}
    <p class="muted">{t.whyHint}</p>
  {/if}
</section>

<style>
  .question {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3rem 1rem;
    margin-bottom: 0.5rem;
  }
  p {
    margin: 0 0 0.3rem;
  }
  .tried {
    margin-right: 0.3rem;
  }
  .fate {
    margin: 0 0 0 1rem;
  }
</style>
