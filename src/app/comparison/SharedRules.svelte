<!-- @component The rules that the two derivations share, and those that each has alone. -->
<script lang="ts">
  import type { DerivationNode } from '../../trees/analysis.ts';
  import Term from '../glossary/Term.svelte';
  import { quote } from '../parsing/nodes.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { comparison } from './comparison.svelte.ts';
  import { t } from './messages.ts';

  const { sentence }: { sentence: Sentence } = $props();

  /** A longer phrase is cut to its first and last words. */
  const LONGEST = 6;

  const { alignment } = $derived(comparison);
  const shared = $derived([...new Set(alignment?.shared.map(([{ rule }]) => rule!))]);

  function wordsOf(side: number, { from, to }: DerivationNode): string {
    const { parse, analysis } = workspace.sentences[side];
    const words = (start: number, end: number): string => quote(parse!, analysis!, start, end);
    return to - from > LONGEST ? `${words(from, from + 2)} … ${words(to - 2, to)}` : words(from, to);
  }
</script>

{#if sentence.key === 'b'}<section aria-label={t.title}>
    {#if !alignment}
      <p class="notice muted screen-only">{t.needsTwo}</p>
    {:else}
      <dl>
        {#if shared.length > 0}
          <dt>{t.shared(alignment.shared.length)}</dt>
          <dd>
            {#each shared as rule (rule)}<span class="cited shared"><Term name={rule} /></span>{/each}
          </dd>
        {/if}
        {#each alignment.own as steps, side (side)}
          {#if steps.length > 0}
            <dt>{t.only[side]}</dt>
            <dd>
              {#each steps as step (step.id)}
                <span class="cited">
                  <span class="own"><Term name={step.rule!} /></span>:
                  <span lang={workspace.grammarName}>{wordsOf(side, step)}</span>
                </span>
              {/each}
            </dd>
          {/if}
        {/each}
      </dl>
      {#if alignment.own.flat().length === 0}<p class="notice">{t.same}</p>{/if}
    {/if}
  </section>{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    gap: 0.25rem 1rem;
    align-items: baseline;
    margin: 0.6rem 0;
  }
  dt {
    color: var(--muted);
    font-size: 0.92rem;
  }
  dd {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 1.2rem;
    margin: 0;
    overflow-wrap: anywhere;
  }
  dd:has(.shared) {
    column-gap: 0.4rem;
  }
  .shared {
    padding: 0 0.3rem;
    border-radius: 4px;
    background: var(--wash);
  }
  .own {
    color: var(--accent);
  }
  @media (max-width: 40rem) {
    dl {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
