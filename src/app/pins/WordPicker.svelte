<!-- @component The words of a sentence as buttons. Tab enters the row once, and the arrow keys move in it. -->
<script lang="ts">
  import { isMark } from '../../strings/letters.ts';
  import type { Token } from '../../text/token.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  interface Props {
    tokens: readonly Token[];
    picked: readonly number[];
    onpick: (token: number) => void;
  }

  const { tokens, picked, onpick }: Props = $props();
  const words = $derived(tokens.flatMap((token, index) => (isMark(token) ? [] : index)));
  /** A mark stays in one line with the word that it clings to. */
  const runs = $derived.by(() => {
    const all: number[][] = [];
    tokens.forEach((_, index) =>
      tokens[index - 1]?.spaceAfter === false ? all.at(-1)!.push(index) : all.push([index]),
    );
    return all;
  });
  let visited = $state<number>();
  const stop = $derived([visited, picked[0], words[0]].find((index) => words.includes(index ?? -1)));
  let row: HTMLElement;

  export function focus(): void {
    row.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  function onkeydown(event: KeyboardEvent, token: number): void {
    const at = words.indexOf(token);
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: words.length - 1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    row.querySelectorAll('button')[next]?.focus();
  }
</script>

<div role="toolbar" aria-label={t.words} lang={workspace.grammarName} bind:this={row}>
  {#each runs as run, at (at)}<span class="run">
      {#each run as index (index)}
        {@const token = tokens[index]}
        {#if isMark(token)}
          <span>{token.text}</span>
        {:else}
          <button
            tabindex={index === stop ? 0 : -1}
            aria-pressed={picked.includes(index)}
            onclick={() => onpick(index)}
            onfocus={() => (visited = index)}
            onkeydown={(event) => onkeydown(event, index)}
          >
            {token.text}
          </button>
        {/if}
      {/each}
    </span>{/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.2rem 0.1rem;
    margin: 0.1rem 0 0.5rem;
    font: 1.2rem/1.4 var(--serif);
  }
  .run {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 0.1rem;
  }
  button {
    padding-inline: 0.25rem;
    border-bottom-color: var(--hairline);
    border-radius: 3px;
    overflow-wrap: anywhere;
  }
  button[aria-pressed='true'] {
    border-bottom-color: var(--ink);
    background: var(--marker);
  }
</style>
