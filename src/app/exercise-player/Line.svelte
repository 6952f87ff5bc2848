<!-- @component A sentence with names below its words. With `ontap`, the words are buttons. -->
<script lang="ts">
  import { markOf } from '../../drawing/marks.ts';
  import { COMMA, type Exercise, type Item, MANNERS, type Mark } from '../../exercises/exercise.ts';
  import { overlap, quote, same } from '../../exercises/words.ts';
  import { ADVERBIAL } from '../../school/naming.ts';
  import { inkOf } from '../school/ink.ts';
  import { moveFocus } from './arrows.ts';
  import { t } from './messages.ts';
  import { titleOf } from './notes.ts';
  import { type Cell, segmentsOf } from './segments.ts';
  import { locale } from './speech.ts';

  interface Props {
    exercise: Exercise;
    item: Item;
    marks: readonly Mark[];
    /** The words that have to be named, where the task gives them. */
    targets?: readonly (readonly number[])[];
    picked?: readonly number[];
    /** Those marks are crossed that still are as they were in one of these. */
    wrong?: readonly Mark[];
    ontap?: (token: number) => void;
  }

  const { exercise, item, marks, targets, picked = [], wrong = [], ontap }: Props = $props();
  const id = $props.id();
  const manner = $derived(MANNERS[exercise.task]);
  const commas = $derived(manner === 'punctuate');
  const groups = $derived(targets ?? marks.map(({ tokens }) => tokens));
  const segments = $derived(segmentsOf(item.words, groups));
  let visited = $state<number>();
  let row = $state<HTMLElement>();

  const isTappable = (token: number): boolean =>
    targets
      ? targets.some((tokens) => tokens.includes(token))
      : commas
        ? token < item.words.length - 1
        : manner === 'mark' || !item.free.includes(token);
  const tappable = $derived(
    segments.flatMap(({ cells }) => (targets ? cells.slice(0, 1) : cells).map(({ token }) => token)).filter(isTappable),
  );
  const stop = $derived([targets ? picked[0] : visited, tappable[0]].find((token) => tappable.includes(token ?? -1)));

  function partOf(mark: Mark | undefined): { function: string } | undefined {
    if (!mark || exercise.task !== 'parts') return undefined;
    return { function: markOf({ function: mark.label }).line === 'thin' ? ADVERBIAL : mark.label };
  }

  export function focus(token: number): void {
    visited = token;
    row?.querySelector<HTMLElement>(`[data-token="${token}"]`)?.focus({ preventScroll: true });
  }
</script>

{#snippet word({ token, text }: Pick<Cell, 'token' | 'text'>, described: string | undefined, marked: boolean)}
  {#if ontap && isTappable(token)}
    <button
      class="word"
      class:picked={picked.includes(token)}
      data-token={token}
      tabindex={token === stop ? 0 : -1}
      aria-pressed={commas ? marked : picked.includes(token)}
      aria-label={commas ? t.commaAfter(text) : undefined}
      aria-describedby={described}
      onclick={() => ontap(token)}
      onfocus={() => (visited = token)}
    >
      {text}{#if commas}<span class="comma" class:gap={!marked}>{COMMA}</span>{/if}
    </button>
  {:else}
    <span class="word">
      {text}{#if commas && marked}<span class="comma">{COMMA}</span>{/if}
    </span>
  {/if}
{/snippet}

<div
  class={['line', manner, ontap && 'live']}
  role={ontap ? 'toolbar' : 'group'}
  aria-label={ontap && t.words}
  lang={exercise.lang}
  style:--names={ontap && new Set(exercise.labels.map(({ facet }) => facet)).size}
  onkeydown={ontap && moveFocus}
  bind:this={row}
>
  {#each segments as { cells, group }, at (cells[0].token)}
    {@const tokens = cells.map(({ token }) => token)}
    {@const own = marks.filter((mark) => group >= 0 && same(mark.tokens, groups[group]))}
    {@const crossed = own.filter((mark) =>
      wrong.some((old) => old.label === mark.label && (manner === 'sort' ? overlap : same)(old.tokens, mark.tokens)),
    )}
    {@const part = partOf(own[0])}
    {@const repeated = manner === 'name' && segments.findIndex((other) => other.group === group) < at}
    {@const described = group < 0 || commas ? undefined : `${id}-${at}`}
    <span
      class={['segment', part && ['inked', markOf(part).line]]}
      class:grouped={group >= 0 && !commas}
      class:named={own.length > 0}
      class:wrong={crossed.length > 0}
      style={inkOf(part)}
    >
      <span class="before">{cells[0].before}</span>
      <span class="words">
        {#if targets}
          {@render word({ token: tokens[0], text: quote(item.words, tokens) }, described, false)}
        {:else}
          {#each cells as cell, index (cell.token)}
            <span>
              {index > 0 ? cell.before : ''}{@render word(cell, described, own.length > 0)}{index < cells.length - 1
                ? `${cell.after} `
                : ''}
            </span>
          {/each}
        {/if}
      </span>
      <span class="after">{cells[cells.length - 1].after}</span>
      <span class="names" id={described} lang={locale()}>
        {#each own as mark, index (index)}
          <span class:unseen={repeated} class:crossed={crossed.includes(mark)}>
            {#if crossed.includes(mark)}<span role="img" aria-label={t.wrong}>✗&nbsp;</span>{/if}{commas
              ? ''
              : titleOf(exercise, mark.label)}
          </span>
        {:else}
          {#if described}<span class="unseen">{t.unnamed}</span>{/if}
        {/each}
      </span>
    </span>
  {/each}
</div>

<style>
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.1em 0.14em;
    font: var(--type, 1.25rem) / 1.3 var(--serif);
  }
  .live.name {
    margin-bottom: 0.7rem;
  }
  .segment {
    position: relative;
    display: grid;
    grid-template-columns: auto minmax(0, auto) auto;
    max-width: 100%;
    --mark: var(--accent);
  }
  .segment.inked {
    --mark: var(--on-light);
  }
  @media screen {
    :global([data-theme='dark']) .segment.inked {
      --mark: var(--on-dark);
    }
  }
  .grouped {
    margin-inline: 0.08em;
  }
  .words {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.1em 0.14em;
    border-bottom: 2px solid transparent;
    overflow-wrap: anywhere;
  }
  .grouped .words {
    border-color: var(--line);
  }
  .grouped.named .words {
    border-color: var(--mark);
  }
  .double .words {
    margin-bottom: -2px;
    border-bottom: 4px double;
  }
  .dashed .words {
    border-bottom-style: dashed;
  }
  .dotted .words {
    border-bottom-style: dotted;
  }
  .word,
  .before,
  .after {
    display: inline-block;
    min-height: 0;
    padding-block: 0.05em;
    border: 0;
  }
  .word {
    padding-inline: 0.07em;
    border-radius: 4px;
  }
  .live :is(.word, .before, .after) {
    padding-block: 0.2em;
  }
  button.word {
    padding-inline: 0.16em;
    -webkit-tap-highlight-color: transparent;
    touch-action: manipulation;
  }
  .live:is(.mark, .sort) button {
    background: var(--wash);
  }
  .live:is(.mark, .sort) .named button,
  .punctuate button:not(:hover) {
    background: none;
  }
  .line.live .segment button.picked {
    background: var(--marker);
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .after {
    align-self: end;
    margin-bottom: 2px;
  }
  .names {
    display: grid;
    grid-column: 2;
    align-content: start;
    width: min-content;
    min-width: 100%;
    /* The names below the sentence must not move away under the finger. */
    min-height: calc(0.3em + 1.2em * var(--names, 1));
    padding: 0.1em 0.25em 0.2em;
    color: var(--mark);
    font: max(0.85rem, 0.48em) / 1.2 var(--sans);
    text-align: center;
  }
  .write .names,
  .punctuate:not(.live) .names {
    min-height: 0;
  }
  /* Red alone is also the subject's colour. */
  .crossed {
    justify-self: center;
    padding-inline: 0.3em;
    border-radius: 3px;
    background: var(--error);
    color: var(--paper);
    font-weight: 600;
  }
  .grouped.named.wrong .words {
    border-color: var(--error);
  }
  .comma {
    display: inline-block;
    width: 0.36em;
    color: var(--accent);
    font-weight: 700;
  }
  .punctuate .crossed {
    justify-self: end;
    background: none;
    color: var(--error);
  }
  .wrong .comma {
    color: var(--error);
  }
  .gap {
    visibility: hidden;
  }
  .punctuate button.word {
    padding-inline: 0.05em 0;
  }
</style>
