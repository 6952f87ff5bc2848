<!-- @component An answer as it was checked, with its faults crossed. -->
<script lang="ts">
  import { check, wrongMarks } from '../../exercises/check.ts';
  import { type Exercise, type Item, MANNERS } from '../../exercises/exercise.ts';
  import type { Answer } from '../../exercises/progress.ts';
  import Line from './Line.svelte';

  const { exercise, item, answer }: { exercise: Exercise; item: Item; answer: Answer } = $props();
  const wrong = $derived(wrongMarks(exercise, answer.marks, check(exercise, item, answer.marks).faults));
  const targets = $derived(MANNERS[exercise.task] === 'name' ? item.keys[0].map(({ tokens }) => tokens) : undefined);
</script>

{#if exercise.task === 'rephrase'}
  <p lang={exercise.lang}>{answer.text}</p>
{:else}
  <Line {exercise} {item} marks={answer.marks} {targets} {wrong} />
{/if}

<style>
  p {
    margin: 0.1rem 0 0.3rem;
    font: var(--type, 1.25rem) / 1.35 var(--serif);
    overflow-wrap: anywhere;
  }
</style>
