<!-- @component A drawing whose nodes and words can be pointed at, walked by keyboard and read by a screen reader. -->
<script lang="ts" module>
  import { type Drawing, type Line, type Part, STROKES, type Text } from '../../drawing/drawing.ts';
  import { type Meaning, meaningOf, titleOf } from '../glossary/terms.ts';
  import { type Emphasis, type Item, Scene } from './scene.ts';

  export interface Behaviour {
    /** Whether the next key replaces the drawing. It then does without the areas that catch a pointer near a text. */
    fleeting?: boolean;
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
  import { on } from 'svelte/events';
  import { tooltip } from '../glossary/tooltip.svelte.ts';
  import { moveInTree } from './keys.ts';
  import { t } from './messages.ts';
  import { merged, type Stroke } from './strokes.ts';

  interface Props extends Behaviour {
    drawing: Drawing;
    scale: number;
    label: string;
  }

  const { drawing, scale, label, fleeting, emphasisOf, explain, onpoint, onpick, onfold }: Props = $props();

  const parts = $derived(drawing.parts);
  const words = $derived(parts.filter(({ kind }) => kind === 'word'));
  const labels = $derived(parts.map(spoken));
  const id = $props.id();
  let visited = $state(0);
  const tabStop = $derived(Math.min(visited, parts.length - 1));
  const items = $derived(
    parts.map((part, index): Item => {
      const [emphasis, stop] = [emphasisOf?.(part), index === tabStop];
      return { part, emphasis, label: labels[index], stop, backed: !fleeting || stop || !!emphasis };
    }),
  );
  const strokes = $derived(
    merged([
      ...items.flatMap(({ part, emphasis }) => strokesOf(part.lines, emphasis === 'unbuilt')),
      ...strokesOf(drawing.lines, false),
    ]),
  );
  let svg: SVGSVGElement;
  let scene: Scene;

  $effect(() => (scene ??= new Scene(svg)).show(items));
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

  /** A handler for the events of a part's element, and with `within` of those inside it too. */
  function ofPart<Kind extends Event>(
    handle: (index: number, event: Kind) => void,
    within = true,
  ): (event: Kind) => void {
    return (event) => {
      const target = event.target as Element;
      const index = scene.partAt(within ? target.closest('[role=treeitem]') : target);
      if (index >= 0 && index < parts.length) handle(index, event);
    };
  }

  function enter(index: number, { target }: Event): void {
    const part = parts[index];
    const text = part.texts[scene.textAt(index, target)];
    if (text) tooltip.showSoon(target as Element, [meaning(part, text.style)]);
    else if (target === scene.elementOf(index)) onpoint?.(part);
  }

  function leave(): void {
    tooltip.hide();
    onpoint?.(undefined);
  }

  function focus(index: number): void {
    const element = scene.elementOf(index);
    visited = index;
    if (!element.matches(':focus-visible')) return;
    onpoint?.(parts[index]);
    const styles = new Set(parts[index].texts.map(({ style }) => style));
    tooltip.show(
      element,
      Array.from(styles, (style) => meaning(parts[index], style)),
    );
  }

  function press(index: number, event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    const next = moveInTree(parts, index, event.key);
    if (next !== undefined) scene.elementOf(next).focus();
    else if (event.key === 'Enter' || event.key === ' ') onpick?.(parts[index]);
    else if (event.key === 'f') onfold?.(parts[index]);
    else return;
    event.preventDefault();
  }

  /** The parent listens for the focus and the keys, since the Tab key stops at an SVG element that listens for the focus. */
  function listen(element: SVGSVGElement): () => void {
    const capture = { capture: true };
    const stops = [
      on(element, 'pointerenter', ofPart(enter), capture),
      on(element, 'pointerleave', ofPart(leave, false), capture),
      on(element.parentElement!, 'focusin', ofPart(focus)),
      on(element.parentElement!, 'focusout', ofPart(leave)),
      on(
        element,
        'click',
        ofPart((index) => onpick?.(parts[index])),
      ),
      on(
        element,
        'dblclick',
        ofPart((index) => onfold?.(parts[index])),
      ),
      on(element.parentElement!, 'keydown', ofPart(press)),
    ];
    return () => stops.forEach((stop) => stop());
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
  class:pickable={onpick}
  {@attach listen}
>
  <g aria-hidden="true">
    {#each strokes as stroke, index (index)}
      <path
        class={[stroke.style, { unbuilt: stroke.unbuilt }]}
        d={stroke.path}
        stroke-width={STROKES[stroke.style].width}
        stroke-dasharray={STROKES[stroke.style].dashes}
      />
    {/each}
  </g>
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
  .pickable :global([role='treeitem']) {
    cursor: pointer;
  }
  svg :global {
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
  }
  @media (forced-colors: active) {
    svg {
      background: var(--paper);
      forced-color-adjust: none;
    }
  }
  /* Only print needs it. Were it to change on screen, every node would inherit the change at every key. */
  @media screen {
    svg {
      --natural: 0 !important;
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
