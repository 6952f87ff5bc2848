<!-- @component The verdict on a sentence, with what the features add to it. -->
<script lang="ts">
  import { narrow } from '../frame/narrow.ts';
  import Term from '../glossary/Term.svelte';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { verdictOf } from '../parsing/verdict.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const { passage, parse, analysis } = $derived(sentence);
  const verdict = $derived(parse && analysis && verdictOf(parse, analysis));
  /** The rules alone pass many wrong sentences, so their verdict is held back. */
  const checking = $derived(!passage?.checked && workspace.features.some(({ checks }) => checks?.()));
</script>

<div class="status">
  {#if verdict}
    <!-- Beside a whole text, the verdict must not pass for the text's. -->
    {#if passage && passage.sentences.length > 1}<span>{t.numbered(passage.index + 1)}</span>{/if}
    <span role="status" class={checking ? undefined : verdict} data-checking={checking || undefined}>
      {#if checking}{t.checking}{:else}
        <Term name={t.verdicts[verdict]} meaning={{ name: t.verdicts[verdict], text: t.verdictsAbout[verdict] }} />
      {/if}
    </span>
    {#each workspace.slot('afterVerdict') as Control (Control)}<Control {sentence} />{/each}
    {#each narrow.current ? [] : workspace.slot('ofDerivation') as Control (Control)}<Control {sentence} />{/each}
  {/if}
</div>

<style>
  .status {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: 0.35rem;
    min-height: 1.75rem;
    color: var(--muted);
    font-size: 0.92rem;
    white-space: nowrap;
  }
  @media (max-width: 30rem) {
    .status {
      column-gap: 0.15rem;
      font-size: 0.85rem;
    }
    .status > :global(button) {
      padding-inline: 0.3rem;
    }
  }
  .doubtful,
  .guessed {
    color: var(--ink);
  }
  .flagged {
    color: var(--error);
  }
</style>
