<!-- @component The sentence under study with its derivation. A node leads to its rule. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { figureOf } from '../../drawing/figure.ts';
  import { layoutList } from '../../drawing/list-layout.ts';
  import { layoutTree } from '../../drawing/tree-layout.ts';
  import { textOf } from '../../workbench/edits.ts';
  import { ADDED_EXAMPLES } from '../../workbench/example-files.ts';
  import { addExample, readExamples } from '../../workbench/examples.ts';
  import { treeOf } from '../../workbench/notation.ts';
  import Record from '../record/Record.svelte';
  import Input from '../sentences/Input.svelte';
  import { verdictOf } from '../parsing/verdict.ts';
  import { t as sentences } from '../sentences/messages.ts';
  import Remarks from '../sentences/Remarks.svelte';
  import SentencePlate from '../sentences/SentencePlate.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { bench } from './bench.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import { t } from './messages.ts';
  import { spanOf } from './positions.ts';

  /** The height in pixels to which a tree shrinks, as long as it stays legible. */
  const HEIGHT = 290;
  const SMALLEST = 0.72;

  /** For each position of the chart, its token. */
  const { tokens }: { tokens: readonly number[] } = $props();
  const sentence = workspace.first;
  const { parse, analysis, selected, nodes, folded } = $derived(sentence);
  const verdict = $derived(parse && analysis ? verdictOf(parse, analysis) : 'refused');
  const listed = $derived(workspace.listed ?? false);
  const drawing = $derived.by(() => {
    const accented = new Set(
      [...nodes.values()]
        .filter(({ rule, alternatives = [] }) => bench.rule && [rule, ...alternatives].includes(bench.rule))
        .map(({ id }) => id),
    );
    return (
      parse &&
      analysis &&
      (listed ? layoutList : layoutTree)(
        figureOf(parse, analysis, 'derivation', { folded, accented, topology: workspace.topology }),
      )
    );
  });
  const added = $derived(textOf(draft.files, ADDED_EXAMPLES) ?? '');
  const isAdded = $derived(
    readExamples({ [ADDED_EXAMPLES]: added }, []).some(
      (example) => example.sentence === parse?.text.replace(/\s+/g, ' ').trim(),
    ),
  );

  // Only a new selection counts: after an edit the same number is another object, and the cursor has to stay.
  const picked = $derived(workspace.link.get('s.node'));
  let known = untrack(() => picked);
  $effect(() => {
    if (picked === known) return;
    known = picked;
    untrack(() => {
      if (!selected || !analysis) return;
      if (selected.rule) bench.showRule(selected.rule);
      bench.pickSpan(spanOf(selected, analysis.words, tokens));
    });
  });

  function makeTest(): void {
    if (!parse || !analysis) return;
    const tree = treeOf({ ...parse, analyses: [analysis] });
    draft.write(ADDED_EXAMPLES, addExample(added, parse.text, parse.text, tree));
    bench.exemplified = undefined;
    bench.openTab('examples');
  }
</script>

<section aria-label={t.sentence} aria-busy={sentence.pending} data-sentence="s">
  <div class="line">
    <div class="input" oninput={() => bench.pickSpan(undefined)}><Input {sentence} /></div>
    {#if parse}
      <span role="status" class={verdict}>{sentences.verdicts[verdict]}</span>
      <button class="outlined" disabled={isAdded || sentence.pending} onclick={makeTest}>
        {isAdded ? t.isTest : t.makeTest}
      </button>
    {/if}
  </div>
  {#if parse?.status !== 'fitted' || parse.exhaustedBy}<Remarks {sentence} />{/if}
  {#if drawing}
    <div class="figure" class:inspected={selected}>
      <SentencePlate
        {sentence}
        kind="derivation"
        {drawing}
        {listed}
        largest={Math.max(SMALLEST, Math.min(1, HEIGHT / drawing.height))}
      />
      {#if selected}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
        <aside aria-label={t.record} tabindex="0">
          <h3 class="caption">{selected.category} · {t.record}</h3>
          <Record record={selected.record} before={selected.children.find(({ isHead }) => isHead)?.record} />
        </aside>
      {/if}
    </div>
  {/if}
</section>

<style>
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.2rem 0.75rem;
    font-size: 0.92rem;
  }
  .input {
    flex: 1 1 18rem;
    min-width: 0;
  }
  [role='status'] {
    color: var(--muted);
  }
  [role='status']:not(.complete) {
    color: var(--error);
  }
  .inspected {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 14rem);
    gap: 1rem;
  }
  aside {
    max-height: 20rem;
    overflow-y: auto;
  }
  @media (max-width: 40rem) {
    .inspected {
      display: block;
    }
  }
</style>
