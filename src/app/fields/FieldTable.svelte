<!-- @component The topological fields of both sentences in one table, with the bracket drawn under each clause. -->
<script lang="ts">
  import { clausesOf } from '../../trees/fields.ts';
  import Term from '../glossary/Term.svelte';
  import { titleOf } from '../glossary/terms.ts';
  import { quoteSome } from '../parsing/nodes.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { inkOf } from '../school/ink.ts';
  import Marked from '../school/Marked.svelte';
  import { school } from '../school/school.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import { columnsOf, rowsOf, wordsOf } from './rows.ts';
  import { divided, sharesOf } from './shares.ts';

  /** The one whose trees it stands above. */
  const { sentence: below }: { sentence: Sentence } = $props();

  const { topology } = $derived(workspace);
  const [left, right] = $derived(topology.bracket);
  const groups = $derived(
    workspace.sentences.flatMap((sentence) => {
      const { parse, analysis } = sentence;
      return parse && analysis ? { sentence, parse, analysis, rows: rowsOf(clausesOf(topology, analysis)) } : [];
    }),
  );
  const columns = $derived(
    columnsOf(
      topology,
      groups.flatMap(({ rows }) => rows),
    ),
  );
  const lang = $derived(workspace.grammarName);

  /** Where a field stands in the bracket, if it does. */
  function sideOf(name: string): 'left' | 'within' | 'right' | undefined {
    if (name === left) return 'left';
    if (name === right) return 'right';
    return topology.rank(left) < topology.rank(name) && topology.rank(name) < topology.rank(right)
      ? 'within'
      : undefined;
  }
</script>

{#if below === workspace.first && groups.length > 0}
  <!-- Its column headings take the focus, so it can be scrolled by keyboard. -->
  <div class="scroller">
    <table aria-label={t.title}>
      <thead>
        <tr>
          {#each columns as name (name)}<th scope="col" class={sideOf(name)}>
              <Term {name} text={titleOf(name)} />
            </th>{/each}
        </tr>
      </thead>
      {#each groups as { sentence, parse, analysis, rows } (sentence.key)}
        <tbody>
          {#each rows as row, index (index)}
            {@const { cells, path, opens } = row}
            {#if opens}
              <tr>
                <td class="note" colspan={columns.length}>
                  <span aria-hidden="true">↳</span>
                  {t.within(path.map(titleOf).join(' › '))}
                </td>
              </tr>
            {/if}
            <tr
              class={['clause', { nested: path.length > 0, opened: cells.has(left), closed: cells.has(right) }]}
              {lang}
            >
              {#each columns as name (name)}
                {@const field = cells.get(name)}
                <td
                  class={['cited', sideOf(name)]}
                  onpointerenter={() => (sentence.pointed = field)}
                  onpointerleave={() => (sentence.pointed = undefined)}
                >
                  {#if field && divided()}
                    {#each sharesOf(analysis, field, row) as { words, part } (words[0])}
                      <span class="share inked" style={inkOf(part)}>
                        <span><Marked {part}>{quoteSome(parse, analysis, words)}</Marked></span>
                        <small lang={workspace.locale}>{part ? school.meaning(part).title : '\u00a0'}</small>
                      </span>
                    {/each}
                  {:else if field}{quoteSome(parse, analysis, wordsOf(field))}{/if}
                </td>
              {/each}
            </tr>
          {/each}
          {#if rows.length === 0 || parse.status === 'fitted'}
            <tr>
              <td class="note last" colspan={columns.length}>
                {#if rows.length > 0}{t.tentative}{:else}<span class="cited" {lang}>{parse.text}</span> {t.none}{/if}
              </td>
            </tr>
          {/if}
        </tbody>
      {/each}
    </table>
  </div>
{/if}

<style>
  .scroller {
    margin: 0.6rem 0 0.4rem;
    overflow-x: auto;
  }
  table {
    --pad: 0.9rem;
    min-width: min(100%, 48rem);
    border-collapse: collapse;
    border-bottom: 1px solid var(--line);
    font-size: 1.25rem;
    text-align: center;
  }
  :global(.presenting) table {
    min-width: 100%;
    font-size: 1.6rem;
  }
  th {
    padding: 0.2rem var(--pad);
    color: var(--muted);
    font-size: 0.72em;
    font-weight: 400;
    line-height: 1.2;
    vertical-align: bottom;
  }
  tbody {
    border-top: 1px solid var(--line);
  }
  td {
    position: relative;
    padding: 0.35rem var(--pad) 1.2rem;
    line-height: 1.25;
    vertical-align: bottom;
  }
  .share {
    display: inline-grid;
    margin: 0.1em 0.2em;
    row-gap: 0.3em;
    color: var(--ink);
    vertical-align: top;
  }
  .share > span {
    line-height: 1.5;
  }
  small {
    color: var(--mark);
    font: max(0.72rem, 0.6em) / 1.1 var(--sans);
  }
  .nested {
    font-size: 0.9em;
  }
  .left,
  .right {
    background: var(--accent-tint);
    color: var(--accent);
  }
  .note {
    padding: 0.15rem 0 0;
    border-top: 1px dotted var(--hairline);
    color: var(--muted);
    font-size: 0.68em;
    text-align: left;
  }
  .note.last {
    padding-bottom: 0.3rem;
  }

  /* The bracket is three pieces of border, from the middle of one cell to the middle of the other. */
  .opened :is(.left, .within, .right)::after {
    content: '';
    position: absolute;
    inset: auto 0 0.45rem;
    height: 0.55rem;
    border: 0 var(--stroke, dotted) var(--accent);
    border-bottom-width: 2px;
  }
  .closed {
    --stroke: solid;
  }
  .opened td.left::after {
    left: 50%;
    border-left-width: 2px;
    border-bottom-left-radius: 6px;
  }
  .opened td.right::after {
    right: 50%;
    border-right-width: 2px;
    border-bottom-right-radius: 6px;
  }

  @media (max-width: 40rem) {
    table {
      --pad: 0.2rem;
      font-size: 0.95rem;
    }
    th,
    .note {
      font-size: 0.75rem;
    }
    td {
      hyphens: auto;
    }
  }
</style>
