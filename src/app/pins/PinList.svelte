<!-- @component The pins of a sentence, each of which can be removed, and what is amiss with them or with its link. -->
<script lang="ts">
  import { quoted } from '../../pins/pin.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import Claim from './Claim.svelte';
  import { t } from './messages.ts';
  import Unmet from './Unmet.svelte';
  import { describe } from './wording.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const { pins, choices } = $derived(sentence);
  const tokens = $derived(sentence.parse?.tokens ?? []);
  let list = $state<HTMLElement>();

  function unpin(index: number): void {
    const heir =
      pins.length > 1 ? list : list?.closest('section')?.querySelector<HTMLElement>('[aria-haspopup=dialog]');
    heir?.focus({ preventScroll: true });
    sentence.unpin(index);
  }
</script>

<div class="screen-only" aria-live="polite">
  {#if pins.length > 0}
    <ul aria-label={t.pins} tabindex="-1" bind:this={list}>
      {#each pins as { pin, unmet }, index (index)}
        <li class:unmet>
          <span>
            <span class="cited" lang={workspace.grammarName}>{quoted(pin.tokens, tokens)}</span>: <Claim
              {pin}
              {tokens}
            />
          </span>
          <button aria-label={t.unpin(describe(pin, tokens))} onclick={() => unpin(index)}>×</button>
        </li>
      {/each}
    </ul>
  {/if}
  {#if !sentence.typing && !sentence.correcting}<Unmet {sentence} />{/if}
  {#if sentence.lost}
    <p class="notice error">
      {t.lost}
      <button class="outlined" onclick={() => sentence.pickAnalysis(sentence.analysisIndex)}>{t.keep}</button>
    </p>
  {/if}
  {#if choices.trouble}
    <p class="notice error">
      {t.troubles[choices.trouble]}
      <button class="outlined" onclick={() => workspace.link.set(choices.after(sentence.text))}>{t.dismiss}</button>
    </p>
  {/if}
</div>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem;
    margin: 0.4rem 0 0;
    padding: 0;
    outline: none;
    font-size: 0.92rem;
  }
  li {
    display: flex;
    align-items: center;
    padding-left: 0.55rem;
    border-radius: 5px;
    background: var(--accent-wash);
    overflow-wrap: anywhere;
  }
  .unmet {
    background: var(--wash);
  }
  .unmet > span {
    text-decoration: line-through var(--error);
  }
</style>
