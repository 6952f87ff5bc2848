<!-- @component Hints or reasons, each on the words that it is about. -->
<script lang="ts">
  import { type Note, paragraphsOf } from './notes.ts';

  const { notes, lang }: { notes: readonly Note[]; lang: string } = $props();
  const paragraphs = $derived(paragraphsOf(notes));
  /** Several words get a line of their own. */
  const isWhole = (cited: readonly string[]): boolean => cited.join('').includes(' ');
</script>

{#if paragraphs.length > 0}
  <ul>
    {#each paragraphs as { words, lines }, index (index)}
      <li>
        {#if words}<span class="cited words" {lang}>{words}</span>{/if}
        {#each lines as [text, citations] (text)}
          <div>
            {text}
            {#each citations as cited, at (at)}
              {at > 0 && !isWhole(cited) && !isWhole(citations[at - 1]) ? ', ' : ''}<span
                class="cited"
                class:whole={isWhole(cited)}
                {lang}
              >
                {cited[0]}{#if cited[1]}<mark>{cited[1]}</mark>{cited[2]}{/if}
              </span>
            {/each}
          </div>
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
