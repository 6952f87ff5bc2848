<!-- @component A drawing with its caption, to zoom and pan. -->
<script lang="ts">
  import { type Snippet, tick, untrack } from 'svelte';
  import type { Drawing } from '../../drawing/drawing.ts';
  import Term from '../glossary/Term.svelte';
  import Canvas, { type Behaviour } from './Canvas.svelte';
  import { t } from './messages.ts';
  import Overview from './Overview.svelte';
  import { dragToPan } from './pan.ts';
  import { usualScale } from './scale.ts';

  interface Props extends Behaviour {
    drawing: Drawing;
    /** For screen readers. */
    label: string;
    caption?: string;
    /** Explains the caption. */
    about?: string;
    /** Explains the signs in the drawing. */
    legend?: string;
    /** The scale where there is room for it. */
    largest?: number;
    /** The width that it has, where that is known. To measure one that changes at each key takes a second layout. */
    width?: number;
    /** The scale that the user chose. */
    zoom?: number;
    /** Space above the drawing, in its own units, to bring its baseline down to a neighbour's. */
    lowered?: number;
    /** The id of a node to keep in sight. */
    follow?: number;
    /** Further buttons for the caption. */
    children?: Snippet;
  }

  let {
    drawing,
    label,
    caption,
    about,
    legend,
    largest = 1,
    width,
    zoom = $bindable(),
    lowered = 0,
    follow,
    children,
    ...behaviour
  }: Props = $props();

  const STEP = 1.25;
  const [LEAST, MOST] = [0.02, 4];

  let measured = $state(0);
  const room = $derived(width ?? measured);
  let scrolled = $state(0);
  let viewport: HTMLElement;
  const usual = $derived(room > 0 ? usualScale(drawing.width, room, largest) : largest);
  const scale = $derived(zoom === undefined ? usual : Math.min(MOST, Math.max(LEAST, zoom)));
  const overflows = $derived(room > 0 && drawing.width * scale > room + 1);

  $effect(() => {
    const box = follow === undefined ? undefined : drawing.parts.find(({ id }) => id === follow)?.box;
    untrack(() => {
      if (!box || !overflows) return;
      const [left, right] = [box.x * scale, (box.x + box.width) * scale];
      if (left < scrolled || right > scrolled + room) viewport.scrollLeft = (left + right - room) / 2;
    });
  });

  /** The point at `x`, `y` of the viewport stays where it is. */
  async function zoomBy(factor: number, x = room / 2, y = 0): Promise<void> {
    const before = scale;
    const [left, top] = [viewport.scrollLeft + x, viewport.scrollTop + y];
    zoom = Math.floor(Math.min(MOST, Math.max(LEAST, scale * factor)) * 1000) / 1000;
    await tick();
    viewport.scrollTo((left * scale) / before - x, (top * scale) / before - y);
  }

  /** A pinch on a touchpad arrives as a wheel with the control key. */
  function onwheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { left, top } = viewport.getBoundingClientRect();
    void zoomBy(STEP ** -Math.max(-1, Math.min(1, event.deltaY / 30)), event.clientX - left, event.clientY - top);
  }
</script>

<figure class:small={scale < 0.8 || drawing.baseline === 0 || overflows || zoom !== undefined}>
  <figcaption class:crowded={overflows || zoom !== undefined}>
    {#if caption}
      <span class="caption"><Term name={caption} meaning={about ? { name: caption, text: about } : undefined} /></span>
    {/if}
    {#if legend}<span class="legend">{legend}</span>{/if}
    <span class="zoom screen-only">
      <button class="scaling" aria-label={t.zoomOut} title={t.zoomOut} onclick={() => zoomBy(1 / STEP)}>−</button>
      <button class="scaling" aria-label={t.zoomIn} title={t.zoomIn} onclick={() => zoomBy(STEP)}>+</button>
      {#if overflows || zoom !== undefined}
        <button
          onclick={() => (overflows && zoom === undefined ? zoomBy(room / drawing.width / scale) : (zoom = undefined))}
        >
          {overflows && zoom === undefined ? t.whole : t.usual}
        </button>
      {/if}
      {@render children?.()}
    </span>
    {#if overflows}
      <Overview
        {drawing}
        left={scrolled / scale}
        width={room / scale}
        onmove={(left) => (viewport.scrollLeft = left * scale)}
      />
    {/if}
  </figcaption>
  <div
    class="viewport"
    class:overflows
    bind:this={viewport}
    {onwheel}
    onscroll={() => (scrolled = viewport.scrollLeft)}
    {@attach dragToPan}
  >
    {#if width === undefined}<div bind:offsetWidth={measured}></div>{/if}
    <div style:padding-top="{lowered * scale}px">
      <Canvas {drawing} {scale} {label} {...behaviour} />
    </div>
  </div>
</figure>

<style>
  figure {
    min-width: 0;
    margin: 0;
    break-inside: avoid;
  }
  figcaption {
    display: flex;
    align-items: center;
    column-gap: 0.5rem;
    min-height: 1.75rem;
    white-space: nowrap;
  }
  .caption :global(button) {
    text-decoration: none;
  }
  /* Otherwise it keeps to one line, so that neighbours share their baseline. */
  .crowded,
  .crowded .zoom {
    flex-wrap: wrap;
  }
  .legend {
    overflow: hidden;
    text-overflow: ellipsis;
    color: var(--muted);
    font: italic 0.85rem var(--serif);
  }
  .zoom {
    display: flex;
    color: var(--muted);
    font-size: 0.875rem;
  }
  .zoom button {
    padding-block: 0;
  }
  /* Two fingers enlarge a drawing that fits. */
  @media (max-width: 30rem) {
    figcaption:not(.crowded) .scaling {
      display: none;
    }
  }
  @media (hover: hover) and (min-width: 44rem) {
    figure:not(:hover, :focus-within, .small) .zoom {
      opacity: 0;
    }
  }
  /* A presentation gives its height to the tree. */
  :global(.presenting) figcaption,
  :global(.presenting) figcaption :global(:is(span, button)) {
    min-height: 24px;
    font-size: 14px;
    line-height: 22px;
  }
  @media (hover: hover) {
    :global(.presenting) figure:not(:hover, :focus-within) .zoom {
      opacity: 0;
    }
  }
  .viewport {
    overflow: auto hidden;
    /* The browser then keeps its painting while the text above changes. */
    isolation: isolate;
    scrollbar-width: thin;
  }
  /* The shadows at the sides show only where there is more to scroll to. */
  .overflows {
    background:
      linear-gradient(to right, var(--paper) 40%, transparent) left / 3rem 100% no-repeat local,
      linear-gradient(to left, var(--paper) 40%, transparent) right / 3rem 100% no-repeat local,
      linear-gradient(to right, var(--hairline), transparent) left / 0.75rem 100% no-repeat,
      linear-gradient(to left, var(--hairline), transparent) right / 0.75rem 100% no-repeat;
    max-height: 88vh;
    overflow: auto;
    cursor: grab;
  }
  @media print {
    .viewport {
      max-height: none;
      overflow: visible;
      background: none;
    }
  }
</style>
