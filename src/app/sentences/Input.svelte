<!-- @component The text, over a copy of itself that carries the marks and gives the box its height. -->
<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  const { sentence }: { sentence: Sentence } = $props();

  /** A longer text is slow to set twice, so it goes without marks. */
  const LONGEST_COPY = 5000;

  const copied = $derived(sentence.text.length <= LONGEST_COPY);
  const runs = $derived.by(() => {
    const { text, passage, parse, analysis } = sentence;
    if (passage?.text !== text || !parse || !analysis) return [{ text, classes: {} }];
    const { from = 0, to = 0 } = sentence.pointed ?? sentence.selected ?? {};
    const marked = new Set(analysis.words.slice(from, to).map(({ token }) => token));
    const flagged = new Set(analysis.errors.flatMap(({ words }) => words.map((word) => analysis.words[word].token)));
    const offset = passage.sentences[passage.index].start;
    let position = 0;
    const upTo = (end: number, classes = {}) => ({ text: text.slice(position, (position = end)), classes });
    const tokens = parse.tokens.flatMap(({ start, end }, index) => [
      upTo(offset + start, {
        marked: marked.has(index - 1) && marked.has(index),
        current: index > 0 && passage.sentences.length > 1,
      }),
      upTo(offset + end, {
        marked: marked.has(index),
        flagged: flagged.has(index),
        current: passage.sentences.length > 1,
      }),
    ]);
    return [...tokens, upTo(text.length)];
  });

  function oninput(event: Event & { currentTarget: HTMLTextAreaElement }): void {
    const { value, selectionStart } = event.currentTarget;
    // Text of several lines may arrive with an event for each.
    if (value === sentence.text) return;
    // Typing follows the caret into its sentence. A pasted text is read from its beginning.
    const typed = Math.abs(value.length - sentence.text.length) <= 2;
    sentence.type(value, typed ? selectionStart : undefined);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.shiftKey && !event.isComposing && !sentence.text.includes('\n'))
      event.preventDefault();
  }
</script>

<div
  class="scroller"
  class:long={sentence.text.length > 160}
  class:several={(sentence.passage?.sentences.length ?? 0) > 1}
  class:empty={sentence.text === ''}
  lang={workspace.grammarName}
>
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
      {oninput}
      {onkeydown}></textarea>
  </div>
</div>

<style>
  .scroller {
    max-height: 40vh;
    overflow-y: auto;
    font: clamp(1.25rem, 1rem + 1vw, 1.6rem) / 1.4 var(--serif);
  }
  .several {
    max-height: 5.9em;
  }
  .long {
    font-size: 1.2rem;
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
    font: 1.05rem/2.1 var(--sans);
  }
  .current {
    box-shadow: 0 2px var(--hairline);
  }
  .marked {
    background: var(--marker);
  }
  .flagged {
    text-decoration: underline wavy var(--error) 1.2px;
    text-decoration-skip-ink: none;
    text-underline-offset: 0.2em;
  }
  @media print {
    .scroller {
      max-height: none;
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
