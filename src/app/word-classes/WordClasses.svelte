<!-- @component Each word with its class and its form. A click opens its record. -->
<script lang="ts">
  import { widthOfCell } from '../../drawing/row-layout.ts';
  import type { Size } from '../announcement.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { Described } from '../school/described.svelte.ts';
  import { sizeToFit } from '../school/scale.ts';
  import { localised } from '../translate.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { cellsOf } from './cells.ts';
  import feature from './feature.ts';

  const { sentence, room }: { sentence: Sentence; largest: number; room: Size } = $props();
  const described = new Described(() => sentence);
  const cells = $derived(cellsOf(sentence, described.words));

  /** The height of a word with its class and form, in sizes of its type. */
  const LINE = 4.8;
  const size = $derived(
    sizeToFit(
      cells.reduce((sum, cell) => sum + widthOfCell(cell), 0),
      LINE,
      room,
    ),
  );

  function openRecord(token: number): void {
    const leaves = [...sentence.nodes.values()].filter(({ children }) => children.length === 0);
    sentence.select(leaves.findLast(({ head }) => sentence.analysis?.words[head].token === token)?.id);
  }
</script>

{#if sentence.analysis}
  <ol aria-label={localised(feature.pane.label)} aria-busy={described.pending} style:font-size="{size}px">
    {#each cells as { token, text, after, labels } (token)}
      <li>
        <p class="cited" lang={workspace.grammarName}>
          <button onclick={() => openRecord(token)}>{text}</button>{after}
        </p>
        <p class="names">
          {#each labels as label, at (at)}<span class:named={at === 0 || label.startsWith('+')}>
              {`${label} `}
            </span>{/each}
        </p>
      </li>
    {/each}
  </ol>
{/if}

<style>
  ol {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em 0.6em;
    margin: 0.8rem 0 0.5rem;
    padding: 0;
    list-style: none;
    text-align: center;
  }
  li {
    max-width: 100%;
    break-inside: avoid;
  }
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  button {
    padding: 0;
  }
  .names {
    padding-top: 0.2em;
    border-top: 1px solid var(--hairline);
    color: var(--muted);
    font-size: max(0.8rem, 0.5em);
    line-height: 1.25;
  }
  span {
    display: block;
  }
  .named {
    color: var(--ink);
    font-weight: 600;
  }
</style>
