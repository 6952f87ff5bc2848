<!-- @component The player on the page: it keeps the progress in the browser, and gives the result as a link. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { LIMITS } from '../../exercises/exercise.ts';
  import { attempt } from '../../exercises/formats.ts';
  import { freshProgress, type Progress } from '../../exercises/progress.ts';
  import { formats } from '../exercise-player/formats.ts';
  import type { Host } from '../exercise-player/host.ts';
  import { t as player } from '../exercise-player/messages.ts';
  import { headingOf } from '../exercise-player/notes.ts';
  import Player from '../exercise-player/Player.svelte';
  import { correctionData, examiner } from '../exercises/examiner.ts';
  import LinkField from '../exercises/LinkField.svelte';
  import { resultLink, site } from '../exercises/links.ts';
  import { t as shared } from '../exercises/messages.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import { loadProgress, saveProgress } from './storage.ts';

  /** It is made anew for another `x`. */
  const { x, remark = '' }: { x: string; remark?: string } = $props();
  const packed = untrack(() => x);
  const { value: exercise, trouble } = attempt(() => formats.readExercise(packed));
  const id = packed.split('.').slice(0, 2).join('.');
  const saved = exercise && loadProgress(id, exercise);

  let progress = $state.raw(exercise && (saved?.value ?? freshProgress(exercise)));
  let unsaved = $state(false);
  let round = $state(0);
  let asking = $state(false);

  const host: Host = { site: site(), judge: async (item, text) => examiner.judge(await correctionData(), item, text) };
  const notices = $derived([
    ...(saved?.trouble ? [player.troubles[saved.trouble]] : []),
    ...(unsaved ? [player.unsaved] : []),
  ]);

  // The address has to say that the parser is needed.
  $effect(() => {
    if (exercise?.task !== 'rephrase') return;
    untrack(() => workspace.link.get('task') !== 'rephrase' && workspace.link.set({ task: 'rephrase' }));
    void correctionData().catch(() => undefined);
  });

  function onprogress(changed: Progress): void {
    progress = changed;
    unsaved = !saveProgress(id, formats.writeProgress(exercise!, changed));
  }

  function restart(): void {
    asking = !asking;
    if (asking) return;
    onprogress({ ...freshProgress(exercise!), name: progress!.name });
    round++;
  }

  function linkOf({ name, work }: Progress): string {
    const checked = work.map(({ tries }) => ({ tries }));
    return resultLink(packed, formats.writeProgress(exercise!, { name: name.trim(), work: checked }));
  }
</script>

{#if exercise && progress}
  {#key round}
    <Player {exercise} {progress} {host} {onprogress} {notices} footnote="{t.footnote} {remark}">
      {#snippet ending()}
        {@const url = linkOf(progress!)}
        <div class="ending">
          <label>
            {t.name}
            <input
              value={progress!.name}
              maxlength={LIMITS.name}
              autocomplete="off"
              oninput={({ currentTarget }) => onprogress({ ...progress!, name: currentTarget.value })}
            />
          </label>
          <LinkField label={t.link} link={url} />
          <p>
            {#if 'share' in navigator}
              <button
                class="outlined"
                onclick={() => navigator.share({ title: headingOf(exercise), url }).catch(() => undefined)}
              >
                {t.send}
              </button>
            {/if}
            <button class="outlined" onclick={restart} onblur={() => (asking = false)}>
              {asking ? t.sure : t.restart}
            </button>
          </p>
        </div>
      {/snippet}
    </Player>
  {/key}
{:else if trouble}
  <p class="notice error" role="alert">{shared.troubles[trouble]}</p>
{/if}

<style>
  .ending {
    max-width: 30rem;
  }
  label {
    display: grid;
    gap: 0.2rem;
    margin: 1.5rem 0 1rem;
  }
  input,
  button {
    min-height: 2.75rem;
  }
</style>
