<!-- @component Opens the panel for pins, with the words that are selected in the text or in a tree. -->
<script lang="ts">
  import { tokensOf } from '../parsing/nodes.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { translate } from '../translate.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const t = translate({
    en: { open: 'Change', title: 'Change the analysis' },
    de: { open: 'Ändern', title: 'Analyse ändern' },
  });

  function selection(): number[] {
    const { passage, parse, analysis, selected } = sentence;
    if (selected && analysis) return tokensOf(analysis, selected);
    const box = document.getElementById(`text-${sentence.key}`);
    if (!(box instanceof HTMLTextAreaElement) || !passage || !parse) return [];
    const offset = passage.sentences[passage.index].start;
    const [from, to] = [box.selectionStart - offset, box.selectionEnd - offset];
    const tokens = parse.tokens.flatMap(({ start, end }, index) =>
      from < to && start < to && from < end ? index : [],
    );
    return tokens.length < parse.tokens.length ? tokens : [];
  }
</script>

<button
  class="screen-only"
  class:unknown={sentence.typing}
  title={t.title}
  aria-label={t.title}
  aria-haspopup="dialog"
  aria-expanded={!!sentence.correcting}
  onclick={() => sentence.correct(sentence.correcting ? undefined : selection())}
>
  {t.open}
</button>

<style>
  button {
    color: var(--accent);
  }
  .unknown {
    visibility: hidden;
  }
</style>
