<!-- @component What needs saying about a sentence: its error flags, where it broke off, or why it has no tree. -->
<script lang="ts">
  import { breaksBefore } from '../../drawing/figure.ts';
  import Cause from '../frame/Cause.svelte';
  import Steady from '../frame/Steady.svelte';
  import { meaningOf } from '../glossary/terms.ts';
  import { quote, quoteSome } from '../parsing/nodes.ts';
  import { MAX_TEXT, type Sentence } from '../parsing/sentence.svelte.ts';
  import { guessedWords, verdictOf } from '../parsing/verdict.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const { parse, analysis, refusal } = $derived(sentence);
  const verdict = $derived(parse && analysis && verdictOf(parse, analysis));
  const lang = $derived(workspace.grammarName);
</script>

<Steady held={sentence.typing}>
  <div aria-live="polite">
    {#if sentence.tooLong}
      <p class="notice error">{t.tooLong(sentence.text.length, MAX_TEXT)}</p>
    {:else if refusal}
      <p class="notice error">{t.refused} <Cause message={refusal} /></p>
    {:else if parse && analysis && !sentence.typing}
      <!-- Half a sentence is often in pieces. Saying so at every key would make the trees jump. -->
      {#each analysis.errors.filter(({ repair }) => !repair) as { name, words }, index (index)}
        <p class="notice error">
          <span class="cited" {lang}>{quoteSome(parse, analysis, words)}</span>: {meaningOf(name)?.text ?? name}
        </p>
      {/each}
      {#if verdict === 'guessed' && !workspace.showsTrees}
        <!-- A tree says so below the word. -->
        <p class="notice muted">
          <span class="cited" {lang}>{quoteSome(parse, analysis, guessedWords(analysis))}</span>: {t.unknown}
        </p>
      {/if}
      <!-- Where an error was found, that is the likely cause of the break. -->
      {#if verdict === 'fitted' || verdict === 'fragment'}
        {@const pieces = analysis.derivation.children
          .map(({ from, to }) => quote(parse, analysis, from, to))
          .filter(breaksBefore)}
        <p class="notice muted">
          {#if pieces.length > 1}
            {t.fitted}
            <span class="cited" {lang}>
              {pieces.join(' // ')}
            </span> –
          {:else}
            {t.fittedWhole}
          {/if}
          {t.fittedCaveat}
        </p>
      {/if}
      {#if parse.exhaustedBy}<p class="notice muted">{t.exhausted(parse.exhaustedBy)}</p>{/if}
    {/if}
  </div>
</Steady>

<style>
  .cited {
    color: var(--ink);
  }
</style>
