// Writes a grammar's templates out as WebAssembly. It is `Scorer.features` over again, and tests/parser/kernel.test.ts
// holds the two to the same results.
import { KEY_BITS, LEVEL_BITS, MOST_LEVEL } from './associations.ts';
import type { Atom } from './atoms.ts';
import { type FeatureSet, GIVEN, type Template } from './features.ts';
import { MIX_FACTOR, MIX_SHIFT, SLOT_FACTOR } from './mixing.ts';
import type { Templates } from './templates.ts';
import * as w from '../../neural/wasm.ts';
import { BITS, SLOTS } from './weights.ts';

/** Where things lie in the kernel's memory, in bytes. The values of the atoms that are given come first. */
export const WEIGHTS_AT = 4 * GIVEN.length;
export const ASSOCIATIONS_AT = WEIGHTS_AT + SLOTS;

/** A state is copied as its record, the hash of its category, and the hashes of these atoms' texts. */
export function textsOf({ unary, binary, count }: Templates): Atom[] {
  const all = [unary, binary, count].flatMap(({ atoms }) => atoms);
  const texts = all.filter(({ attribute }) => attribute?.kind === 'text' || attribute?.kind === 'list');
  return texts.filter((atom) => texts.find((other) => isSameText(atom, other)) === atom);
}

const isSameText = (a: Atom, b: Atom): boolean => a.attribute === b.attribute && a.ending === b.ending;

/** The variables of a step: the addresses of three states, and whether its role is counted. */
const [HEAD, MOD, RESULT, COUNTED, SUM, MIXED] = [0, 1, 2, 3, 4, 5];
/** The routine that weighs an association is the first. */
const ASSOCIATED = 0;

function mix(hash: w.Code, value: w.Code): w.Code {
  const mixed = w.setAndGet(MIXED, w.multiply(w.xor(hash, value), w.constant(MIX_FACTOR)));
  return w.xor(mixed, w.shiftRight(w.get(MIXED), w.constant(MIX_SHIFT)));
}

const topBits = (feature: w.Code, bits: number): w.Code =>
  w.shiftRight(w.multiply(feature, w.constant(SLOT_FACTOR)), w.constant(32 - bits));
const weightOf = (feature: w.Code): w.Code => w.loadSignedByte(topBits(feature, BITS), WEIGHTS_AT);
const given = (name: string): w.Code => w.loadInteger(w.constant(0), 4 * GIVEN.indexOf(name));

/** Takes a feature and the seed of its template. The table of associations has `size` entries. */
function associated(size: number): w.Routine {
  const [FEATURE, SEED, KEY, AT, ENTRY] = [0, 1, 2, 3, 4];
  const [LEVEL, SIGNED] = [AT, KEY];
  const place = w.shiftLeft(w.and(w.get(AT), w.constant(size - 1)), w.constant(2));
  const negative = w.less(w.get(LEVEL), w.constant(0));
  const weighed = [
    w.set(LEVEL, w.subtract(w.and(w.get(ENTRY), w.constant((1 << LEVEL_BITS) - 1)), w.constant(MOST_LEVEL + 1))),
    w.set(SIGNED, mix(w.get(SEED), w.choose(negative, w.constant(-1), w.constant(1)))),
    w.leaveWith(
      w.multiply(
        w.choose(negative, w.subtract(w.constant(0), w.get(LEVEL)), w.get(LEVEL)),
        w.add(weightOf(w.get(SIGNED)), weightOf(mix(w.get(SIGNED), given('role')))),
      ),
    ),
  ];
  const search = [
    w.set(AT, w.setAndGet(KEY, topBits(w.get(FEATURE), KEY_BITS))),
    w.repeat(w.setAndGet(ENTRY, w.loadInteger(place, ASSOCIATIONS_AT)), [
      w.when(w.equal(w.shiftRight(w.get(ENTRY), w.constant(LEVEL_BITS)), w.get(KEY)), weighed),
      w.set(AT, w.add(w.get(AT), w.constant(1))),
    ]),
  ];
  return {
    name: 'associated',
    parameters: 2,
    variables: MIXED - 1,
    body: [w.when(w.get(FEATURE), search), w.constant(0)],
  };
}

/** Writes the templates of one kind. */
class SetWriter {
  /** With `linking`, as for a `count` line, there is no rule, and the result is the head. */
  constructor(
    private readonly set: FeatureSet,
    private readonly texts: readonly Atom[],
    private readonly recordSize: number,
    private readonly linking = false,
  ) {}

  /** Adds to the sum what `worth` makes of each feature that is not left out. */
  sum(worth: (feature: w.Code, template: Template) => w.Code): w.Code {
    return this.set.blocks.map(({ required, templates }) => {
      const terms = templates.map((template) => {
        const { seed, parts } = template;
        return worth(
          parts.reduce((hash, { atom }) => mix(hash, this.value(atom)), w.constant(seed)),
          template,
        );
      });
      const adding = w.set(SUM, terms.reduce(w.add, w.get(SUM)));
      return required.reduce((body, atom) => w.when(this.value(atom), body), adding);
    });
  }

  private value(place: number): w.Code {
    if (place < GIVEN.length) return this.linking && GIVEN[place] === 'rule' ? w.constant(0) : given(GIVEN[place]);
    const atom = this.set.atoms[place - GIVEN.length];
    const [head, mod] = [this.read(atom, HEAD), this.read(atom, MOD)];
    if (atom.owner === 'same') return w.equal(head, mod);
    if (atom.owner === 'shared') return w.unequal(w.and(head, mod), w.constant(0));
    if (atom.owner === 'mod') return mod;
    return atom.owner === 'result' && !this.linking ? this.read(atom, RESULT) : head;
  }

  private read(atom: Atom, state: number): w.Code {
    const word = (index: number): w.Code => w.loadInteger(w.get(state), 4 * index);
    const text = this.texts.findIndex((other) => isSameText(atom, other));
    if (!atom.attribute) return word(this.recordSize);
    if (text >= 0) return word(this.recordSize + 1 + text);
    const { word: index, shift, mask } = atom.attribute;
    return w.and(w.shiftRight(word(index), w.constant(shift)), w.constant(mask));
  }
}

/** A module with `unary` and `binary`, which give the sum of a step's weights in their units. */
export function kernelCode(
  templates: Templates,
  sizes: Readonly<Record<'record' | 'associations' | 'memory', number>>,
): Uint8Array<ArrayBuffer> {
  const texts = textsOf(templates);
  const links = new SetWriter(templates.count, texts, sizes.record, true);
  const counts = links.sum((feature, { seed }) => w.call(ASSOCIATED, feature, w.constant(seed)));
  const steps = (['unary', 'binary'] as const).map((name) => {
    const weights = new SetWriter(templates[name], texts, sizes.record).sum(weightOf);
    return { name, parameters: 4, variables: 2, body: [weights, w.when(w.get(COUNTED), counts), w.get(SUM)] };
  });
  return w.assemble([associated(sizes.associations), ...steps], sizes.memory);
}
