<!-- @component A drawing whose nodes and words can be pointed at, walked by keyboard and read by a screen reader. -->
<script lang="ts" module>
  import { type Drawing, type Line, type Part, STROKES, type Text, TYPE } from '../../drawing/drawing.ts';
  import { type Meaning, meaningOf, titleOf } from '../glossary/terms.ts';

  export type Emphasis = 'marked' | 'selected' | 'shared' | 'unbuilt';

  export interface Behaviour {
    emphasisOf?: (part: Part) => Emphasis | undefined;
    /** What one of a part's texts means. By default the glossary explains labels and rules. */
    explain?: (part: Part, style: Text['style']) => Meaning | undefined;
    onpoint?: (part: Part | undefined) => void;
    onpick?: (part: Part) => void;
    onfold?: (part: Part) => void;
  }
</script>

<script lang="ts">
  import { onDestroy } from 'svelte';
  import { tooltip } from '../glossary/tooltip.svelte.ts';
  import { moveInTree } from './keys.ts';
  import { t } from './messages.ts';
  import { merged, type Stroke } from './strokes.ts';

  interface Props extends Behaviour {
    drawing: Drawing;
    scale: number;
    label: string;
  }

  const { drawing, scale, label, emphasisOf, explain, onpoint, onpick, onfold }: Props = $props();

  const parts = $derived(drawing.parts);
  const words = $derived(parts.filter(({ kind }) => kind === 'word'));
  const labels = $derived(parts.map(spoken));
  const id = $props.id();
  let visited = $state(0);
  const tabStop = $derived(Math.min(visited, parts.length - 1));
  /** All that a part's elements read. Otherwise a keystroke would reach each of them along dozens of dependencies. */
  const items = $derived(
    parts.map((part, index) => ({ part, emphasis: emphasisOf?.(part), label: labels[index], stop: index === tabStop })),
  );
  const strokes = $derived(
    merged([
      ...items.flatMap(({ part, emphasis }) => strokesOf(part.lines, emphasis === 'unbuilt')),
      ...strokesOf(drawing.lines, false),
    ]),
  );
  let svg: SVGSVGElement;

  onDestroy(() => svg?.contains(tooltip.shown?.anchor ?? null) && tooltip.hide());

  function strokesOf(lines: readonly Line[], unbuilt: boolean): Stroke[] {
    return lines.map(({ style, path }) => ({ style, path, unbuilt }));
  }

  function meaning(part: Part, style: Text['style']): Meaning | undefined {
    return (
      explain?.(part, style) ?? meaningOf(style === 'label' ? part.name : style === 'rule' ? part.rule : undefined)
    );
  }

  function spoken(part: Part): string {
    const textOf = (style: Text['style']): string =>
      part.texts.reduce((all, text) => (text.style !== style ? all : all ? `${all} ${text.text}` : text.text), '');
    if (part.kind === 'word')
      return [part.name, textOf('gloss'), part.lines.length > 0 && t.flagged].filter(Boolean).join(', ');
    const title = textOf('label') && titleOf(part.name);
    const traits = [
      !textOf('label').startsWith(title) && title,
      textOf('label').replace(/\*$/, `, ${t.head}`),
      part.rule,
      textOf('note'),
    ];
    const below = words.filter(({ from, to }) => from < part.to && part.from < to).map(({ name }) => name);
    return `${traits.filter(Boolean).join(', ')}: ${below.join(' ')}`;
  }

  function leave(): void {
    tooltip.hide();
    onpoint?.(undefined);
  }

  function onfocus(element: Element, index: number): void {
    visited = index;
    if (!element.matches(':focus-visible')) return;
    onpoint?.(parts[index]);
    const styles = new Set(parts[index].texts.map(({ style }) => style));
    tooltip.show(
      element,
      Array.from(styles, (style) => meaning(parts[index], style)),
    );
  }

  function onkeydown(event: KeyboardEvent, index: number): void {
    if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    const next = moveInTree(parts, index, event.key);
    if (next !== undefined) svg.querySelectorAll<SVGElement>('[role=treeitem]')[next].focus();
    else if (event.key === 'Enter' || event.key === ' ') onpick?.(parts[index]);
    else if (event.key === 'f') onfold?.(parts[index]);
    else return;
    event.preventDefault();
  }
</script>

<svg
  bind:this={svg}
  role="tree"
  aria-label={label}
  aria-describedby={id}
  style:--natural="{drawing.width}px"
  viewBox="0 0 {drawing.width} {drawing.height}"
  width={Math.floor(drawing.width * scale)}
  height={Math.floor(drawing.height * scale)}
>
  <g aria-hidden="true">
    {#each strokes as { style, path, unbuilt }, index (index)}
      <path
        class={[style, { unbuilt }]}
        d={path}
        stroke-width={STROKES[style].width}
        stroke-dasharray={STROKES[style].dashes}
      />
    {/each}
  </g>
  {#each items as item, index (index)}
    {@const part = item.part}
    <g
      role="treeitem"
      class={[part.kind, item.emphasis, { pickable: onpick }]}
      aria-level={part.depth + 1}
      aria-label={item.label}
      aria-selected={item.emphasis === 'selected'}
      tabindex={item.stop ? 0 : -1}
      onpointerenter={() => onpoint?.(part)}
      onpointerleave={leave}
      onfocus={({ currentTarget }) => onfocus(currentTarget, index)}
      onblur={leave}
      onclick={() => onpick?.(part)}
      ondblclick={() => onfold?.(part)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      <rect x={part.box.x - 4} y={part.box.y - 2} width={part.box.width + 8} height={part.box.height + 4} rx="4" />
      {#each part.texts as { style, text, x, y, anchor, accent, size }, index (index)}
        <text
          role="presentation"
          class={[style, { accent }]}
          {x}
          {y}
          text-anchor={anchor}
          font-size={size ?? TYPE[style].size}
          font-style={TYPE[style].italic ? 'italic' : undefined}
          onpointerenter={({ currentTarget }) => tooltip.showSoon(currentTarget, [meaning(part, style)])}
        >
          <!-- The space keeps a label apart from its rule for a screen reader. -->
          {index === 0 ? text : ` ${text}`}
        </text>
      {/each}
    </g>
  {/each}
</svg>
<span {id} hidden>{t.keys}</span>

<style>
  svg {
    display: block;
    flex: none;
    font-family: var(--serif);
    text-rendering: geometricPrecision;
    user-select: none;
    -webkit-user-select: none;
  }
  path {
    fill: none;
    stroke: var(--line);
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  :global(.presenting) path:is(.branch, .loose, .drop) {
    stroke: var(--muted);
    stroke-width: 1.4;
  }
  path.bracket {
    stroke: var(--accent);
  }
  path.error {
    stroke: var(--error);
  }
  text {
    fill: var(--ink);
  }
  .rule,
  .note,
  .gloss {
    fill: var(--muted);
  }
  .accent {
    fill: var(--accent);
  }
  rect {
    fill: transparent;
  }
  .pickable {
    cursor: pointer;
  }
  .unbuilt {
    opacity: 0.1;
  }
  .shared rect {
    fill: var(--wash);
  }
  .marked rect {
    fill: var(--marker);
  }
  .selected rect {
    fill: var(--accent-wash);
  }
  g:focus {
    outline: none;
  }
  g:focus-visible {
    opacity: 1;
  }
  g:focus-visible rect {
    stroke: var(--accent);
    stroke-width: 2;
  }
  @media (forced-colors: active) {
    svg {
      background: var(--paper);
      forced-color-adjust: none;
    }
  }
  @media print {
    svg {
      width: calc(var(--printed-share, 1) * 100%);
      max-width: var(--natural);
      height: auto;
      max-height: 85vh;
    }
  }
</style>
