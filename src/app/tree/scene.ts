import { type Part, type Text, TYPE } from '../../drawing/drawing.ts';

export type Emphasis = 'marked' | 'selected' | 'shared' | 'unbuilt';

/** A part as it is to be shown. */
export interface Item {
  readonly part: Part;
  readonly emphasis: Emphasis | undefined;
  /** For screen readers. */
  readonly label: string;
  /** Whether the Tab key leads here. */
  readonly stop: boolean;
  /** Whether an area lies behind its texts, which shows emphasis and focus and catches the pointer. */
  readonly backed: boolean;
}

type Value = string | number | boolean | undefined;

/** An element that remembers its attributes, and tells the browser only of those that change. */
class Shape {
  readonly element: SVGElement;
  private readonly values = new Map<string, Value>();

  constructor(tag: string) {
    this.element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  }

  set(name: string, value: Value): void {
    if (this.values.get(name) === value) return;
    this.values.set(name, value);
    if (value === undefined) this.element.removeAttribute(name);
    else this.element.setAttribute(name, String(value));
  }
}

class TextShape extends Shape {
  private readonly content = this.element.appendChild(document.createTextNode(''));
  private written = '';

  constructor() {
    super('text');
    this.set('role', 'presentation');
  }

  show({ style, text, x, y, anchor, accent, size }: Text, first: boolean): void {
    this.set('class', accent ? `${style} accent` : style);
    this.set('x', x);
    this.set('y', y);
    this.set('text-anchor', anchor);
    this.set('font-size', size ?? TYPE[style].size);
    this.set('font-style', TYPE[style].italic ? 'italic' : undefined);
    // The space keeps a label apart from its rule for a screen reader.
    const written = first ? text : ` ${text}`;
    if (written !== this.written) this.content.data = this.written = written;
  }
}

/** Adds or removes shapes at the end until there are so many. */
function resize<One extends Shape>(shapes: One[], count: number, parent: Element, Kind: new () => One): void {
  while (shapes.length > count) shapes.pop()!.element.remove();
  while (shapes.length < count) parent.append(shapes[shapes.push(new Kind()) - 1].element);
}

class PartShape extends Shape {
  readonly texts: TextShape[] = [];
  private area: Shape | undefined;

  constructor() {
    super('g');
    this.set('role', 'treeitem');
  }

  show({ part, emphasis, label, stop, backed }: Item): void {
    this.set('class', emphasis ? `${part.kind} ${emphasis}` : part.kind);
    this.set('aria-level', part.depth + 1);
    this.set('aria-label', label);
    this.set('aria-selected', emphasis === 'selected');
    this.set('tabindex', stop ? 0 : -1);
    if (backed) this.back(part);
    else {
      this.area?.element.remove();
      this.area = undefined;
    }
    resize(this.texts, part.texts.length, this.element, TextShape);
    part.texts.forEach((text, index) => this.texts[index].show(text, index === 0));
  }

  private back({ box }: Part): void {
    if (!this.area) this.element.prepend((this.area = new Shape('rect')).element);
    this.area.set('x', box.x - 4);
    this.area.set('y', box.y - 2);
    this.area.set('width', box.width + 8);
    this.area.set('height', box.height + 4);
    this.area.set('rx', 4);
  }
}

/**
 * The elements of a drawing's parts, after whatever else their parent holds. A key moves hundreds of them at once, and
 * to follow each one reactively costs more than to set it.
 */
export class Scene {
  private readonly parts: PartShape[] = [];

  constructor(private readonly parent: Element) {}

  show(items: readonly Item[]): void {
    resize(this.parts, items.length, this.parent, PartShape);
    items.forEach((item, index) => this.parts[index].show(item));
  }

  elementOf(part: number): SVGElement {
    return this.parts[part].element;
  }

  /** The index of the part that is this element, or -1. */
  partAt(target: unknown): number {
    return this.parts.findIndex(({ element }) => element === target);
  }

  /** The index of this element among the texts of a part, or -1. */
  textAt(part: number, target: unknown): number {
    return this.parts[part].texts.findIndex(({ element }) => element === target);
  }
}
