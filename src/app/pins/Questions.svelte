<!-- @component What the analyses disagree about, as questions. Each answer is a pin. -->
<script lang="ts">
  import { type Pin, quoted } from '../../pins/pin.ts';
  import { questionsOf } from '../../pins/questions.ts';
  import type { Parse } from '../../trees/analysis.ts';
  import { workspace } from '../workspace.svelte.ts';
  import Claim from './Claim.svelte';
  import { t } from './messages.ts';

  interface Props {
    parse: Parse;
    /** The index of the analysis that is drawn. */
    shown: number;
    onpin: (pin: Pin) => void;
    /** None of the answers is right for these tokens. */
    onother: (tokens: readonly number[]) => void;
  }

  const { parse, shown, onpin, onother }: Props = $props();
  const MOST = 2;

  const questions = $derived(questionsOf(parse, workspace.school && !!parse.analyses[0].clauses, MOST));
  let list = $state<HTMLElement>();

  /** The button goes with its question, and the focus must not go with it. */
  function answer(pin: Pin): void {
    list?.focus({ preventScroll: true });
    onpin(pin);
  }
</script>

<div role="group" aria-label={t.questions} tabindex="-1" bind:this={list}>
  {#each questions as { tokens, answers }, index (index)}
    {@const words = quoted(tokens, parse.tokens)}
    <div class="question" role="group" aria-label={words}>
      <span><span class="cited" lang={workspace.grammarName}>{words}</span>?</span>
      {#each answers as { pin, analyses }, at (at)}
        <button class="outlined" aria-current={analyses.includes(shown)} onclick={() => answer(pin)}>
          <Claim {pin} tokens={parse.tokens} />
        </button>
      {/each}
      <button class="muted" onclick={() => onother(tokens)}>{t.other} …</button>
    </div>
  {/each}
</div>

<style>
  [tabindex] {
    outline: none;
  }
  .question {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.3rem 0.4rem;
    margin: 0.35rem 0;
    overflow-wrap: anywhere;
  }
  .question > span {
    margin-right: 0.3rem;
  }
  button[aria-current='true'] {
    background: var(--accent-wash);
  }
</style>
