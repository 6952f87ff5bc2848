<!-- @component A large drawing in miniature, with the part that is in sight. Keys and scroll bars do the same job. -->
<script lang="ts">
  import type { Drawing } from '../../drawing/drawing.ts';

  interface Props {
    drawing: Drawing;
    /** What is in sight, in the drawing's units. */
    left: number;
    width: number;
    onmove: (left: number) => void;
  }

  const { drawing, left, width, onmove }: Props = $props();
  const branches = $derived(
    drawing.parts.flatMap(({ lines }) => lines.map(({ style, path }) => (style === 'error' ? '' : path))).join(''),
  );

  function move({ buttons, clientX, currentTarget, pointerId }: PointerEvent & { currentTarget: Element }): void {
    if (buttons !== 1) return;
    currentTarget.setPointerCapture(pointerId);
    const box = currentTarget.getBoundingClientRect();
    onmove(((clientX - box.left) / box.width) * drawing.width - width / 2);
  }
</script>

<svg
  class="overview screen-only"
  aria-hidden="true"
  viewBox="0 0 {drawing.width} {drawing.height}"
  preserveAspectRatio="none"
  onpointerdown={move}
  onpointermove={move}
>
  <rect x={left} {width} height={drawing.height} />
  <path d={branches} />
</svg>

<style>
  svg {
    flex: 1 1 6rem;
    max-width: 14rem;
    height: 1.5rem;
    margin-left: auto;
    border: 1px solid var(--hairline);
    border-radius: 3px;
    cursor: ew-resize;
    touch-action: none;
  }
  rect {
    fill: var(--accent-wash);
  }
  path {
    fill: none;
    stroke: var(--line);
    stroke-width: 0.5;
    vector-effect: non-scaling-stroke;
  }
</style>
