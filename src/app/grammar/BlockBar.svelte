<!-- @component What can be done with the rule or entry at the cursor. -->
<script lang="ts">
  import { isRule } from '../../workbench/blocks.ts';
  import { rulesIn } from '../../workbench/notation.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { bench } from './bench.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import { t } from './messages.ts';
  import type { Trials } from './trials.svelte.ts';

  const { trials }: { trials: Trials } = $props();
  const { block, file } = $derived(bench);
  const rule = $derived(block && file?.endsWith('.g') && isRule(block) ? block.name : undefined);
  const change = $derived(draft.changes.find((other) => other.file === file && other.name === block?.name));
  const uses = $derived(trials.all.map(({ example: { expected } }) => (expected ? rulesIn(expected) : [])));
  const count = $derived(uses.filter((rules) => rules.includes(rule ?? '')).length);

  function showExamples(): void {
    bench.exemplified = rule;
    bench.openTab('examples');
  }
</script>

<div class="bar" role="group" aria-label={t.atCursor}>
  <span class="name cited">{block?.name}</span>
  {#if rule}
    <label>
      <input type="checkbox" bind:checked={() => !draft.disabled.includes(rule), (on) => draft.switchRule(rule, on)} />
      {t.switchedOn}
    </label>
    <button onclick={() => (workspace.link.set({ rule }), bench.openTab('why'))}>{t.ask}</button>
    <!-- The examples are only known once they have run. -->
    {#if trials.grammar && !trials.error}
      <button disabled={count === 0} onclick={showExamples}>{t.exampleCount(count)}</button>
    {/if}
  {/if}
  <button disabled={!change} onclick={() => change && draft.revert(change)}>{t.revert}</button>
</div>

<style>
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.3rem;
    font-size: 0.92rem;
  }
  .name {
    flex: 1 1 5rem;
    overflow: hidden;
    font-size: 1.05rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  label {
    padding: 0 0.55rem;
  }
  input {
    accent-color: var(--accent);
  }
</style>
