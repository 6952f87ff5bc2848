import { hashText } from '../../rules/record.ts';
import type { Leaf } from '../edge.ts';
import { isPunctuation } from './surroundings.ts';
import { mix } from './weights.ts';

/** What can be said of a word before it is tagged. */
interface Sketch {
  readonly form: number;
  readonly ending: number;
  readonly shape: number;
  /** The set of its plausible word classes, and the class of its cheapest reading. */
  readonly classes: number;
  readonly cheapest: number;
  readonly mark: boolean;
}

const BORDER: Sketch = { form: 0, ending: 0, shape: 0, classes: 0, cheapest: 0, mark: true };
/** Readings that cost this much more than a word's cheapest do not count among its classes. */
const PLAUSIBLE = 2;
/** How many words to each side are looked at, within the stretch between two punctuation marks. */
const WINDOW = 15;

function sketch(leaves: readonly Leaf[]): Sketch {
  const { form } = leaves[0].arc;
  const cheapest = leaves.reduce((a, b) => (b.preference > a.preference ? b : a));
  const tags = leaves.filter((leaf) => leaf.preference > cheapest.preference - PLAUSIBLE).map((leaf) => leaf.tag);
  const shape = form
    .replace(/\p{Ll}+/gu, 'a')
    .replace(/\p{Lu}{2,}/gu, 'AA')
    .replace(/\p{Lu}/gu, 'A')
    .replace(/\d+/g, '0');
  return {
    form: hashText(form.toLowerCase()),
    ending: hashText(form.slice(-3)),
    shape: hashText(shape),
    classes: [...new Set(tags)].reduce((sum, tag) => (sum + tag) | 0, 0),
    cheapest: cheapest.tag,
    mark: isPunctuation(form),
  };
}

/** For each arc, the features of its context, which the tagger pairs with the class of each reading. */
export function wordContexts(arcs: readonly (readonly Leaf[])[]): number[][] {
  const sketches = arcs.map(sketch);
  const [starting, ending]: number[][] = [[], []];
  arcs.forEach(([{ arc }], i) => (starting[arc.from] = ending[arc.to] = i));
  const before = (i: number | undefined): number | undefined => (i === undefined ? i : ending[arcs[i][0].arc.from]);
  const after = (i: number | undefined): number | undefined => (i === undefined ? i : starting[arcs[i][0].arc.to]);
  const at = (i: number | undefined): Sketch => (i === undefined ? BORDER : sketches[i]);

  return sketches.map((word, i) => {
    const [previous, next] = [at(before(i)), at(after(i))];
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
      at(before(before(i))).classes,
      at(after(after(i))).classes,
      mix(word.classes, next.cheapest),
      mix(word.classes, previous.cheapest),
      mix(word.form, next.cheapest),
      mix(word.form, previous.cheapest),
      mix(previous.cheapest, next.cheapest),
      mix(word.shape, next.shape),
    ].map((value, template) => mix(template + 1, value));
    // A verb form depends on what else its clause holds: an auxiliary, a conjunction, another finite verb.
    [before, after].forEach((step, side) => {
      const seen = new Set<number>();
      let [other, outermost] = [step(i), word];
      for (let n = 0; n < WINDOW && !at(other).mark; n++, other = step(other))
        seen.add((outermost = at(other)).cheapest);
      for (const tag of seen) features.push(mix(-1 - side, tag));
      features.push(mix(mix(-3 - side, at(other).form), outermost.cheapest));
    });
    return features;
  });
}
