<!-- @component The field table of an answer. On a phone, its fields stand one below the other. -->
<script lang="ts">
  import type { Exercise, Item, Mark } from '../../exercises/exercise.ts';
  import { fieldRows } from '../../exercises/field-rows.ts';
  import { quote } from '../../exercises/words.ts';
  import { said } from './speech.ts';

  const { exercise, item, marks }: { exercise: Exercise; item: Item; marks: readonly Mark[] } = $props();
</script>

<div class="table">
  {#each fieldRows(exercise, marks) as row, index (index)}
    <dl>
      {#each row as tokens, column (column)}
        <div>
          <dt>{said(exercise.labels[column].title)}</dt>
          <dd lang={exercise.lang}>{quote(item.words, tokens)}</dd>
        </div>
      {/each}
    </dl>
  {/each}
</div>

<style>
  .table {
    display: table;
    width: 100%;
    margin-top: 1rem;
    border-collapse: collapse;
  }
  dl {
    display: table-row;
  }
  dl div {
    display: table-cell;
    padding: 0.2rem 0.5rem;
    border: 1px solid var(--hairline);
  }
  dt {
    color: var(--muted);
    font-size: 0.85rem;
  }
  dd {
    min-height: 1.4em;
    margin: 0;
    font: 1.2rem/1.4 var(--serif);
  }
  @media (max-width: 40rem) {
    .table,
    dl {
      display: block;
    }
    dl {
      margin: 0 0 0.6rem;
      border-top: 1px solid var(--line);
    }
    dl div {
      display: grid;
      grid-template-columns: 7rem 1fr;
      align-items: baseline;
      padding: 0.1rem 0;
      border-width: 0 0 1px;
    }
    dd {
      overflow-wrap: anywhere;
      font-size: 1.05rem;
    }
  }
</style>
