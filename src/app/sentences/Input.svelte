<!-- @component The text, over a copy of itself that carries the marks and gives the box its height. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { beginsBout, type Edit, replaces } from './bout.ts';
  import { t } from './messages.ts';
  import { textBoxes } from './text-box.svelte.ts';

  const { sentence }: { sentence: Sentence } = $props();

  /** A longer text is slow to set twice, so it goes without marks. */
  const LONGEST_COPY = 5000;

  const box = $derived(textBoxes[sentence.key]);
  const folded = $derived(box.folds(sentence));
  const copied = $derived(sentence.text.length <= LONGEST_COPY);
  const runs = $derived.by(() => {
    const { text, passage, parse, analysis } = sentence;
    if (!passage || !parse || !analysis) return [{ text, classes: {} }];
    const { from = 0, to = 0 } = sentence.pointed ?? sentence.selected ?? {};
    const marked = new Set(analysis.words.slice(from, to).map(({ token }) => token));
    const [flagged, hinted] = [analysis.errors, analysis.hints ?? []].map(
      (flags) => new Set(flags.flatMap(({ words }) => words.map((word) => analysis.words[word].token))),
    );
    const offset = passage.sentences[passage.index].start;
    let position = 0;
    const found: { text: string; classes: Record<string, boolean> }[] = [];
    const isPlain = (classes: Record<string, boolean>): boolean => !Object.values(classes).includes(true);
    // What has no mark is one run, so that a keystroke does not make an element for every word.
    const upTo = (end: number, classes = {}): void => {
      const [last, piece] = [found.at(-1), text.slice(position, (position = end))];
      if (last && isPlain(last.classes) && isPlain(classes)) last.text += piece;
      else found.push({ text: piece, classes });
    };
    // Until a key's parse arrives, the words before it keep their marks.
    let same = 0;
    while (same < text.length && text[same] === passage.text[same]) same++;
    parse.tokens.forEach(({ start, end }, index) => {
      if (offset + end > same) return;
      upTo(offset + start, {
        marked: marked.has(index - 1) && marked.has(index),
        current: index > 0 && passage.sentences.length > 1,
      });
      upTo(offset + end, {
        marked: marked.has(index),
        flagged: flagged.has(index),
        hinted: hinted.has(index),
        current: passage.sentences.length > 1,
      });
    });
    upTo(text.length);
    return found;
  });

  let scroller: HTMLElement;
  let field: HTMLTextAreaElement;
  let selection: { from: number; to: number } | undefined;
  let last: Edit | undefined;

  /** Opens a folded text at the end of the chosen sentence. */
  async function unfold(): Promise<void> {
    if (!folded) return;
    box.edited = sentence.text;
    await tick();
    const end = sentence.passage?.sentences[sentence.passage.index]?.end ?? 0;
    field.setSelectionRange(end, end);
    const current = scroller.querySelector<HTMLElement>('.current');
    if (current) scroller.scrollTop = current.offsetTop - scroller.clientHeight / 3;
  }

  function oninput(event: Event & { currentTarget: HTMLTextAreaElement }): void {
    const { value, selectionStart } = event.currentTarget;
    // Text of several lines may arrive with an event for each.
    if (value === sentence.text) return;
    // Typing follows the caret into its sentence. A pasted text is read from its beginning.
    const typed = Math.abs(value.length - sentence.text.length) <= 2;
    const { from, to } = selection ?? { from: selectionStart, to: selectionStart };
    const edit = { before: sentence.text, after: value, from, to, caret: selectionStart, time: event.timeStamp };
    if (beginsBout(edit, last)) workspace.leaveText(sentence);
    [last, selection] = [edit, undefined];
    const amends = box.standIn !== undefined && !folded && !replaces(edit);
    box.edited = typed || amends ? value : undefined;
    sentence.type(value, typed ? selectionStart : undefined);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (folded && /^(Enter|Arrow|Home|End|Backspace|Delete)/.test(event.key)) {
      event.preventDefault();
      void unfold();
    } else if (event.key === 'Enter' && !event.shiftKey && !event.isComposing && !sentence.text.includes('\n')) {
      event.preventDefault();
      last = undefined;
    }
  }
</script>

<div
  class="scroller"
  class:long={sentence.text.length > 160}
  class:several={(sentence.passage?.sentences.length ?? 0) > 1}
  class:empty={sentence.text === ''}
  class:folded
  class:spare={sentence.text === '' && sentence.key === 'b'}
  lang={workspace.grammarName}
  bind:this={scroller}
>
  {#if folded}<div class="stand-in screen-only" lang={workspace.locale}>{box.standIn}</div>{/if}
  <div class="stack">
    {#if copied}
      <div class="copy" aria-hidden="true">
        {#each runs as { text, classes }, index (index)}<span class={classes}>{text}</span>{/each}&#8203;
      </div>
    {/if}
    <textarea
      id="text-{sentence.key}"
      class:copied
      rows={copied ? 1 : 4}
      aria-label={t.input[sentence.key]}
      placeholder={t.placeholder[sentence.key]}
      spellcheck="false"
      autocomplete="off"
      value={sentence.text}
      bind:this={field}
      onbeforeinput={() => (selection = { from: field.selectionStart, to: field.selectionEnd })}
      onblur={() => (last = document.hasFocus() ? undefined : last)}
      onclick={unfold}
      {oninput}
      {onkeydown}></textarea>
  </div>
</div>

<style>
  .scroller {
    --size: clamp(1.25rem, 1rem + 1vw, 1.5rem);
    position: relative;
    max-height: 40vh;
    padding: 0 0.6rem;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--raised);
    font: var(--size) / 1.4 var(--serif);
  }
  .spare {
    border-color: var(--hairline);
    background: none;
  }
  .scroller:focus-within {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  .several {
    max-height: 7.9em;
  }
  .long {
    --size: 1.2rem;
  }
  /* The views below repeat the words, and need the height. */
  :global(.presenting) .scroller {
    --size: 1rem;
  }
  :global(.presenting) .scroller:not(:focus-within, :hover, .empty) {
    border-color: transparent;
    background: none;
  }
  @media screen {
    .folded {
      height: 2.1rem;
      overflow: hidden;
    }
    .folded .stack {
      position: absolute;
      inset: 0;
      overflow: hidden;
      opacity: 0;
    }
  }
  .stand-in {
    overflow: hidden;
    color: var(--muted);
    font: 1rem/2rem var(--sans);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .stack {
    position: relative;
  }
  .copy,
  textarea {
    display: block;
    width: 100%;
    margin: 0;
    padding: 0.15em 0;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .copy {
    color: transparent;
  }
  textarea {
    border: 0;
    border-radius: 0;
    outline: none;
    background: none;
    resize: none;
  }
  textarea.copied {
    position: absolute;
    inset: 0;
    height: 100%;
    overflow: hidden;
  }
  ::placeholder {
    font: 1rem / calc(1.4 * var(--size)) var(--sans);
  }
  .current {
    box-shadow: 0 2px var(--hairline);
  }
  .marked {
    background: var(--marker);
  }
  .hinted {
    text-decoration: underline dotted var(--accent) 2px;
    text-underline-offset: 0.2em;
  }
  .flagged {
    text-decoration: underline wavy var(--error) 1.2px;
    text-decoration-skip-ink: none;
    text-underline-offset: 0.2em;
  }
  @media print {
    .scroller {
      max-height: none;
      padding: 0;
      border: 0;
    }
    .copy {
      color: inherit;
    }
    .empty,
    textarea.copied {
      display: none;
    }
  }
</style>
