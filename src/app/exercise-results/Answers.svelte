<!-- @component Each answer of one pupil. -->
<script lang="ts">
  import type { Exercise } from '../../exercises/exercise.ts';
  import { type Progress, standingsOf } from '../../exercises/progress.ts';
  import Given from '../exercise-player/Given.svelte';
  import Key from '../exercise-player/Key.svelte';
  import { t as player } from '../exercise-player/messages.ts';
  import Notes from '../exercise-player/Notes.svelte';
  import { notesOn } from '../exercise-player/notes.ts';
  import { t } from './messages.ts';

  const { exercise, result }: { exercise: Exercise; result: Progress } = $props();
  const standings = $derived(standingsOf(exercise, result));
</script>

<ol>
  {#each exercise.items as item, at (at)}
    {@const { state, points } = standings[at]}
    {@const { tries } = result.work[at]}
    <li>
      <p>{tries.length > 0 ? `${player.states[state]}, ${player.percent(points)}` : t.notDone}</p>
      {#if exercise.task === 'rephrase' || tries.length === 0}
        <p class="cited" lang={exercise.lang}>{item.words.join('')}</p>
      {/if}
      {#each tries as answer, index (index)}
        <div class="try">
          <span class="muted">{t.tries[index]}</span>
          <div>
            <Given {exercise} {item} {answer} />
            {#if answer.judgement}<Notes notes={notesOn(answer.judgement)} lang={exercise.lang} />{/if}
          </div>
        </div>
      {/each}
      {#if state === 'shown' || state === 'again'}
        <div class="try">
          <span class="muted">{player.solution}</span>
          <div><Key {exercise} {item} /></div>
        </div>
      {/if}
    </li>
  {/each}
</ol>

<style>
  ol {
    margin: 0.5rem 0;
    padding-left: 1.8rem;
  }
  li {
    margin-bottom: 0.8rem;
    break-inside: avoid;
  }
  p {
    margin: 0 0 0.2rem;
  }
  .try {
    display: grid;
    grid-template-columns: 7.5rem minmax(0, 1fr);
    align-items: baseline;
  }
  .try > span {
    font-size: 0.9rem;
  }
  @media (max-width: 40rem) {
    .try {
      display: block;
    }
  }
</style>
