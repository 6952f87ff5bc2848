<!-- @component What the browser prints of this view: the worksheet, and its key on a page apart. -->
<script lang="ts">
  import type { Exercise } from '../../exercises/exercise.ts';
  import { pagesOf } from './sheet.ts';

  const { exercise }: { exercise: Exercise } = $props();
</script>

{#each pagesOf(exercise) as { title, blanks, paragraphs, blocks }, page (page)}
  <section class:key={page > 0}>
    <p class="blanks">
      {#each blanks as blank (blank)}<span>{blank}:</span>{/each}
    </p>
    <h2>{title}</h2>
    {#each paragraphs as paragraph, at (at)}<p class:muted={at > 0}>{paragraph}</p>{/each}
    <ol>
      {#each blocks as { sentence, spaced, grids, lines }, at (at)}
        <li>
          <p class="sentence" class:spaced lang={exercise.lang}>
            {#each sentence as { text, underlined }, index (index)}{#if underlined}<u>
                  {text}
                </u>{:else}{text}{/if}{/each}
          </p>
          {#each grids as { head, rows }, index (index)}
            <table>
              <thead>
                <tr>
                  {#each head as cell, column (column)}<th>{cell}</th>{/each}
                </tr>
              </thead>
              <tbody>
                {#each rows as row, number (number)}
                  <tr>
                    {#each row as cell, column (column)}<td class:blank={!cell}>{cell}</td>{/each}
                  </tr>
                {/each}
              </tbody>
            </table>
          {/each}
          {#each lines as line, index (index)}<p class:rule={!line}>{line}</p>{/each}
        </li>
      {/each}
    </ol>
  </section>
{/each}

<style>
  section {
    display: none;
    font-size: 11pt;
    overflow-wrap: anywhere;
  }
  @media print {
    section {
      display: block;
    }
  }
  .key {
    break-before: page;
  }
  h2 {
    margin: 0 0 6pt;
    font-size: 19pt;
  }
  p {
    margin: 0 0 3pt;
  }
  .blanks {
    display: flex;
    gap: 18pt;
  }
  .blanks span {
    flex: 1;
    margin-bottom: 16pt;
    border-bottom: 0.5pt solid var(--line);
  }
  .blanks span:first-child {
    flex: 2;
  }
  ol {
    margin: 14pt 0 0;
    padding: 0 1pt 0 22pt;
  }
  li {
    margin-bottom: 14pt;
    break-inside: avoid;
  }
  .sentence {
    font: 14pt/1.5 var(--serif);
    word-spacing: 0.12em;
  }
  .key .sentence {
    font-size: 12pt;
  }
  .spaced {
    line-height: 3.2;
    word-spacing: 0.45em;
  }
  u {
    text-underline-offset: 0.2em;
  }
  table {
    width: 100%;
    margin-top: 4pt;
    border-collapse: collapse;
    table-layout: fixed;
    font-size: 10pt;
  }
  th,
  td {
    padding: 2pt 4pt;
    border: 0.5pt solid var(--line);
    font-weight: 400;
    text-align: center;
  }
  th {
    background: var(--wash);
  }
  .blank {
    height: 32pt;
  }
  .rule {
    height: 26pt;
    border-bottom: 0.5pt solid var(--line);
  }
</style>
