<!-- @component The text, the task, and the labels that the class knows. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { LIMITS, TASKS } from '../../exercises/exercise.ts';
  import type { Offer } from '../../exercises/labels.ts';
  import { type Lesson, readLessons } from '../../source/lessons.ts';
  import { t as player } from '../exercise-player/messages.ts';
  import { said } from '../exercise-player/speech.ts';
  import type { Plan } from '../exercises/plan.svelte.ts';
  import { titled } from '../glossary/terms.ts';
  import { localised } from '../translate.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  /** The form of a rewriting, until the teacher picks one. */
  const USUAL_FORM = 'perfect';

  const { plan }: { plan: Plan } = $props();
  const { link, first } = workspace;
  const lessons = $derived(readLessons(workspace.builtIn?.files ?? {}));
  const groups = $derived([...new Set(plan.offers.map(({ group }) => group))]);
  const isKnown = ({ name }: Offer): boolean => plan.labels.some((label) => label.name === name);

  function start(lesson: Lesson | undefined): void {
    if (!lesson) return;
    const sentences = new Set(lesson.examples.flatMap(({ parameters }) => parameters.s || []));
    first.type([...sentences].join('\n'));
  }

  // From an example of a lesson, the whole lesson is meant.
  onMount(() => start(lessons.find(({ name }) => link.get('lesson')?.startsWith(`${name}.`))));

  $effect(() => {
    if (plan.task !== 'rephrase' || plan.offers.length === 0 || plan.labels.length > 0) return;
    link.set({ as: (plan.offers.find(({ name }) => name === USUAL_FORM) ?? plan.offers[0]).name });
  });

  /** The last label stays. */
  function know(offers: readonly Offer[], known: boolean): boolean {
    const chosen = plan.offers.filter((offer) => (offers.includes(offer) ? known : isKnown(offer)));
    if (chosen.length > 0) link.set({ labels: chosen.map(({ name }) => name).join() });
    return chosen.length > 0;
  }
</script>

<textarea
  aria-label={t.text}
  placeholder={t.placeholder}
  lang={workspace.grammarName}
  rows="3"
  value={first.text}
  oninput={({ currentTarget }) => first.type(currentTarget.value)}></textarea>
{#if lessons.length > 0}
  <select
    class="lesson"
    aria-label={t.lesson}
    onchange={({ currentTarget }) => {
      link.go({});
      start(lessons[currentTarget.selectedIndex - 1]);
    }}
  >
    <option>{t.lesson}</option>
    {#each lessons as { name, heading } (name)}<option>{titled(localised(heading)).title}</option>{/each}
  </select>
{/if}

<div class="choices">
  <label>
    {t.task}
    <select
      value={plan.task}
      onchange={({ currentTarget }) => link.set({ task: currentTarget.value, labels: undefined })}
    >
      {#each TASKS as task (task)}<option value={task}>{player.tasks[task]}</option>{/each}
    </select>
  </label>
  {#if plan.task === 'rephrase'}
    <label>
      {t.form}
      <select value={plan.labels.at(0)?.name} onchange={({ currentTarget }) => link.set({ as: currentTarget.value })}>
        {#each plan.offers as { name, title } (name)}<option value={name}>{said(title)}</option>{/each}
      </select>
    </label>
  {/if}
  <label class="title">
    {t.title}
    <input
      value={plan.title}
      maxlength={LIMITS.name}
      placeholder={player.tasks[plan.task]}
      oninput={({ currentTarget }) => link.set({ title: currentTarget.value || undefined })}
    />
  </label>
</div>

{#if plan.task !== 'rephrase' && plan.offers.length > 1}
  <details>
    <summary>{t.known}: <span class="muted">{plan.labels.map(({ title }) => said(title)).join(', ')}</span></summary>
    {#each groups as group (group)}
      {@const offers = plan.offers.filter((offer) => offer.group === group)}
      {@const all = offers.every(isKnown)}
      <fieldset>
        <legend class="caption">{t.groups[group] ?? group}</legend>
        {#each offers as offer (offer.name)}
          <label>
            <input
              type="checkbox"
              checked={isKnown(offer)}
              onchange={({ currentTarget }) => know([offer], currentTarget.checked) || (currentTarget.checked = true)}
            />
            {said(offer.title)}
          </label>
        {/each}
        {#if groups.length > 1}<button onclick={() => know(offers, !all)}>{all ? t.none : t.all}</button>{/if}
      </fieldset>
    {/each}
  </details>
{/if}

<style>
  textarea {
    display: block;
    width: 100%;
    font: 1.1rem/1.4 var(--serif);
    resize: vertical;
  }
  .lesson {
    display: block;
    max-width: 100%;
    margin: 0.1rem 0 0 auto;
    border-color: transparent;
    background: var(--paper);
    color: var(--accent);
    font-size: 0.9rem;
  }
  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 1.2rem;
    margin: 0.2rem 0 0.6rem;
  }
  .choices label {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }
  .title {
    flex: 1 1 12rem;
  }
  .title input {
    flex: 1;
    width: 0;
  }
  fieldset {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1rem;
    margin: 0.3rem 0;
    padding: 0;
    border: 0;
  }
  fieldset label {
    padding: 0.2rem 0;
  }
  legend {
    padding: 0;
  }
  input {
    accent-color: var(--accent);
  }
  button {
    color: var(--accent);
  }
</style>
