<!-- @component The errors and hints of a sentence that the search has found, and those of its whole text. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { ErrorFlag } from '../../trees/analysis.ts';
  import Steady from '../frame/Steady.svelte';
  import { saidOf } from '../parsing/marks.ts';
  import { quoteSome } from '../parsing/nodes.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { localised } from '../translate.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { service } from './checker.svelte.ts';
  import { Editing, isHidden, setHidden } from './editing.svelte.ts';
  import Essay from './Essay.svelte';
  import Reason from './Reason.svelte';
  import { t } from './messages.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const { passage, parse, analysis } = $derived(sentence);
  const lang = $derived(workspace.grammarName);
  const editing = new Editing(() => sentence);
  const revealed = new SvelteSet<string>();

  const flags = $derived(
    [
      ...(analysis?.errors ?? []).map((flag) => ({ flag, error: true })),
      ...(analysis?.hints ?? []).map((flag) => ({ flag, error: false })),
    ].filter(({ flag }) => flag.reason),
  );
  const lastRepair = $derived(flags.findLastIndex(({ flag }) => flag.repair));
  const keyOf = ({ name, words }: ErrorFlag): string => `${parse?.text} ${name} ${words}`;
  const isShown = ({ flag }: { flag: ErrorFlag }): boolean => !isHidden() || revealed.has(keyOf(flag));

  function apply({ repair }: ErrorFlag): void {
    if (!repair || passage?.text !== sentence.text) return;
    const offset = passage.sentences[passage.index].start;
    const [start, end] = [offset + repair.start, offset + repair.end];
    const { text } = passage;
    editing.apply(text.slice(0, start) + repair.text + text.slice(end), [text.slice(start, end), repair.text]);
  }

  async function compare(text: string): Promise<void> {
    const [{ runs }] = await service.mark([[text, saidOf(sentence.choices, passage!.sentences[passage!.index])]]);
    const b = runs.map((run) => run.repaired ?? run.text).join('');
    workspace.link.go({ ...workspace.link.without('b.'), as: undefined, b });
  }

  function toggleHidden(): void {
    revealed.clear();
    setHidden(!isHidden());
  }
</script>

<Steady held={sentence.typing}>
  <div class="repairs" aria-live="polite">
    {#if editing.last}
      {@const { words } = editing.last}
      <p class="notice muted screen-only">
        {#if words}{t.applied} <span class="cited" {lang}>{words[0]} → {words[1]}</span>{:else}{t.appliedAll}{/if}
        <button onclick={() => editing.undo()}>{t.undo}</button>
      </p>
    {/if}
    {#if parse && analysis && !sentence.typing}
      {#each flags as { flag, error }, index (index)}
        {@const shown = isShown({ flag })}
        <p class={['notice', { error }]}>
          {#if !error}<span class="muted">{t.hint}:</span>{/if}
          <span class="cited" {lang}>{quoteSome(parse, analysis, flag.words)}</span>
          –
          {#if shown}<Reason {flag} />{:else}{localised(flag.label ?? {})}{/if}
          <span class="screen-only">
            {#if !shown}
              <button onclick={() => revealed.add(keyOf(flag))}>{t.reveal}</button>
            {:else if flag.repair && !workspace.embedded}
              <button onclick={() => apply(flag)}>{t.apply}</button>
              {#if sentence.key === 's' && index === lastRepair && flags.every(isShown)}
                <button title={t.compareTitle} onclick={() => compare(parse.text)}>{t.compare}</button>
              {/if}
            {/if}
            {#if index === flags.length - 1 && !workspace.embedded}
              <button class="quiet" title={t.hideTitle} onclick={toggleHidden}>{isHidden() ? t.unhide : t.hide}</button>
            {/if}
          </span>
        </p>
      {/each}
    {/if}
  </div>
</Steady>
{#if passage && passage.sentences.length > 1 && !workspace.embedded}<Essay {sentence} {passage} {editing} />{/if}

<style>
  .notice {
    margin-block: 0.3rem;
  }
  .cited {
    color: var(--ink);
  }
  button {
    padding-inline: 0.35rem;
    color: var(--accent);
    font-size: 0.92rem;
    white-space: nowrap;
  }
  .quiet {
    color: var(--muted);
  }
</style>
