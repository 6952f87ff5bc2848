<!-- @component The note on the open example, and the way to the next. -->
<script lang="ts">
  import { titled } from '../glossary/terms.ts';
  import { localised } from '../translate.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { course, visit } from './course.ts';
  import { t } from './messages.ts';

  const stops = $derived(course().flat());
  const index = $derived(stops.findIndex(({ name }) => name === workspace.link.get('lesson')));
  const turn = (by: number): void => stops[index + by] && visit(stops[index + by]);
</script>

{#if index >= 0}
  {@const { lesson, example, number } = stops[index]}
  {@const { title } = titled(localised(lesson.heading))}
  <section aria-label={t.lesson}>
    <div class="screen-only controls">
      <button aria-label={t.previous} aria-disabled={index === 0} onclick={() => turn(-1)}>‹</button>
      <span class="muted">{number}/{lesson.examples.length}</span>
      <button aria-label={t.next} aria-disabled={index === stops.length - 1} onclick={() => turn(1)}>›</button>
    </div>
    <p aria-live="polite"><strong>{title}{title.endsWith('?') ? '' : '.'}</strong> {localised(example.note)}</p>
    <button class="screen-only" aria-label={t.close} onclick={() => workspace.link.set({ lesson: undefined })}>
      ×
    </button>
  </section>
{/if}

<style>
  section {
    display: flex;
    align-items: start;
    gap: 0.6rem;
    margin-top: 0.5rem;
    padding: 0.3rem 0.4rem;
    border-radius: 6px;
    background: var(--wash);
  }
  .controls {
    display: flex;
    align-items: center;
  }
  button {
    font-size: 1.2rem;
    line-height: 1;
  }
  p {
    flex: 1;
    margin: 0.2rem 0;
  }
  strong {
    font-weight: 600;
  }
  @media (max-width: 40rem) {
    section {
      flex-wrap: wrap;
      justify-content: space-between;
      gap: 0;
    }
    p {
      flex-basis: 100%;
      order: 1;
      padding: 0 0.4rem;
    }
  }
</style>
