import { hashText } from '../../strings/hash.ts';
import { beginsWithCapital, isAllSmall } from '../../strings/letters.ts';
import type { Leaf } from '../edge.ts';
import { isPunctuation } from './surroundings.ts';
import { mix } from './mixing.ts';

/** What can be said of a word before it is tagged. */
interface Sketch {
  readonly form: number;
  readonly ending: number;
  readonly shape: number;
  /** The set of its plausible word classes, and the class of its cheapest reading. */
  readonly classes: number;
  readonly cheapest: number;
  readonly mark: boolean;
  before: Sketch | undefined;
  after: Sketch | undefined;
}

const BORDER: Sketch = {
  form: 0,
  ending: 0,
  shape: 0,
  classes: 0,
  cheapest: 0,
  mark: true,
  before: undefined,
  after: undefined,
};
/** Readings that cost this much more than a word's cheapest do not count among its classes. */
const PLAUSIBLE = 2;
/** How many words to each side are looked at, within the stretch between two punctuation marks. */
const WINDOW = 15;

export function shapeOf(form: string): string {
  if (isAllSmall(form)) return 'a';
  if (beginsWithCapital(form) && isAllSmall(form, 1)) return 'Aa';
  if (isPunctuation(form)) return form;
  return form
    .replace(/\p{Ll}+/gu, 'a')
    .replace(/\p{Lu}{2,}/gu, 'AA')
    .replace(/\p{Lu}/gu, 'A')
    .replace(/\d+/g, '0');
}

function sketch(leaves: readonly Leaf[]): Sketch {
  const { form } = leaves[0].arc;
  let cheapest = leaves[0];
  for (let i = 1; i < leaves.length; i++) if (leaves[i].preference > cheapest.preference) cheapest = leaves[i];
  const tags: number[] = [];
  let classes = 0;
  for (let i = 0; i < leaves.length; i++) {
    const { tag, preference } = leaves[i];
    if (preference <= cheapest.preference - PLAUSIBLE || tags.includes(tag)) continue;
    tags.push(tag);
    classes = (classes + tag) | 0;
  }
  return {
    form: hashText(form.toLowerCase()),
    ending: hashText(form, Math.max(0, form.length - 3)),
    shape: hashText(shapeOf(form)),
    classes,
    cheapest: cheapest.tag,
    mark: isPunctuation(form),
    before: undefined,
    after: undefined,
  };
}

/** A verb form depends on what else its clause holds: an auxiliary, a conjunction, another finite verb. */
function addClause(word: Sketch, backwards: boolean, features: number[]): void {
  const template = backwards ? -1 : -2;
  let outermost = word;
  let other = (backwards ? word.before : word.after) ?? BORDER;
  for (let n = 0; n < WINDOW && !other.mark; n++) {
    outermost = other;
    const feature = mix(template, other.cheapest);
    if (!features.includes(feature)) features.push(feature);
    other = (backwards ? other.before : other.after) ?? BORDER;
  }
  features.push(mix(mix(template - 2, other.form), outermost.cheapest));
}

/** For each arc, the features of its context, which the tagger pairs with the class of each reading. */
export function wordContexts(arcs: readonly (readonly Leaf[])[]): number[][] {
  const sketches = arcs.map(sketch);
  const starting: Sketch[] = [];
  const ending: Sketch[] = [];
  arcs.forEach((leaves, i) => (starting[leaves[0].arc.from] = ending[leaves[0].arc.to] = sketches[i]));
  arcs.forEach((leaves, i) => {
    sketches[i].before = ending[leaves[0].arc.from];
    sketches[i].after = starting[leaves[0].arc.to];
  });

  return sketches.map((word) => {
    const previous = word.before ?? BORDER;
    const next = word.after ?? BORDER;
    const features = [
      0,
      word.form,
      word.ending,
      word.classes,
      mix(word.shape, Number(previous.mark)),
      previous.form,
      next.form,
      previous.classes,
      next.classes,
      previous.before?.classes ?? 0,
      next.after?.classes ?? 0,
      mix(word.classes, next.cheapest),
      mix(word.classes, previous.cheapest),
      mix(word.form, next.cheapest),
      mix(word.form, previous.cheapest),
      mix(previous.cheapest, next.cheapest),
      mix(word.shape, next.shape),
    ];
    for (let i = 0; i < features.length; i++) features[i] = mix(mix(i + 1, 0), features[i]);
    addClause(word, true, features);
    addClause(word, false, features);
    return features;
  });
}
