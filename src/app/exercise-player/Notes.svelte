<!-- @component Hints or reasons, each on the words that it is about. -->
<script lang="ts">
  import type { Note } from './notes.ts';

  const { notes, lang }: { notes: readonly Note[]; lang: string } = $props();
  const idOf = ({ words = '', text }: Note): string => `${words}\n${text}`;
  /** What is said twice about the same words is said once, with all that it cites. */
  const distinct = $derived(notes.filter((note) => notes.find((other) => idOf(other) === idOf(note)) === note));
</script>

{#if distinct.length > 0}
  <ul>
    {#each distinct as note (idOf(note))}
      {@const { words, text } = note}
      <li>
        {#if words}<span class="cited words" {lang}>{words}</span>{/if}
        {text}
        {#each notes.flatMap( (other) => (idOf(other) === idOf(note) && other.cited ? [other.cited] : []) ) as cited, at (at)}
          <span class="cited" class:whole={cited.join('').includes(' ')} {lang}>
            {cited[0]}{#if cited[1]}<mark>{cited[1]}</mark>{cited[2]}{/if}
          </span>
        {/each}
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    margin: 0.5rem 0;
    padding: 0;
    list-style: none;
  }
  li {
    margin: 0.6rem 0;
    padding-left: 0.75rem;
    border-left: 2px solid var(--hairline);
    overflow-wrap: anywhere;
  }
  .cited {
    font-size: 1.12em;
  }
  .words,
  .whole {
    display: block;
  }
  .whole {
    color: var(--accent);
  }
  mark {
    background: var(--marker);
    color: var(--ink);
  }
</style>
