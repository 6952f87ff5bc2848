// From the links of parsed sentences to the associations that the `count` lines ask for.
import { Associations, keyOf, MOST_LEVEL } from '../../parser/ranking/associations.ts';
import { featureOf, type Template } from '../../parser/ranking/features.ts';
import { mix } from '../../parser/ranking/weights.ts';

/** Added to what is seen and to what is expected, so that a few chance meetings say little. */
const SMOOTHING = 1.5;
/** Levels to one step of the natural logarithm. */
const LEVELS = 1.5;
/** That two things never meet is noted only where they were expected to this often. */
const LEAST_EXPECTED = 3;
const LEAST_SEEN = 3;
/** What comes together a little more often than chance says little, however often it is seen. */
const MOST_EVIDENCE = 200;

interface Thing {
  count: number;
  /** A link that has it. */
  readonly link: Int32Array;
}

/** The links that agree in a template's first group of atoms. */
interface Given {
  total: number;
  readonly things: readonly [Map<number, Thing>, Map<number, Thing>];
  readonly pairs: Map<number, Map<number, number>>;
}

interface Finding {
  readonly key: number;
  readonly level: number;
  readonly evidence: number;
}

function tally(template: Template, links: readonly Int32Array[]): Iterable<Given> {
  const givens = new Map<number, Given>();
  for (const link of links) {
    if (featureOf(template, link) === 0) continue;
    const hashes = [0, 0, 0];
    for (const { atom, group } of template.parts) hashes[group] = mix(hashes[group], link[atom]);
    const [shared, one, other] = hashes;
    const given: Given = givens.get(shared) ?? { total: 0, things: [new Map(), new Map()], pairs: new Map() };
    givens.set(shared, given);
    given.total++;
    given.things.forEach((things, side) => {
      const thing = things.get(hashes[side + 1]) ?? { count: 0, link };
      things.set(hashes[side + 1], thing);
      thing.count++;
    });
    const partners = given.pairs.get(one) ?? new Map<number, number>();
    given.pairs.set(one, partners.set(other, (partners.get(other) ?? 0) + 1));
  }
  return givens.values();
}

function findings(template: Template, { total, things: [ones, others], pairs }: Given): Finding[] {
  const found: Finding[] = [];
  const frequent = [...others].sort((a, b) => b[1].count - a[1].count);
  for (const [hash, one] of ones) {
    const partners = pairs.get(hash) ?? new Map<number, number>();
    const expectedWith = ({ count }: Thing): number => (one.count * count) / total;
    const judge = (other: Thing, seen: number): void => {
      const expected = expectedWith(other);
      const ratio = Math.log((seen + SMOOTHING) / (expected + SMOOTHING));
      const level = Math.max(-MOST_LEVEL, Math.min(MOST_LEVEL, Math.round(LEVELS * ratio)));
      if (level === 0 || (seen < LEAST_SEEN && expected < LEAST_EXPECTED)) return;
      const link = one.link.slice();
      for (const { atom, group } of template.parts) if (group === 2) link[atom] = other.link[atom];
      const evidence = Math.min(MOST_EVIDENCE, seen + expected) * ratio * ratio;
      found.push({ key: keyOf(featureOf(template, link)), level, evidence });
    };
    for (const [other, seen] of partners) judge(others.get(other)!, seen);
    for (const [key, other] of frequent) {
      if (expectedWith(other) < LEAST_EXPECTED) break;
      if (!partners.has(key)) judge(other, 0);
    }
  }
  return found;
}

/** Pointwise mutual information, of the `most` pairs that have the most evidence. A link is the values of the atoms. */
export function associate(templates: readonly Template[], links: readonly Int32Array[], most: number): Associations {
  const all = templates.flatMap((template) =>
    [...tally(template, links)].flatMap((given) => findings(template, given)),
  );
  const best = all.sort((a, b) => b.evidence - a.evidence || a.key - b.key).slice(0, most);
  // Where two have one key, the one with more evidence is set last.
  const levels = [...new Map(best.reverse().map(({ key, level }) => [key, level]))].sort((a, b) => a[0] - b[0]);
  return Associations.of({ places: levels.map(([key]) => key), values: levels.map(([, level]) => level) });
}
