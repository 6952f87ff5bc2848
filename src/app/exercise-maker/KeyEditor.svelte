<!-- @component Sets a key, or a second right answer, by answering as a pupil does. -->
<script lang="ts">
  import { onMount, type Snippet, untrack } from 'svelte';
  import { itemOf, type Patch, patchOf, type Revision } from '../../exercises/compose.ts';
  import type { Draft } from '../../exercises/draft.ts';
  import { type Exercise, type Item, LIMITS, MANNERS, marksOf } from '../../exercises/exercise.ts';
  import Board from '../exercise-player/Board.svelte';
  import { t } from './messages.ts';

  interface Props {
    exercise: Exercise;
    draft: Draft;
    revision: Revision;
    second: boolean;
    /** Without a patch, it was cancelled. */
    onclose: (patch?: Patch) => void;
    children: Snippet;
  }

  const { exercise, draft, revision, second, onclose, children }: Props = $props();
  const blank: Item = $derived({ words: draft.words, keys: [[]], free: [], texts: [] });
  const current = $derived(itemOf(exercise, draft, { key: revision.key }) ?? blank);
  const base = $derived(second ? current : (itemOf(exercise, draft) ?? blank));
  /** All that the parser found can be named, also under a label that the class does not know. */
  const item: Item = $derived.by(() => {
    const found = draft.candidates.map(({ tokens }) => ({ tokens, labels: [exercise.labels[0].name] }));
    return { ...blank, keys: [MANNERS[exercise.task] === 'name' && !second ? found : current.keys[0]] };
  });

  let marks = $state.raw(untrack(() => marksOf(current.keys[0])));
  let text = $state(untrack(() => current.texts.at(0) ?? ''));
  let editor: HTMLElement;

  onMount(() => editor.querySelector<HTMLElement>('textarea, [tabindex="0"]')?.focus());

  function save(): void {
    const written = text.replace(/\s+/g, ' ').trim();
    onclose({
      ...patchOf(marksOf(base.keys[0]), marks),
      text: written && written !== base.texts[0] ? written : undefined,
    });
  }
</script>

<div role="group" aria-label={second ? t.second : t.key} bind:this={editor}>
  <p class="muted">{second ? t.secondHelp : t.keyHelp}</p>
  {#if exercise.task === 'rephrase'}
    <textarea
      aria-label={second ? t.second : t.key}
      lang={exercise.lang}
      rows="2"
      maxlength={LIMITS.written}
      bind:value={text}></textarea>
  {:else}
    <Board {exercise} {item} {marks} editing onchange={(changed) => (marks = [...changed])} />
  {/if}
  <p class="buttons">
    <button class="main" onclick={save}>{t.save}</button>
    <button onclick={() => onclose()}>{t.cancel}</button>
    {@render children()}
  </p>
</div>

<style>
  p {
    margin: 0.2rem 0 0.4rem;
  }
  .buttons {
    margin-top: 0.7rem;
  }
  textarea {
    width: 100%;
    font: 1.25rem/1.35 var(--serif);
  }
</style>
