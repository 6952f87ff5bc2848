<!-- @component For a FITTED sentence, the rules that fail by one condition. -->
<script lang="ts">
  import type { Miss } from '../../workbench/misses.ts';
  import { MOST_WORDS } from '../../workbench/verdicts.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { bench, service } from './bench.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import { t } from './messages.ts';
  import Phrases from './Phrases.svelte';
  import Reason from './Reason.svelte';

  const { words }: { words: number } = $props();
  const query = new Query(() => (bench.sentence === undefined ? undefined : [bench.sentence]), service.misses);

  function ask({ rule, daughters }: Miss): void {
    bench.showRule(rule);
    bench.pickSpan({ from: daughters[0].from, to: daughters[daughters.length - 1].to });
  }
</script>

<details open aria-busy={query.pending}>
  <summary class="caption">{t.misses}</summary>
  {#if draft.disabled.length > 0}<p>{t.offRules} <span class="cited">{draft.disabled.join(', ')}</span></p>{/if}
  {#if query.value}
    {@const [first] = query.value}
    <p class="muted">
      {words > MOST_WORDS
        ? t.why.tooLong
        : !first
          ? t.why.noMisses
          : first.completes
            ? t.why.completing
            : t.why.joining}
    </p>
    <ul class="rows" aria-label={t.misses}>
      {#each query.value as miss, index (index)}
        <li>
          <button class="cited" onclick={() => ask(miss)}>{miss.rule}</button>
          <Phrases phrases={miss.daughters} />
          <Reason failure={miss.failure} brief />
        </li>
      {/each}
    </ul>
  {:else if query.error}
    <p class="notice error" lang="en">{query.error.message}</p>
  {/if}
</details>

<style>
  details {
    margin-bottom: 0.75rem;
  }
  p {
    margin: 0 0 0.3rem;
  }
  button {
    margin-right: 0.4rem;
    padding: 0;
    color: var(--accent);
  }
</style>
