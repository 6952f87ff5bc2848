<!-- @component One sentence of an exercise: the answer, Check, and what comes of it. -->
<script lang="ts">
  import { check, wrongMarks } from '../../exercises/check.ts';
  import { type Exercise, type Item, LIMITS } from '../../exercises/exercise.ts';
  import { type Answer, standingOf, type Work } from '../../exercises/progress.ts';
  import { adviceOn } from './advice.ts';
  import Board from './Board.svelte';
  import FieldTable from './FieldTable.svelte';
  import Given from './Given.svelte';
  import { type Host, treeLink } from './host.ts';
  import Key from './Key.svelte';
  import { t } from './messages.ts';
  import Notes from './Notes.svelte';
  import { hintOf, notesOn, reasonOf } from './notes.ts';

  interface Props {
    exercise: Exercise;
    item: Item;
    work: Work;
    host: Host;
    onwork: (work: Work) => void;
    onnext: () => void;
  }

  const { exercise, item, work, host, onwork, onnext }: Props = $props();
  const { task, lang } = $derived(exercise);
  const writing = $derived(task === 'rephrase');
  const { state: standing, done } = $derived(standingOf(exercise, item, work));
  const last = $derived(work.tries.at(-1));
  const answer: Answer = $derived(work.draft ?? last ?? { marks: [] });
  const faults = $derived(last ? check(exercise, item, last.marks).faults : []);
  const wrong = $derived(last ? wrongMarks(exercise, last.marks, faults) : []);
  const solved = $derived(standing === 'right' || standing === 'mended');
  const notes = $derived.by(() => {
    if (!last) return [];
    if (last.judgement) {
      const advice = adviceOn(exercise, exercise.labels[0]);
      return solved ? [] : [...notesOn(last.judgement), ...(advice ? [{ text: advice }] : [])];
    }
    if (!done) return faults.map((fault) => hintOf(exercise, item, fault));
    const optional = item.keys[0].flatMap((question) => (question.optional ? { question, marks: [] } : []));
    return [...faults, ...optional].map((fault) => reasonOf(exercise, item, fault));
  });

  let remark = $state<'empty' | 'same' | 'failed'>();
  let busy = $state(false);
  let feedback: HTMLElement;

  const idOf = ({ marks, text = '' }: Answer): string =>
    [text.trim(), ...marks.map(({ tokens, label }) => `${tokens} ${label}`).sort()].join('\n');

  function draft(changed: Answer): void {
    remark = undefined;
    onwork({ tries: work.tries, draft: changed });
  }

  async function submit(): Promise<void> {
    if (busy) return;
    const [marks, text, tries, report] = [answer.marks, answer.text?.trim(), work.tries, onwork];
    // A slip of the finger costs no try.
    if (task !== 'commas' && marks.length === 0 && !text) return void (remark = 'empty');
    if (last && idOf(last) === idOf(answer) && remark !== 'same') return void (remark = 'same');
    remark = undefined;
    try {
      busy = writing;
      report({ tries: [...tries, { marks, text, judgement: writing ? await host.judge(item, text!) : undefined }] });
      requestAnimationFrame(() => feedback?.scrollIntoView({ block: 'nearest' }));
    } catch {
      remark = 'failed';
    } finally {
      busy = false;
    }
  }

  let button: HTMLElement;

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    void submit().then(() => done && button?.focus());
  }
</script>

{#if writing}<p class="source" {lang}>{item.words.join('')}</p>{/if}
{#if done}
  {#if last}
    {#if writing}<p class="caption">{t.yours}</p>{/if}
    <Given {exercise} {item} answer={last} />
    {#if task === 'fields' && solved}<FieldTable {exercise} {item} marks={last.marks} />{/if}
  {/if}
{:else if writing}
  <label>
    <span class="caption">{t.yours}</span>
    <textarea
      {lang}
      rows="3"
      maxlength={LIMITS.written}
      spellcheck="false"
      autocomplete="off"
      {...{ autocorrect: 'off' }}
      enterkeyhint="done"
      value={answer.text ?? ''}
      oninput={({ currentTarget }) => draft({ marks: [], text: currentTarget.value })}
      {onkeydown}></textarea>
  </label>
{:else}
  <Board {exercise} {item} marks={answer.marks} {wrong} onchange={(marks) => draft({ marks })} />
{/if}

<div class="feedback" class:done bind:this={feedback}>
  <div aria-live="polite" aria-busy={busy}>
    {#if standing !== 'open'}
      <p class="verdict" class:solved>{solved ? t.right : done ? t.shown : t.again}</p>
    {/if}
    {#if done && (!solved || !last)}
      <section aria-label={t.solution}><Key {exercise} {item} /></section>
    {/if}
    <Notes {notes} {lang} />
    {#if remark}<p class="notice">{t[remark]}</p>{/if}
  </div>
  <p class="actions">
    <button class="main" aria-disabled={busy} onclick={done ? onnext : submit} bind:this={button}>
      {done ? t.next : busy ? t.checking : t.check}
    </button>
    {#if done}<a href={treeLink(host.site, exercise, item)} target="_blank" rel="noopener">{t.tree}</a>{/if}
  </p>
</div>

<style>
  .source,
  textarea {
    font: var(--type) / 1.35 var(--serif);
    overflow-wrap: anywhere;
  }
  .source {
    margin: 0 0 0.8rem;
  }
  textarea {
    display: block;
    width: 100%;
    border-color: var(--line);
    resize: vertical;
  }
  /* While there is something to change, the button stays with the answer. */
  .feedback {
    display: flex;
    flex-direction: column-reverse;
    scroll-margin: 1rem;
  }
  .done {
    flex-direction: column;
  }
  .verdict {
    margin: 1rem 0 0.4rem;
    font: 1.25em/1.3 var(--serif);
  }
  .solved {
    color: var(--good);
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.8rem 1.2rem;
    margin: 0.9rem 0 0;
  }
</style>
