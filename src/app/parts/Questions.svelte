<!-- @component The question for each Satzglied, with its answer. -->
<script lang="ts">
  import type { Branch } from '../../school/line.ts';
  import { textOf } from '../../school/text.ts';
  import type { Analysis, Parse } from '../../trees/analysis.ts';
  import { Query } from '../engine/query.svelte.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { inkOf } from '../school/ink.ts';
  import Marked from '../school/Marked.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import { questionsFor, showsQuestions } from './probing.ts';
  import Segments from './Segments.svelte';

  interface Props {
    sentence: Sentence;
    parse: Parse;
    analysis: Analysis;
    branches: readonly Branch[];
  }

  const { sentence, parse, analysis, branches }: Props = $props();
  const shown = $derived(showsQuestions());
  // They wait for a pause in the typing, and keep their own sentence, which may be an older one by then.
  const questions = new Query(
    (): [Parse, Analysis, readonly Branch[]] | undefined =>
      shown && !sentence.typing ? [parse, analysis, branches] : undefined,
    async (...input) => ({ parse: input[0], all: await questionsFor(...input) }),
  );
</script>

<div class="bar screen-only">
  <button class="caption" aria-expanded={shown} onclick={() => workspace.link.set({ questions: Number(!shown) })}>
    <span aria-hidden="true">{shown ? '▾' : '▸'}</span>
    {t.questions}
  </button>
  {#if sentence === workspace.first && !workspace.presenting && !workspace.embedded}
    <span class="muted">{t.hint}</span>
  {/if}
</div>
{#if shown}
  <dl aria-label={t.questions} aria-busy={questions.pending || sentence.typing}>
    {#each questions.value?.all ?? [] as { segments, branch } (branch)}
      <dt class="inked" style={inkOf(branch.part)}><Segments {segments} /></dt>
      <dd class="cited" lang={workspace.grammarName}>
        <Marked part={branch.part}>{textOf(questions.value!.parse, branch.part.tokens)}</Marked>
      </dd>
    {/each}
  </dl>
{/if}

<style>
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 1rem;
    margin-top: 0.5rem;
    font-size: 0.85rem;
  }
  button {
    margin-left: -0.55rem;
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(78%) 1fr;
    gap: 0.45rem 2rem;
    margin: 0.3rem 0;
    font-size: 1.15rem;
  }
  dd {
    margin: 0;
  }
  @media (max-width: 40rem) {
    dl {
      grid-template-columns: 1fr;
      gap: 0;
      font-size: 1.05rem;
    }
    dd {
      margin: 0 0 0.6rem 1.25rem;
    }
  }
</style>
