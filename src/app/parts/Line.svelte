<!-- @component Words in a line, each part marked and named, and the pieces of a predicate joined by the bracket. -->
<script lang="ts">
  import { type Branch, isMarkToken, type Piece } from '../../school/line.ts';
  import { textOf } from '../../school/text.ts';
  import type { Parse } from '../../trees/analysis.ts';
  import { inkOf } from '../school/ink.ts';
  import Marked from '../school/Marked.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { labelsOf } from './cells.ts';

  interface Props {
    parse: Parse;
    pieces: readonly Piece[];
    open: Branch | undefined;
    token: number | undefined;
    /** The tokens that an error flag points at. */
    flagged: readonly number[];
    onpick: (branch: Branch | undefined, token?: number) => void;
    ondrag?: (branch: Branch | undefined) => void;
  }

  const { parse, pieces, open, token: chosen, flagged, onpick, ondrag }: Props = $props();
  const bracketed = $derived(pieces.some(({ bracket }) => bracket));

  function startDrag({ dataTransfer }: DragEvent, { tokens, branch }: Piece): void {
    dataTransfer?.setData('text/plain', textOf(parse, tokens));
    // A change to the page within this very event would end the drag in Chromium.
    setTimeout(() => ondrag?.(branch));
  }
</script>

<ol class:bracketed>
  {#each pieces as piece (piece.tokens[0])}
    {@const { tokens, marks, branch, bracket } = piece}
    {@const clinging = !branch && tokens.every((token) => isMarkToken(parse, token) && !parse.tokens[token].spaceAfter)}
    <li
      class={[bracket, { inked: branch, open: branch && branch === open, clinging }]}
      style={inkOf(branch?.part)}
      draggable={!!ondrag && !!branch}
      ondragstart={(event) => startDrag(event, piece)}
      ondragend={() => ondrag?.(undefined)}
    >
      <p class="cited" lang={workspace.grammarName}>
        <Marked part={branch?.part}>
          {#each tokens as token, at (token)}{@const { text } = parse.tokens[token]}{at > 0 &&
            parse.tokens[token - 1].spaceAfter
              ? ' '
              : ''}{#if isMarkToken(parse, token)}{text}{:else}<button
                class:flagged={flagged.includes(token)}
                aria-current={token === chosen}
                onclick={() => onpick(branch, token)}
              >
                {text}
              </button>{/if}{/each}
        </Marked>{textOf(parse, marks)}
      </p>
      {#if branch}
        <button class="name" aria-expanded={branch === open} onclick={() => onpick(branch)}>
          {#each labelsOf(piece) as label, at (at)}<span>{`${label} `}</span>{/each}
        </button>
      {/if}
    </li>
  {/each}
</ol>

<style>
  ol {
    display: flex;
    flex-wrap: wrap;
    row-gap: 0.25em;
    margin: 0 -0.3em;
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
    max-width: 100%;
    padding: 0.1em 0.3em 0.1em;
    border-radius: 6px;
    text-align: center;
    break-inside: avoid;
  }
  /* An opening quotation mark stands close to its word. */
  .clinging {
    margin-right: -0.3em;
    padding-right: 0;
  }
  .bracketed li {
    margin-top: 0.5em;
  }
  @media screen {
    .open {
      background: var(--wash);
    }
  }
  p {
    margin: 0;
    line-height: 1.55;
    overflow-wrap: anywhere;
  }
  button {
    min-width: 0;
    min-height: 0;
    padding: 0;
    border: 0;
  }
  p button {
    line-height: 1.15;
  }
  p button:hover,
  [aria-current='true'] {
    background: var(--marker);
  }
  .flagged {
    color: var(--error);
    text-decoration: underline wavy 1px;
  }
  .name {
    display: block;
    width: 100%;
    min-height: 24px;
    padding: 0.2em 0 0.15em;
    color: var(--mark);
    font-size: max(0.8rem, 0.5em);
    line-height: 1.2;
  }
  .name span {
    display: block;
  }
  .name span:first-child {
    font-weight: 600;
  }

  /* The bracket is pieces of border, from the middle of one verb to the middle of the other. */
  :is(.left, .within, .right)::before {
    content: '';
    position: absolute;
    inset: -0.3em 0 auto;
    height: 0.35em;
    border: 0 solid var(--accent);
    border-top-width: 2px;
  }
  .left::before {
    left: 50%;
    border-left-width: 2px;
    border-top-left-radius: 6px;
  }
  .right::before {
    right: 50%;
    border-right-width: 2px;
    border-top-right-radius: 6px;
  }
</style>
