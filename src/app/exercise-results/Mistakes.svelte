<!-- @component What a class got wrong, the commonest first. -->
<script lang="ts">
  import type { Exercise } from '../../exercises/exercise.ts';
  import type { Progress } from '../../exercises/progress.ts';
  import { t as player } from '../exercise-player/messages.ts';
  import { t } from './messages.ts';
  import { type Mistake, mistakesOf, nameOf } from './table.ts';

  const { exercise, results }: { exercise: Exercise; results: readonly Progress[] } = $props();
  const rows = $derived(
    mistakesOf(exercise, results)
      .filter(({ wrong }) => wrong.size > 0)
      .sort((a, b) => b.wrong.size - a.wrong.size),
  );

  function answersOf({ wrong }: Mistake): [answer: string, names: string[]][] {
    const who = (answer: string): string[] =>
      [...wrong].flatMap(([pupil, own]) => (own === answer ? nameOf(results[pupil]) : []));
    return [...new Set(wrong.values())]
      .map((answer): [string, string[]] => [answer, who(answer)])
      .sort((a, b) => b[1].length - a[1].length);
  }
</script>

{#if rows.length === 0}
  <p>{t.faultless}</p>
{:else}
  <table aria-label={t.mistakes}>
    <thead>
      <tr><th>{t.wrong}</th><th>{t.words}</th><th>{player.solution}</th><th>{t.instead}</th></tr>
    </thead>
    <tbody>
      {#each rows as row, at (at)}
        <tr>
          <td class="count">{t.of(row.wrong.size, row.answered)}</td>
          <td lang={exercise.lang}>
            <div class="cited">{row.words}</div>
            <div class="muted small">{row.item + 1}. {row.sentence}</div>
          </td>
          <td>{row.solution}</td>
          <td>
            {#each answersOf(row) as [answer, names] (answer)}
              <div>{answer} <span class="muted small">({names.join(', ')})</span></div>
            {/each}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 0.4rem 0.9rem 0.4rem 0;
    border-bottom: 1px solid var(--hairline);
    overflow-wrap: break-word;
    text-align: left;
    vertical-align: baseline;
  }
  th {
    border-color: var(--line);
    color: var(--muted);
    font-weight: 400;
  }
  td:nth-child(even) {
    max-width: 22rem;
  }
  .count {
    white-space: nowrap;
  }
  .cited {
    font-size: 1.15rem;
  }
  .small {
    font-size: 0.88rem;
  }
  @media (max-width: 40rem) {
    table {
      font-size: 0.9rem;
      table-layout: fixed;
    }
    th,
    td {
      padding-right: 0.4rem;
      hyphens: auto;
    }
    th:first-child {
      width: 3.6rem;
    }
  }
</style>
