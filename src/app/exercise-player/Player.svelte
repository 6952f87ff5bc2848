<!-- @component An exercise as the pupil does it, one sentence at a time. It knows nothing of the page around it. -->
<script lang="ts">
  import { type Snippet, tick, untrack } from 'svelte';
  import { type Exercise, MANNERS } from '../../exercises/exercise.ts';
  import { type Progress, scoreOf, standingsOf } from '../../exercises/progress.ts';
  import type { Host } from './host.ts';
  import { t } from './messages.ts';
  import { headingOf, orderOf } from './notes.ts';
  import './player.css';
  import Turn from './Turn.svelte';

  interface Props {
    exercise: Exercise;
    progress: Progress;
    host: Host;
    onprogress: (progress: Progress) => void;
    /** What to know before starting. */
    notices?: readonly string[];
    /** Below the result. */
    ending?: Snippet;
    footnote?: string;
  }

  const { exercise, progress, host, onprogress, notices = [], ending, footnote = t.practice }: Props = $props();
  const { items } = $derived(exercise);
  const standings = $derived(standingsOf(exercise, progress));
  const count = (state: string): number => standings.filter((standing) => standing.state === state).length;
  const open = $derived(standings.filter(({ done }) => !done).length);
  const SIGNS: Readonly<Record<string, string>> = { right: '✓', mended: '✓', shown: '✗' };

  /** The next open sentence from an index on, or else the result, which follows the last. */
  function nextFrom(index: number): number {
    const waiting = [...items.keys()].filter((at) => !standings[at].done);
    return waiting.find((at) => at >= index) ?? waiting[0] ?? items.length;
  }

  let current = $state(untrack(() => nextFrom(0)));
  let heading: HTMLElement;

  async function go(index: number): Promise<void> {
    current = index;
    await tick();
    heading.focus();
  }
</script>

<article>
  <h2>{headingOf(exercise)}</h2>
  <p class="order">{orderOf(exercise)} <span class="muted">{t.ways[MANNERS[exercise.task]]}</span></p>
  {#each notices as notice (notice)}<p class="notice" role="alert">{notice}</p>{/each}

  <nav aria-label={t.sentences}>
    {#each standings as { state }, at (at)}
      <button
        class={state}
        aria-label="{t.sentence(at + 1, items.length)}: {t.states[state]}"
        aria-current={at === current ? 'step' : undefined}
        onclick={() => go(at)}
      >
        {at + 1}<sup>{SIGNS[state] ?? ''}</sup>
      </button>
    {/each}
    <button aria-current={current === items.length ? 'step' : undefined} onclick={() => go(items.length)}>
      {t.result}
    </button>
  </nav>

  <h3 class="unseen" tabindex="-1" bind:this={heading}>
    {#if current < items.length}
      {t.sentence(current + 1, items.length)}: <span lang={exercise.lang}>{items[current].words.join('')}</span>
    {:else}{t.result}{/if}
  </h3>
  {#each items as item, at (at)}
    {#if at === current}
      <Turn
        {exercise}
        {item}
        {host}
        work={progress.work[at]}
        onwork={(work) => onprogress({ ...progress, work: progress.work.map((old, i) => (i === at ? work : old)) })}
        onnext={() => go(nextFrom(at))}
      />
    {/if}
  {/each}
  {#if current === items.length}
    <p class="score">{t.percent(scoreOf(standings))}</p>
    <p>{t.tally(count('right'), count('mended'), items.length)} {open > 0 ? t.unfinished(open) : ''}</p>
    {@render ending?.()}
  {/if}
  <p class="muted footnote">{footnote}</p>
</article>

<style>
  article {
    position: relative;
    max-width: 54rem;
    margin: 0 auto;
    font-size: clamp(1rem, 0.85rem + 0.45vw, 1.15rem);
    --type: clamp(1.4rem, 1rem + 1.8vw, 2.2rem);
  }
  h2 {
    margin: clamp(0.8rem, 3vh, 2rem) 0 0.2rem;
    font-size: 1.45em;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  .order {
    margin: 0;
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    margin: 0.5rem 0 clamp(1rem, 4vh, 2.2rem);
    border-bottom: 1px solid var(--hairline);
  }
  nav button {
    min-width: 2.1rem;
    min-height: 2.5rem;
    padding-inline: 0.3rem;
    border-width: 0 0 2px;
    border-radius: 0;
    color: var(--muted);
  }
  nav button:last-child {
    margin-left: auto;
  }
  nav [aria-current] {
    border-color: var(--ink);
    color: var(--ink);
  }
  sup {
    font-size: 0.7em;
    line-height: 0;
  }
  .right sup,
  .mended sup {
    color: var(--good);
  }
  .shown sup {
    color: var(--error);
  }
  .score {
    margin: 0;
    font: 3em/1.1 var(--serif);
  }
  .footnote {
    margin: 2.5rem 0 1rem;
    font-size: 0.85rem;
  }
</style>
