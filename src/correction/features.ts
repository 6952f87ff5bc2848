import { didYouMean } from '../errors/suggest.ts';
import { mix } from '../parser/ranking/weights.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable } from '../source/table.ts';
import { hashText } from '../strings/hash.ts';
import { FAMILIES, type Family } from './catalogue.ts';
import { type Atom, atomOf } from './notation.ts';
import { type Place, tokenOf } from './proposal.ts';
import { isTokenFact, type Sketch } from './sketch.ts';
import type { Vocabulary } from './vocabulary.ts';

const FILE = 'correction/features.txt';
/** A spot is judged by itself, then each of its proposals, then the parse of the best ones. */
export const STAGES = ['spot', 'proposal', 'trial'] as const;
export type Stage = (typeof STAGES)[number];
const ALL = 'all';
/** The stages are trained apart, so they share no slot. */
const SLOTS: Record<Stage, [first: number, size: number]> = {
  spot: [0, 1 << 17],
  proposal: [1 << 17, 1 << 16],
  trial: [3 << 16, 1 << 15],
};

/** The features of one family at one stage. Each is the combination of some atoms' values. */
export interface Templates {
  /** Its weights lie in `size` slots from `first`. */
  readonly slots: readonly [first: number, size: number];
  readonly names: string[];
  readonly atoms: Atom[];
  readonly templates: { readonly seed: number; readonly atoms: readonly number[] }[];
}

function add(to: Templates, seed: number, atoms: readonly (readonly [name: string, atom: Atom])[]): void {
  const indices = atoms.map(([name, atom]) => {
    if (!to.names.includes(name)) to.atoms[to.names.push(name) - 1] = atom;
    return to.names.indexOf(name);
  });
  to.templates.push({ seed, atoms: indices });
}

/** The slots of a place's features. `whole` has the facts that the place does not. */
export function featuresOf(
  { slots, atoms, templates }: Templates,
  sketch: Sketch,
  place: Place,
  whole: Place['facts'],
): number[] {
  const values: number[] = [];
  for (let i = 0; i < atoms.length; i++) {
    const atom = atoms[i];
    if (atom.own) values.push(hashText(place.facts[atom.fact] ?? whole[atom.fact] ?? '') >> 1);
    else {
      const token = tokenOf(atom, sketch, place);
      values.push(token < 0 || token >= sketch.size ? -1 : sketch.hash(atom.fact, token));
    }
  }
  const features: number[] = [];
  for (let t = 0; t < templates.length; t++) {
    const template = templates[t];
    let hash = template.seed;
    for (let a = 0; a < template.atoms.length; a++) hash = mix(hash, values[template.atoms[a]]);
    features.push(slots[0] + (hash & (slots[1] - 1)));
  }
  return features;
}

export type Features = Readonly<Record<Stage, Readonly<Record<Family, Templates>>>>;

/** A line names families, and after a colon their features, each with `&` between its atoms. */
export function readFeatures(files: GrammarSource['files'], vocabulary: Vocabulary): Features {
  const byFamily = (stage: Stage): object =>
    Object.fromEntries(
      FAMILIES.map((family) => [family, { slots: SLOTS[stage], names: [], atoms: [], templates: [] }]),
    );
  const features = Object.fromEntries(STAGES.map((stage) => [stage, byFamily(stage)])) as Record<
    Stage,
    Record<Family, Templates>
  >;
  for (const { heading, cells, fail } of readTable(files, FILE, STAGES)) {
    const colon = cells.indexOf(':');
    if (colon < 1) fail('Expected "families : features".');
    const families = cells.slice(0, colon).flatMap((name, cell) => {
      if (name === ALL) return FAMILIES;
      return (
        FAMILIES.find((family) => family === name) ??
        fail(`There is no family "${name}".${didYouMean(name, FAMILIES)}`, cell)
      );
    });
    for (let cell = colon + 1; cell < cells.length; cell++) {
      const atoms = cells[cell]
        .split('&')
        .map((name) => [name, atomOf(name) ?? fail('Expected a fact, as in 0.word or verb.lemma.', cell)] as const);
      const stray = atoms.find(
        ([, { own, fact }]) => !own && !/^[A-Z]/.test(fact) && !isTokenFact(fact) && !vocabulary.isTest(fact),
      );
      if (stray) fail(`A token has no fact "${stray[1].fact}".`, cell);
      for (const family of families) {
        // What is said of all families has weights that they share, besides their own.
        const owners = cells[0] === ALL && heading === 'trial' ? [family, ALL] : [family];
        for (const owner of owners)
          add(features[heading as Stage][family], hashText(`${heading} ${owner} ${cells[cell]}`), atoms);
      }
    }
  }
  return features;
}
