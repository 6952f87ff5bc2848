<!-- @component A sentence with its trees. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Size } from '../announcement.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { COLUMN_GAP, columnWidth, type Fit } from './fit.ts';
  import Input from './Input.svelte';
  import { t } from './messages.ts';
  import Neighbour from './Neighbour.svelte';
  import type { Plate } from './plates.ts';
  import Remarks from './Remarks.svelte';
  import SentencePlate from './SentencePlate.svelte';
  import Status from './Status.svelte';
  import { textBoxes } from './text-box.svelte.ts';

  interface Props {
    sentence: Sentence;
    trees: readonly Plate[];
    listed: boolean;
    fit: Fit;
    /** For each pane. */
    room: Size;
    /** Gives the height of the input and the remarks. */
    headHeight: number;
    /** Stands between the input and what is shown of it. */
    children?: Snippet;
  }

  let { sentence, trees, listed, fit, room, headHeight = $bindable(), children }: Props = $props();
  const stacked = $derived(!fit.columns);
  const baseline = $derived(Math.max(...trees.map(({ drawing }) => drawing.baseline)));
</script>

<section aria-label={t.input[sentence.key]} aria-busy={sentence.pending} data-sentence={sentence.key}>
  <div class="above" bind:offsetHeight={headHeight}>
    {#if !workspace.embedded}
      <div class="head">
        <div class="input" class:long={sentence.text.length > 120 && !textBoxes[sentence.key].folds(sentence)}>
          <Input {sentence} />
        </div>
        <div class="controls">
          {#each workspace.slot('beforeVerdict') as Control (Control)}<Control {sentence} />{/each}
          <Status {sentence} />
        </div>
      </div>
      {#each workspace.slot('belowInput') as Part (Part)}<Part {sentence} />{/each}
      {@render children?.()}
    {/if}
    <Remarks {sentence} />
  </div>
  {#each workspace.beside('aboveTrees') as component (component)}<Neighbour
      {component}
      {sentence}
      largest={fit.largest}
      {room}
    />{/each}
  <div
    class="trees"
    style:column-gap="{COLUMN_GAP}px"
    style:grid-template-columns={fit.columns?.map((width) => `minmax(0, ${width}fr)`).join(' ')}
  >
    {#each trees as { kind, drawing }, column (kind)}
      <div style:--printed-share={fit.columns && drawing.width / fit.columns[column]}>
        <SentencePlate
          {sentence}
          {kind}
          {drawing}
          {listed}
          largest={fit.largest}
          width={columnWidth(fit, column, room.width)}
          lowered={stacked ? 0 : baseline - drawing.baseline}
        />
      </div>
    {/each}
  </div>
  {#each workspace.beside('belowTrees') as component (component)}<Neighbour
      {component}
      {sentence}
      largest={fit.largest}
      {room}
    />{/each}
</section>

<style>
  section {
    padding-top: 0.5rem;
    break-inside: avoid;
  }
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.15rem 1.25rem;
  }
  .above {
    display: flow-root;
  }
  :global(.presenting) section {
    padding-top: 4px;
  }
  :global(.presenting) .controls > :global(*) {
    font-size: 14px;
  }
  :global(.presenting) .controls :global(:is(button, select, .status)) {
    min-width: 24px;
    min-height: 24px;
    padding-block: 0;
  }
  :global(.presenting) .input {
    min-width: min(100%, 14rem);
    margin-left: -0.6rem;
  }
  .input {
    flex: 1 1 auto;
    min-width: min(100%, 22rem);
    max-width: 100%;
  }
  .long {
    flex-basis: 100%;
  }
  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: 1.5rem;
  }
  @media (max-width: 44rem) {
    section {
      padding-top: 0.9rem;
    }
    .input {
      flex-basis: 100%;
    }
  }
  @media (min-width: 44rem) {
    .controls {
      margin-left: auto;
    }
  }
  .trees {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    margin-top: 0.35rem;
  }
  /* Only print needs it. Were it to change on screen, every node would inherit the change at every key. */
  @media screen {
    .trees > div {
      --printed-share: 1 !important;
    }
  }
</style>
