<!-- @component Takes a derivation rule by rule, and says what each one does. -->
<script lang="ts">
  import { escapes } from '../frame/escape.ts';
  import { meaningOf, titleOf } from '../glossary/terms.ts';
  import { quote } from '../parsing/nodes.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { t } from './messages.ts';

  const { sentence, step }: { sentence: Sentence; step: number } = $props();
  const { parse, analysis, steps } = $derived(sentence);
  const node = $derived(step > 0 ? steps[step - 1] : undefined);

  const account = $derived.by(() => {
    if (!node?.rule || !parse || !analysis) return t.start;
    const [left, right] = node.children.map(({ from, to }) => quote(parse, analysis, from, to));
    const phrase = titleOf(node.category);
    if (right === undefined) return t.projects(node.rule, left, phrase);
    const dependent = node.children.findIndex(({ role }) => meaningOf(role));
    const role = dependent < 0 ? '' : t.role([left, right][dependent], titleOf(node.children[dependent].role!));
    return `${t.joins(node.rule, left, right, phrase)} ${role}`;
  });

  const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1 };

  /** The page keys are what a presenter's remote sends. */
  function onkeydowncapture(event: KeyboardEvent): void {
    const typing =
      event.target instanceof Element &&
      event.target.matches('textarea, input:not([type=range]), select, [role=listbox]');
    if (typing || event.altKey || event.ctrlKey || event.metaKey) return;
    if (escapes(event)) sentence.stepTo(undefined);
    else if (event.key in MOVES) sentence.stepTo(step + MOVES[event.key]);
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydowncapture} />

<div class="stepper" role="group" aria-label={t.title}>
  <div class="controls">
    <button
      class="outlined screen-only"
      aria-label={t.previous}
      aria-disabled={step === 0}
      onclick={() => sentence.stepTo(step - 1)}
    >
      ‹
    </button>
    <button
      class="outlined screen-only"
      aria-label={t.next}
      aria-disabled={step === steps.length}
      onclick={() => sentence.stepTo(step + 1)}
    >
      ›
    </button>
    <label class="muted">
      {t.count(step, steps.length)}
      <input
        type="range"
        class="screen-only"
        max={steps.length}
        value={step}
        oninput={({ currentTarget }) => sentence.stepTo(currentTarget.valueAsNumber)}
      />
    </label>
  </div>
  <p aria-live="polite">{account} <span class="muted">{meaningOf(node?.rule)?.text}</span></p>
  <button class="screen-only" aria-label={t.close} onclick={() => sentence.stepTo(undefined)}>×</button>
</div>

<style>
  /* It stays in sight above a tall tree, and keeps its height so that the tree does not jump. */
  .stepper {
    position: sticky;
    z-index: 2;
    top: 0;
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: start;
    gap: 0.2rem 1rem;
    padding-top: 0.5rem;
    background: var(--paper);
  }
  .controls {
    display: flex;
    align-items: center;
    gap: 0.3rem;
    min-width: 12.5rem;
  }
  .outlined {
    width: 2.2rem;
  }
  label {
    display: grid;
    margin-left: 0.3rem;
    font-size: 0.875rem;
    line-height: 1.1;
  }
  input {
    width: 7.5rem;
    margin: 0;
    padding: 0;
    accent-color: var(--accent);
  }
  p {
    min-height: 2.8em;
    margin: 0.2rem 0 0;
  }
  p span {
    display: block;
  }
  @media (max-width: 40rem) {
    p {
      grid-area: 2 / 1 / 3 / 4;
      min-height: 7em;
    }
    .stepper > button {
      grid-column: 3;
    }
  }
</style>
