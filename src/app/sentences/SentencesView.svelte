<script lang="ts">
  import { innerHeight } from 'svelte/reactivity/window';
  import { workspace } from '../workspace.svelte.ts';
  import { fit, MARGIN, tooWide } from './fit.ts';
  import Guide from './Guide.svelte';
  import { t } from './messages.ts';
  import { listPlates, treePlates } from './plates.ts';
  import SentenceRow from './SentenceRow.svelte';
  import Toolbar from './Toolbar.svelte';

  const { first, second } = workspace;

  let width = $state(document.documentElement.clientWidth);
  const firstTrees = $derived(treePlates(first, true));
  const secondTrees = $derived(treePlates(second, true));
  const listed = $derived(
    workspace.listed ??
      tooWide(
        [...firstTrees, ...secondTrees].map(({ drawing }) => drawing),
        width,
      ),
  );
  const firstPlates = $derived(listed ? listPlates(first) : firstTrees);
  const secondPlates = $derived(listed ? listPlates(second) : secondTrees);
  /** The height that each pane of a sentence can have without scrolling. The trees count as one. */
  const height = $derived.by(() => {
    const { embedded, presenting, panes, addedPanes, showsTrees } = workspace;
    // What stands above the trees, in pixels: once for the page, and once for each sentence.
    const [page, each] = embedded ? [30, 44] : presenting ? [36, 84] : [104, 88];
    const sentences = workspace.sentences.filter(({ parse }) => parse).length;
    const shares = addedPanes.filter(({ name }) => panes.includes(name)).length + Number(showsTrees);
    return ((innerHeight.current! - page) / Math.max(1, sentences) - each) / Math.max(1, shares);
  });
  const arrangement = $derived.by(() => {
    const { presenting } = workspace;
    const rows = [firstPlates, secondPlates]
      .filter((row) => row.length > 0)
      .map((row) => row.map(({ drawing }) => drawing));
    const fitted = fit(rows, { width, height, presenting });
    return listed && !fitted.columns ? { ...fitted, largest: Math.max(1, fitted.largest) } : fitted;
  });
  const margin = $derived(arrangement.margin && !workspace.embedded && workspace.showsTrees);
  const room = $derived({ width: margin ? width - MARGIN : width, height });
  const inspectors = $derived(workspace.slot('selection'));
  const inspected = $derived(inspectors.length > 0 ? workspace.sentences.find(({ selected }) => selected) : undefined);

  /** Longer than a double click takes, in milliseconds. */
  const SETTLING = 500;

  $effect(() => {
    if (!inspected?.selected || margin) return;
    const uncover = (): void => document.querySelector('[role=treeitem]:focus')?.scrollIntoView({ block: 'nearest' });
    const timer = setTimeout(uncover, SETTLING);
    return () => clearTimeout(timer);
  });
</script>

{#if !workspace.embedded}
  {#if !workspace.presenting}<Toolbar />{/if}
  {#each workspace.slot('banner') as Banner (Banner)}<Banner />{/each}
{/if}
<div class="view" class:margin bind:clientWidth={width}>
  <div>
    <SentenceRow sentence={first} abreast={firstPlates} {listed} fit={arrangement} {room} />
    <SentenceRow sentence={second} abreast={secondPlates} {listed} fit={arrangement} {room} />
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
    .view:not(.margin):has(aside) {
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
  :global(html):has(.view:not(.margin) aside) {
    scroll-padding-bottom: 40vh;
  }
  /* It may open over the node that was clicked, where the second click of a double click must still arrive. */
  @keyframes let-through {
    from,
    to {
      pointer-events: none;
    }
  }
</style>
