<!-- @component Main and dependent clauses as steps: side by side where there is room, and else one below the other. -->
<script lang="ts">
  import { widthOfStair } from '../../drawing/stairs-layout.ts';
  import { TYPE } from '../../drawing/drawing.ts';
  import type { Size } from '../announcement.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import Caveat from '../school/Caveat.svelte';
  import { sizeToFit } from '../school/scale.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import { stairsOf } from './stairs.ts';

  const { sentence, room }: { sentence: Sentence; largest: number; room: Size } = $props();
  const stairs = $derived(stairsOf(sentence));
  const levels = $derived(1 + Math.max(0, ...stairs.map(({ depth }) => depth)));
  const widths = $derived(stairs.map(widthOfStair));
  const width = $derived(widths.reduce((sum, own) => sum + own, 0));

  /** The height of a step with its names, in sizes of its type. */
  const STEP = 3.9;
  /** Steps stay side by side as long as the words of each take about two lines at most. */
  const SQUEEZE = 0.7;
  const beside = $derived(sizeToFit(width, levels * STEP, room, 1));
  const abreast = $derived(room.width > 560 && (width * beside * SQUEEZE) / TYPE.word.size < room.width);
  const size = $derived(abreast ? beside : sizeToFit(Math.max(...widths) + 50 * levels, stairs.length * STEP, room, 1));
</script>

{#if sentence.analysis}
  <div class="clauses" role="group" aria-label={t.title}>
    <ol class:abreast style:font-size="{size}px" style:--columns={stairs.length}>
      {#each stairs as { depth, words, labels }, at (at)}
        <li style:--depth={depth} style:grid-area={abreast ? `${depth + 1} / ${at + 1}` : undefined}>
          <p class="cited" lang={workspace.grammarName}>
            {#each words as { text, opens, finite }, index (index)}{@const word =
                text.trimEnd()}{#if opens || finite}<span class={{ opens, finite }}>
                  {word}
                </span>{:else}{word}{/if}{text.slice(word.length)}{/each}
          </p>
          <p class="names">
            {#each labels as label, index (index)}<span>{`${label} `}</span>{/each}
          </p>
        </li>
      {/each}
    </ol>
    {#if stairs.length > 0}
      <p class="legend muted"><span class="opens">{t.opener}</span> <span class="finite">{t.finite}</span></p>
    {/if}
    <Caveat {sentence} />
  </div>
{/if}

<style>
  .clauses {
    margin: 0.8rem 0 0.5rem;
  }
  ol {
    display: grid;
    margin: 0;
    padding: 0;
    row-gap: 0.3em;
    list-style: none;
  }
  li {
    min-width: 0;
    margin-left: calc(min(var(--depth), 5) * 1.3em);
    justify-self: start;
    break-inside: avoid;
  }
  .abreast {
    grid-template-columns: repeat(var(--columns), minmax(0, max-content));
    row-gap: 0;
  }
  .abreast li {
    margin: 0;
    justify-self: stretch;
  }
  p {
    margin: 0;
  }
  .cited {
    padding: 0.1em 0.4em 0.2em 0.3em;
    border: 0 solid var(--line);
    border-width: 0 0 2px 2px;
    border-bottom-left-radius: 6px;
    line-height: 1.4;
    overflow-wrap: anywhere;
  }
  .names {
    padding: 0.25em 0.6em 0.2em 0.7em;
    color: var(--muted);
    font-size: max(0.8rem, 0.5em);
    line-height: 1.25;
  }
  .names span {
    display: block;
  }
  .names span:first-child {
    color: var(--ink);
    font-weight: 600;
  }
  .opens {
    padding: 0 0.15em;
    border: 1.5px solid var(--ink);
    border-radius: 4px;
  }
  .finite {
    color: var(--accent);
    text-decoration: underline max(2px, 0.07em);
    text-underline-offset: 0.16em;
  }
  .legend {
    display: flex;
    gap: 1rem;
    align-items: baseline;
    margin-top: 0.6rem;
    font-size: 0.8rem;
  }
</style>
