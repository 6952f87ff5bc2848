<!-- @component The ways to give an exercise to a class: a link, a QR code, paper, or a learning platform. -->
<script lang="ts">
  import type { Exercise } from '../../exercises/exercise.ts';
  import { formats } from '../exercise-player/formats.ts';
  import { headingOf } from '../exercise-player/notes.ts';
  import { fileName } from '../exercises/file-name.ts';
  import LinkField from '../exercises/LinkField.svelte';
  import { exerciseLink } from '../exercises/links.ts';
  import Cause from '../frame/Cause.svelte';
  import { saveFile } from '../frame/save-file.ts';
  import ViewLink from '../frame/ViewLink.svelte';
  import { t } from './messages.ts';
  import QrCode from './QrCode.svelte';

  const { exercise, pending }: { exercise: Exercise; pending: boolean } = $props();

  // Half an exercise is never handed out. The last whole one holds the place meanwhile.
  let last = '';
  const link = $derived.by(() => {
    if (!pending) last = exercise.items.length > 0 ? exerciseLink(exercise, formats.writeExercise(exercise)) : '';
    return last;
  });
  let busy = $state(false);
  let failure = $state<string>();

  const WRITERS = {
    docx: async (own: Exercise) => (await import('./word-file.ts')).wordFile(own),
    zip: async (own: Exercise) => (await import('./scorm/package.ts')).scormPackage(own),
  };

  async function save(kind: keyof typeof WRITERS): Promise<void> {
    if (busy) return;
    [busy, failure] = [true, undefined];
    try {
      saveFile(fileName(exercise, kind), await WRITERS[kind](exercise));
    } catch (error) {
      failure = error instanceof Error ? error.message : String(error);
    } finally {
      busy = false;
    }
  }
</script>

<aside aria-label={t.handOut}>
  {#if link}
    <h3>{t.handOut}</h3>
    <fieldset disabled={pending}>
      <LinkField label={t.link} {link} />
      <QrCode {link} title={headingOf(exercise)} />
      <ul>
        <li><a href={pending ? undefined : link} target="_blank">{t.tryIt}</a></li>
        <li><button onclick={() => print()}>{t.print}</button></li>
        <li><button aria-disabled={busy} onclick={() => save('docx')}>{t.docx}</button></li>
        <li><button aria-disabled={busy} onclick={() => save('zip')}>{t.scorm}</button></li>
      </ul>
    </fieldset>
    {#if failure}<p class="notice error" role="alert">{t.failed} <Cause message={failure} /></p>{/if}
  {/if}
  <p><ViewLink view="results" parameters={{ x: undefined, r: undefined }}>{t.results}</ViewLink></p>
  <p class="muted small">{t.practice}</p>
</aside>

<style>
  aside {
    position: sticky;
    top: 0;
    padding-top: 1.2rem;
  }
  h3 {
    margin: 0 0 0.4rem;
    font-size: 1.25rem;
  }
  fieldset,
  ul {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
    list-style: none;
  }
  ul {
    margin-top: 0.5rem;
    padding: 0.4rem 0;
    border: solid var(--hairline);
    border-width: 1px 0;
  }
  li :is(a, button),
  p :global(a) {
    display: block;
    padding: 0.25rem 0;
    border: 0;
    color: var(--accent);
    text-align: left;
    text-decoration: none;
  }
  li :is(a, button):hover,
  p :global(a:hover) {
    background: none;
    text-decoration: underline;
  }
  p {
    margin: 0.4rem 0;
  }
  .small {
    font-size: 0.88rem;
  }
</style>
