<!-- @component The grammar's examples: those whose tree has changed, with both trees side by side, and then the rest. -->
<script lang="ts">
  import { acceptTrees, type Trial } from '../../workbench/examples.ts';
  import { rulesIn } from '../../workbench/notation.ts';
  import Tree from '../tree/Tree.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { bench } from './bench.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import { t } from './messages.ts';
  import PlaceLink from './PlaceLink.svelte';
  import type { Trials } from './trials.svelte.ts';
  import { figureOfWritten } from './written-figure.ts';

  const { trials }: { trials: Trials } = $props();
  const { exemplified } = $derived(bench);
  const FIRST = 40;

  let limit = $state(FIRST);
  let chosen = $state<string>();
  const keyOf = ({ example }: Trial): string => `${example.file}:${example.line}`;
  const listed = $derived.by(() => {
    const passed = trials.all.filter(({ verdict }) => verdict === 'passed');
    const all = [...trials.failed, ...passed];
    return exemplified
      ? all.filter(({ example: { expected } }) => expected && rulesIn(expected).includes(exemplified))
      : all;
  });
  const opened = $derived(listed.find((trial) => keyOf(trial) === chosen && trial.verdict !== 'passed') ?? listed[0]);
  const acceptable = $derived(trials.failed.filter(({ actual }) => actual));

  /** A trial names lines, so it fits only the text that it was run on. */
  const isCurrent = ({ example: { file } }: Trial): boolean => trials.grammar?.source.files[file] === draft.files[file];

  function accept(accepted: readonly Trial[]): void {
    for (const file of new Set(accepted.map(({ example }) => example.file))) {
      const own = accepted.filter(({ example }) => example.file === file);
      draft.write(file, acceptTrees(draft.files[file], own));
    }
  }

  function pick(trial: Trial): void {
    chosen = keyOf(trial);
    bench.openSentence(trial.example.sentence);
  }
</script>

<div class="summary">
  {#if trials.error}
    <span class="verdict failed" lang="en">{trials.error.message}</span>
  {:else if trials.grammar}
    <span role="status">{t.trialSummary(trials.all.length - trials.failed.length, trials.failed.length)}</span>
  {/if}
  {#if trials.running}<progress aria-label={t.running} value={trials.progress}></progress>{/if}
  {#if exemplified}
    <button class="outlined" onclick={() => (bench.exemplified = undefined)}>{t.notOnly(exemplified)}</button>
  {:else if acceptable.length > 1}
    <button
      class="outlined"
      disabled={trials.running || !acceptable.every(isCurrent)}
      onclick={() => accept(acceptable)}
    >
      {t.acceptAll}
    </button>
  {/if}
</div>
<ul class="rows" aria-label={t.tabs.examples}>
  {#each listed.slice(0, limit) as trial (keyOf(trial))}
    {@const { example, verdict, actual, refusal } = trial}
    <li>
      <b class="verdict" class:failed={verdict !== 'passed'}>{t.trialVerdicts[verdict]}</b>
      <button class="cited sentence" lang={workspace.grammarName} onclick={() => pick(trial)}>
        {example.sentence}
      </button>
      {#if example.heading !== example.sentence}<span class="muted">{example.heading}</span>{/if}
      <PlaceLink place={example} />
      {#if refusal}
        <p lang="en">{refusal}</p>
      {:else if trial === opened && actual && verdict !== 'passed'}
        <div class="pair">
          {#each [[t.expected, example.expected, actual], [t.actual, actual, example.expected]] as const as [caption, tree, other] (caption)}
            {#if tree}
              <Tree root={figureOfWritten(tree, other)} {caption} label="{caption}: {example.sentence}" largest={0.8} />
            {/if}
          {/each}
        </div>
        <button class="outlined" disabled={trials.running || !isCurrent(trial)} onclick={() => accept([trial])}>
          {t.accept}
        </button>
      {/if}
    </li>
  {/each}
</ul>
{#if listed.length > limit}
  <button class="outlined" onclick={() => (limit *= 4)}>{t.more(listed.length - limit)}</button>
{/if}

<style>
  .summary {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3rem 1rem;
    min-height: 1.9rem;
    margin-bottom: 0.3rem;
  }
  .sentence {
    margin-right: 0.4rem;
    padding: 0;
    text-align: left;
  }
  .muted {
    margin-right: 0.4rem;
    font-size: 0.85rem;
  }
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 16rem), 1fr));
    gap: 1rem;
  }
</style>
