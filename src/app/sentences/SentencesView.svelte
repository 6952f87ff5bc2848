<script lang="ts">
  import { innerHeight } from 'svelte/reactivity/window';
  import { layoutSlides } from '../../drawing/slides.ts';
  import { narrow } from '../frame/narrow.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { COLUMN_GAP, type Fit, fit, MARGIN, tooWide } from './fit.ts';
  import Guide from './Guide.svelte';
  import { t } from './messages.ts';
  import { figuresOf, listPlates, type Plate, stackedPlates, treePlates } from './plates.ts';
  import SentenceRow from './SentenceRow.svelte';
  import Toolbar from './Toolbar.svelte';

  const { first, second } = workspace;

  /** In a presentation, in pixels: the caption and padding of a sentence's trees, and the end of the page. */
  const [CAPTION, BOTTOM] = [40, 8];

  let top = $state(0);
  const heads = $state([0, 0]);
  let width = $state(document.documentElement.clientWidth);
  const firstTrees = $derived(treePlates(first));
  const secondTrees = $derived(treePlates(second));
  const firstStacked = $derived(stackedPlates(firstTrees));
  const secondStacked = $derived(stackedPlates(secondTrees));
  const listed = $derived(
    workspace.listed ??
      tooWide(
        [...firstTrees, ...secondTrees].map(({ drawing }) => drawing),
        width,
      ),
  );
  const parsed = $derived(workspace.sentences.filter(({ parse }) => parse));
  const compares = $derived(!workspace.presenting || workspace.compares);

  /** The height that each pane of a sentence can have without scrolling. The trees count as one. */
  const height = $derived.by(() => {
    const { embedded, presenting, panes, addedPanes, showsTrees } = workspace;
    const count = Math.max(1, parsed.length);
    // What stands above the trees, in pixels: once for the page, and once for each sentence. A presentation measures
    // it, to fill the screen. Elsewhere a remark that comes and goes would make the trees jump.
    const measured = top + heads[0] + (compares ? heads[1] : 0) + BOTTOM;
    const [page, each] = presenting ? [measured, CAPTION] : embedded ? [30, 44] : [104, 96];
    const shares = addedPanes.filter(({ name }) => panes.includes(name)).length + Number(showsTrees);
    return ((innerHeight.current! - page) / count - each) / Math.max(1, shares);
  });
  const { plates, arrangement }: { plates: Plate[][]; arrangement: Fit } = $derived.by(() => {
    const { presenting, showsTrees, sentences } = workspace;
    if (presenting && showsTrees && !listed && parsed.length > 0) {
      const figures = sentences.map(figuresOf);
      const { drawings, scale, columns } = layoutSlides(
        figures.map((row) => row.map(({ figure }) => figure)),
        { width, height, gap: COLUMN_GAP },
      );
      return {
        plates: figures.map((row, i) => row.map(({ kind }, j) => ({ kind, drawing: drawings[i][j] }))),
        arrangement: { largest: scale, columns, margin: false },
      };
    }
    const abreast = listed ? sentences.map(listPlates) : [firstTrees, secondTrees];
    const rows = abreast.filter((row) => row.length > 0).map((row) => row.map(({ drawing }) => drawing));
    const fitted = fit(rows, { width, height, presenting });
    if (fitted.columns) return { plates: abreast, arrangement: fitted };
    if (listed) return { plates: abreast, arrangement: { ...fitted, largest: Math.max(1, fitted.largest) } };
    return { plates: [firstStacked, secondStacked], arrangement: fitted };
  });
  const margin = $derived(arrangement.margin && !workspace.embedded && workspace.showsTrees);
  const room = $derived({ width: margin ? width - MARGIN : width, height });
  const inspectors = $derived(workspace.slot('selection'));
  const inspected = $derived(inspectors.length > 0 ? workspace.sentences.find(({ selected }) => selected) : undefined);

  /** Follows the height of all that stands above the sentences. */
  function measureTop(view: HTMLElement): () => void {
    const observer = new ResizeObserver(() => (top = Math.ceil(view.getBoundingClientRect().top + scrollY)));
    observer.observe(document.body);
    return () => observer.disconnect();
  }

  /** Longer than a double click takes, in milliseconds. */
  const SETTLING = 500;

  /** With `:has()`, the browser would look into this for each node that a keystroke adds. */
  const covered = $derived(!!inspected && !margin);
  $effect(() => {
    if (!covered) return;
    document.documentElement.style.scrollPaddingBottom = '40vh';
    return () => document.documentElement.style.removeProperty('scroll-padding-bottom');
  });

  $effect(() => {
    if (!inspected?.selected || margin) return;
    const uncover = (): void => document.querySelector('[role=treeitem]:focus')?.scrollIntoView({ block: 'nearest' });
    const timer = setTimeout(uncover, SETTLING);
    return () => clearTimeout(timer);
  });
</script>

{#if !workspace.embedded}
  {#if !workspace.presenting && !narrow.current}<Toolbar />{/if}
  {#each workspace.slot('banner') as Banner (Banner)}<Banner />{/each}
{/if}
<div class="view" class:margin class:covered bind:clientWidth={width} {@attach workspace.presenting && measureTop}>
  <div>
    <SentenceRow sentence={first} trees={plates[0]} {listed} fit={arrangement} {room} bind:headHeight={heads[0]}>
      <!-- On a phone the sentence comes first. -->
      {#if !workspace.presenting && narrow.current}<Toolbar />{/if}
    </SentenceRow>
    {#if compares}<SentenceRow
        sentence={second}
        trees={plates[1]}
        {listed}
        fit={arrangement}
        {room}
        bind:headHeight={heads[1]}
      />{/if}
  </div>
  {#if inspected || margin}
    <aside class="screen-only" aria-label={t.notes}>
      {#if inspected}
        {#each inspectors as Inspector (Inspector)}<Inspector sentence={inspected} />{/each}
      {:else}<Guide />{/if}
    </aside>
  {/if}
</div>

<style>
  @media screen {
    .margin {
      display: grid;
      grid-template-columns: minmax(0, 1fr) 290px;
      gap: 40px;
      align-items: start;
    }
  }
  .margin aside {
    position: sticky;
    top: 0;
    max-height: calc(100vh - 6.5rem);
    margin-top: 1rem;
    padding: 0 0.2rem 0 1.25rem;
    overflow-y: auto;
    border-left: 1px solid var(--hairline);
  }
  /* Without a margin the inspector lies along the bottom, so that selecting a node never moves the trees. */
  @media screen {
    .view.covered {
      padding-bottom: 34vh;
    }
  }
  .view:not(.margin) aside {
    position: fixed;
    z-index: 5;
    inset: auto 0 0;
    max-height: 34vh;
    padding: 0.75rem var(--gutter);
    overflow-y: auto;
    border-top: 1px solid var(--hairline);
    background: var(--raised);
    box-shadow: var(--shadow);
    animation: let-through 0.5s;
  }
  /* It may open over the node that was clicked, where the second click of a double click must still arrive. */
  @keyframes let-through {
    from,
    to {
      pointer-events: none;
    }
  }
</style>
