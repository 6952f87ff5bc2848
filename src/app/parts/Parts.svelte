<!-- @component The Satzglieder of a sentence, with their questions or with the tests on the one that is open. -->
<script lang="ts">
  import { type Branch, branchesAlong, branchesOf, piecesOf } from '../../school/line.ts';
  import type { Size } from '../announcement.ts';
  import { escapes } from '../frame/escape.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import Caveat from '../school/Caveat.svelte';
  import { sizeToFit } from '../school/scale.ts';
  import { school } from '../school/school.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { widthOfParts } from './cells.ts';
  import Details from './Details.svelte';
  import Line from './Line.svelte';
  import { t } from './messages.ts';
  import { prober, showBeside, showsQuestions, targetOf } from './probing.ts';
  import Questions from './Questions.svelte';
  import { pathOf, select, tokenOf } from './selection.ts';

  const { sentence, room }: { sentence: Sentence; largest: number; room: Size } = $props();
  const { parse, analysis } = $derived(sentence);
  const branches = $derived(analysis ? branchesOf(analysis) : []);
  const pieces = $derived(parse ? piecesOf(parse, [...parse.tokens.keys()], branches) : []);
  const open = $derived(branchesAlong(branches, pathOf(sentence)));
  const token = $derived(tokenOf(sentence));
  const selected = $derived(open.length > 0 || token !== undefined);
  const flagged = $derived(
    analysis?.errors.flatMap(({ words }) => words.map((word) => analysis.words[word].token)) ?? [],
  );

  /** The height of a line with its bracket and names, in sizes of its type. */
  const LINE = 4;
  const size = $derived.by(() => {
    // Both sentences are set alike, to be compared.
    const width = Math.max(...workspace.sentences.map(widthOfParts));
    const share = workspace.presenting && (selected || showsQuestions()) ? 0.4 : 1;
    return sizeToFit(width, LINE, { ...room, height: room.height * share });
  });

  let dragged = $state.raw<Branch>();

  /** A second click on the same thing closes it. */
  function pick(above: Branch | undefined, branch: Branch | undefined, clicked?: number): void {
    const path = (branch ?? above)?.path ?? [];
    if (clicked === token && path.join() === pathOf(sentence).join()) select(sentence, above?.path);
    else select(sentence, path, clicked);
  }

  /** What cannot be moved is opened, where the test says why. */
  async function front(event: DragEvent): Promise<void> {
    event.preventDefault();
    const branch = dragged;
    dragged = undefined;
    if (!branch || !parse || !analysis) return;
    const [{ text }] = await prober.probes(parse, analysis, [['front', targetOf(analysis, branch)]]);
    if (text === undefined) select(sentence, branch.path);
    else showBeside(sentence, text);
  }
</script>

<svelte:window onkeydown={(event) => selected && escapes(event) && select(sentence)} />

{#if parse && analysis}
  <div class="parts" role="group" aria-label={t.title}>
    <div class="line" style:font-size="{size}px">
      <Line
        {parse}
        {pieces}
        {token}
        {flagged}
        open={open[0]}
        onpick={(branch, clicked) => pick(undefined, branch, clicked)}
        ondrag={(branch) => (dragged = branch)}
      />
      {#if dragged && dragged !== pieces[0].branch}
        <div class="front" aria-hidden="true" ondragover={(event) => event.preventDefault()} ondrop={front}>
          {t.drop}
        </div>
      {/if}
    </div>
    <Caveat {sentence} />
    {#each open.filter(({ children }) => children.length > 0) as above, depth (above.path.join())}
      {@const inner = analysis.clauses?.[above.part.clause ?? -1]}
      <div class="inner" style:margin-left="{depth}rem">
        {#if inner}<p class="caption">{school.clauseNames(inner).join(' · ')}</p>{/if}
        <div style:font-size="{Math.max(19, size * 0.75)}px">
          <Line
            {parse}
            {token}
            {flagged}
            pieces={piecesOf(parse, above.part.tokens, above.children)}
            open={open[depth + 1]}
            onpick={(branch, clicked) => pick(above, branch, clicked)}
            ondrag={(branch) => (dragged = branch)}
          />
        </div>
      </div>
    {/each}
    {#if selected}
      <Details {sentence} {parse} {analysis} branch={open.at(-1)} {token} />
    {:else if branches.length > 0 && analysis.errors.length === 0}
      <Questions {sentence} {parse} {analysis} {branches} />
    {/if}
  </div>
{/if}

<style>
  .parts {
    margin: 0.7rem 0 0.5rem;
  }
  .line {
    position: relative;
  }
  .front {
    position: absolute;
    inset: 0 auto 0 -0.3em;
    display: grid;
    width: min(30%, 7em);
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 8px;
    background: var(--accent-wash);
    color: var(--accent);
    font-size: max(1rem, 0.6em);
    opacity: 0.94;
  }
  .inner {
    margin-top: 0.5rem;
    padding-left: 1rem;
    border-left: 2px solid var(--hairline);
  }
</style>
