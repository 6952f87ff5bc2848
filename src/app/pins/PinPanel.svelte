<!-- @component A sheet along the bottom of the window, in which the user picks words and says what they are. -->
<script lang="ts">
  import { onMount, type Snippet, tick, untrack } from 'svelte';
  import { type Pin, trimmed } from '../../pins/pin.ts';
  import { ADVERBIAL, PREDICATE } from '../../school/naming.ts';
  import { type Parse, range } from '../../trees/analysis.ts';
  import { escapes } from '../frame/escape.ts';
  import Functions from './Functions.svelte';
  import { t } from './messages.ts';
  import Questions from './Questions.svelte';
  import { school } from '../school/school.svelte.ts';
  import { functionName } from './wording.ts';
  import WordPicker from './WordPicker.svelte';

  interface Props {
    /** With several analyses, their differences are offered as questions. */
    parse: Parse;
    shown?: number;
    /** The tokens that are picked at first. */
    tokens?: readonly number[];
    onpin: (pin: Pin) => void;
    onclose: () => void;
    /** What came of the pins. */
    children?: Snippet;
  }

  const { parse, shown = 0, tokens = [], onpin, onclose, children }: Props = $props();

  const text = $derived(parse.text);
  let picked = $state.raw<readonly number[]>([]);
  let step = $state<'kind' | 'host' | 'verbs'>();
  let height = $state(0);
  let picker: WordPicker;
  let panel: HTMLElement;

  const hint = $derived(
    step
      ? { kind: t.pickKind, host: t.pickHost, verbs: t.pickVerbs }[step]
      : picked.length > 0
        ? t.pickWhat
        : t.pickWords,
  );

  // A new parse of the same words leaves the choice as it is.
  $effect.pre(() => {
    const [all, own] = [text && untrack(() => parse.tokens), tokens];
    picked = all
      ? trimmed(
          own.filter((token) => token < all.length),
          all,
        )
      : [];
    step = undefined;
  });

  // The end of the page can be scrolled into view above the sheet.
  $effect(() => {
    document.body.style.paddingBottom = `${height}px`;
    return () => (document.body.style.paddingBottom = '');
  });

  onMount(() => {
    const opener = document.activeElement;
    picker.focus();
    const sheet = panel;
    return () => {
      const held = document.activeElement === document.body || sheet.contains(document.activeElement);
      if (held && (opener instanceof HTMLElement || opener instanceof SVGElement))
        opener.focus({ preventScroll: true });
    };
  });

  function restart(): void {
    [picked, step] = [[], undefined];
    picker.focus();
  }

  function pin(said: Pin): void {
    onpin(said);
    restart();
  }

  async function onstep(next: typeof step): Promise<void> {
    step = next;
    await tick();
    if (next === 'kind') panel.querySelector<HTMLElement>('.options button')?.focus();
    else picker.focus();
  }

  /** A word beside the picked ones draws them out to it. One among them begins anew. */
  function onpick(token: number): void {
    const among = picked.includes(token);
    if (step === 'host') {
      if (!among) pin({ tokens: picked, host: token });
    } else if (step === 'verbs') {
      picked = among ? picked.filter((other) => other !== token) : [...picked, token].sort((a, b) => a - b);
    } else {
      step = undefined;
      if (among) picked = picked.length > 1 ? [token] : [];
      else picked = range({ from: Math.min(token, ...picked), to: Math.max(token, ...picked) + 1 });
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!escapes(event)) return;
    event.preventDefault();
    if (step) void onstep(undefined);
    else onclose();
  }
</script>

<svelte:window {onkeydown} />

<div class="panel screen-only" role="dialog" aria-label={t.title} bind:this={panel} bind:offsetHeight={height}>
  <div class="head">
    <p class="muted" aria-live="polite">{hint}</p>
    {#if step}
      <button onclick={() => onstep(undefined)}>{t.back}</button>
    {:else if picked.length > 0}
      <button onclick={restart}>{t.otherWords}</button>
    {/if}
    <button aria-label={t.close} onclick={onclose}>×</button>
  </div>
  <WordPicker tokens={parse.tokens} {picked} {onpick} bind:this={picker} />
  <div class="body">
    {#if step === 'kind'}
      <div class="options">
        {#each Object.keys(school.terms?.adverbials ?? {}) as kind (kind)}
          <button class="outlined" onclick={() => pin({ tokens: picked, function: kind })}>{functionName(kind)}</button>
        {/each}
        <button class="outlined" onclick={() => pin({ tokens: picked, function: ADVERBIAL })}>{t.unclear}</button>
      </div>
    {:else if step === 'verbs'}
      <div class="options">
        <button
          class="outlined"
          disabled={picked.length === 0}
          onclick={() => pin({ tokens: picked, function: PREDICATE })}
        >
          {t.done}
        </button>
      </div>
    {:else if picked.length === 0}
      {@render children?.()}
      <Questions
        {parse}
        {shown}
        onpin={pin}
        onother={(own) => {
          picked = own;
          picker.focus();
        }}
      />
    {:else if !step}
      <Functions tokens={parse.tokens} {picked} onpin={pin} {onstep} />
    {/if}
  </div>
</div>

<style>
  .panel {
    position: fixed;
    z-index: 6;
    inset: auto 0 0;
    max-height: 62vh;
    padding: 0.4rem var(--gutter) 0.6rem;
    overflow-y: auto;
    border-top: 1px solid var(--hairline);
    background: var(--raised);
    box-shadow: var(--shadow);
  }
  .head {
    display: flex;
    align-items: center;
  }
  p {
    flex: 1;
    margin: 0;
  }
  /* The words must not move away under the finger between the first and the last. */
  .body {
    height: 7rem;
    padding: 2px;
    overflow-y: auto;
  }
  .body :global(.options) {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.3rem 0.4rem;
    margin-bottom: 0.45rem;
  }
  @media (max-width: 40rem) {
    .body {
      height: 13rem;
    }
  }
  @media (pointer: coarse) {
    .panel :global(button) {
      min-height: 2.25rem;
    }
  }
</style>
