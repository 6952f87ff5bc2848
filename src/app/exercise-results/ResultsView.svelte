<!-- @component The results in the address, `r`, of the exercise `x`. More are added by pasting their links. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { toCsv } from '../../exercises/csv.ts';
  import { LIMITS } from '../../exercises/exercise.ts';
  import { attempt } from '../../exercises/formats.ts';
  import { scoreOf, standingsOf } from '../../exercises/progress.ts';
  import { formats } from '../exercise-player/formats.ts';
  import { t as player } from '../exercise-player/messages.ts';
  import { headingOf } from '../exercise-player/notes.ts';
  import { fileName } from '../exercises/file-name.ts';
  import '../exercises/links.ts';
  import { t as shared } from '../exercises/messages.ts';
  import { saveFile } from '../frame/save-file.ts';
  import { workspace } from '../workspace.svelte.ts';
  import Answers from './Answers.svelte';
  import { gather } from './gathering.ts';
  import { t } from './messages.ts';
  import Mistakes from './Mistakes.svelte';
  import { nameOf, sheetOf } from './table.ts';

  const { link } = workspace;
  const x = $derived(link.get('x'));
  const r = $derived(link.get('r'));
  const opened = $derived(x === undefined ? undefined : attempt(() => formats.readExercise(x)));
  const exercise = $derived(opened?.value);
  const read = $derived(
    [...new Set(exercise ? (r ?? '').split(',') : [])]
      .slice(0, LIMITS.results)
      .map((packed) => ({ packed, ...attempt(() => formats.readProgress(exercise!, packed)) })),
  );
  const trouble = $derived(opened?.trouble ?? read.find(({ trouble }) => trouble)?.trouble);
  const pupils = $derived(
    read
      .flatMap(({ packed, value }) => (value ? { packed, result: value } : []))
      .sort((a, b) => a.result.name.localeCompare(b.result.name, workspace.locale)),
  );
  const results = $derived(pupils.map(({ result }) => result));

  let pasted = $state('');
  let report = $state.raw<ReturnType<typeof gather> & { added: number }>();
  let unfolded = $state<Record<string, boolean>>({});

  function keep(own: string | undefined, packed: readonly string[]): void {
    link.go(packed.length > 0 ? { x: own, r: packed.join() } : { x: undefined, r: undefined });
  }

  function add(): void {
    if (pasted.trim() === '') return;
    const before = pupils.map(({ packed }) => packed);
    const after = gather(formats, { x: before.length > 0 ? x : undefined, results: before }, pasted);
    report = { ...after, added: after.results.length - before.length };
    if (report.added > 0) keep(after.x, after.results);
    // What was refused stays there to be looked at.
    if (after.links > 0 && after.refusals.every(({ why }) => why === 'twice')) pasted = '';
  }

  function save(): void {
    const csv = toCsv(sheetOf(exercise!, results), workspace.locale === 'de' ? ';' : ',');
    saveFile(fileName(exercise!, 'csv'), new Blob([csv], { type: 'text/csv;charset=utf-8' }));
  }
</script>

<article>
  <h2>{t.results}{exercise ? `: ${headingOf(exercise)}` : ''}</h2>
  {#if trouble}<p class="notice error" role="alert">{shared.troubles[trouble]}</p>{/if}
  <div class="screen-only">
    <label for="pasted-results" class="muted">{t.paste}</label>
    <div class="paste">
      <textarea
        id="pasted-results"
        rows={pupils.length > 0 ? 1 : 5}
        spellcheck="false"
        bind:value={pasted}
        oninput={(event) => (event as Event as InputEvent).inputType === 'insertFromPaste' && tick().then(add)}
      ></textarea>
      <button class="outlined" onclick={add}>{t.add}</button>
    </div>
    <div role="status">
      {#if report?.links === 0}<p class="notice error">{t.refusals.none}</p>{/if}
      {#if report?.added}<p class="notice">{t.added(report.added)}</p>{/if}
      {#each report?.refusals ?? [] as { link, why } (link)}<p class="notice error">
          {t.link(link)}
          {t.refusals[why]}
        </p>{/each}
    </div>
  </div>

  {#if exercise && pupils.length > 0}
    {#if pupils.length > 1}
      <h3>{t.mistakes}</h3>
      <Mistakes {exercise} {results} />
    {/if}
    <h3>{t.pupils}</h3>
    {#each pupils as { packed, result } (packed)}
      {@const open = unfolded[packed] ?? pupils.length === 1}
      <details {open}>
        <summary
          onclick={(event) => {
            event.preventDefault();
            unfolded[packed] = !open;
          }}
        >
          <span class="name">{nameOf(result)}</span>
          <span>{player.percent(scoreOf(standingsOf(exercise, result)))}</span>
        </summary>
        {#if open}
          <Answers {exercise} {result} />
          <button
            class="screen-only quiet"
            onclick={() =>
              keep(
                x,
                pupils.flatMap((other) => (other.packed === packed ? [] : other.packed)),
              )}
          >
            {t.remove}
          </button>
        {/if}
      </details>
    {/each}
    <p class="screen-only">
      <button class="outlined" onclick={save}>{t.csv}</button>
      <button class="quiet" onclick={() => keep(undefined, [])}>{t.anew}</button>
    </p>
  {/if}
  <p class="muted footnote">{t.footnote}</p>
</article>

<style>
  article {
    max-width: 58rem;
    margin: 0 auto;
  }
  h2 {
    margin: 1.2rem 0 0.5rem;
    font-size: 1.6rem;
    overflow-wrap: anywhere;
  }
  h3 {
    margin: 1.6rem 0 0.3rem;
    font-size: 1.25rem;
  }
  .paste {
    display: flex;
    align-items: start;
    gap: 0.4rem;
    margin-top: 0.2rem;
  }
  textarea {
    flex: 1;
    min-width: 0;
    resize: vertical;
  }
  details {
    border-bottom: 1px solid var(--hairline);
  }
  summary {
    padding: 0.4rem 0;
    overflow-wrap: anywhere;
  }
  .name {
    display: inline-block;
    min-width: min(14rem, 60%);
    font-weight: 600;
  }
  .quiet {
    color: var(--accent);
  }
  .footnote {
    margin: 2rem 0 1rem;
    font-size: 0.85rem;
  }
</style>
