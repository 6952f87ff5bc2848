import type { Names } from '../../rules/names.ts';
import { type Attribute, hashText } from '../../rules/record.ts';
import { didYouMean } from '../../rules/suggest.ts';
import { GrammarError, type Problem } from '../../text/source.ts';
import type { State, States } from '../state.ts';
import { mix } from './weights.ts';

export const FEATURES_FILE = 'ranking/features.txt';

/** What a line of the features file scores. The `class` line names what makes up a word class for the tagger. */
const KINDS = ['class', 'reading', 'neighbours', 'unary', 'binary', 'piece', 'root', 'attachment'] as const;
export type Kind = (typeof KINDS)[number];

/** Atoms that depend on where the daughters stand. `Surroundings.measure` gives their values in this order. */
export const PLACES = [
  'distance',
  'gap',
  'marks',
  'balance',
  'head.length',
  'mod.length',
  'before',
  'after',
  'before.form',
  'after.form',
  'head.near',
  'head.far',
  'mod.near',
  'mod.far',
  'mod.before',
  'mod.after',
  'head.near.form',
  'mod.near.form',
  'mod.before.form',
] as const;

/** What the other atoms are read from. */
export interface Situation {
  rule: number;
  role: number;
  side: number;
  head: State;
  mod: State;
  result: State;
}

/** Gives 0 for an attribute that is not set. */
type Atom = (situation: Situation) => number;

export interface Template {
  readonly seed: number;
  readonly atoms: readonly Atom[];
  /** A bit for each atom that is written with `!`: where it is 0, the feature is left out. */
  readonly required: number;
  readonly places: readonly number[];
}

export type Templates = Readonly<Record<Kind, readonly Template[]>>;

/** The hash of all but the template's places, or 0 where it does not apply. */
export function instantiate({ seed, atoms, required }: Template, situation: Situation): number {
  let hash = seed;
  for (let i = 0; i < atoms.length; i++) {
    const value = atoms[i](situation);
    if (value === 0 && required & (1 << i)) return 0;
    hash = mix(hash, value);
  }
  return hash;
}

function attributeReader(attribute: Attribute, ending: number, states: States): (state: State) => number {
  const { strings } = states.grammar.names.layout;
  if (attribute.kind !== 'text' && attribute.kind !== 'list') return (state) => states.value(state, attribute);
  if (ending > 0) return (state) => hashText(strings.text(states.value(state, attribute)).slice(-ending));
  return (state) => strings.hash(states.value(state, attribute));
}

function parseAtom(text: string, names: Names, states: States): Atom | string {
  if (text === 'rule') return (situation) => situation.rule;
  if (text === 'role') return (situation) => situation.role;
  if (text === 'side') return (situation) => situation.side;
  const match = /^(head|mod|result|same|shared)\.([\p{L}\d_]+)(?::(\d))?$/u.exec(text);
  if (!match) return `${text} is no atom.${didYouMean(text, ['rule', 'role', 'side', ...PLACES])}`;
  const [, whose, name, ending] = match;
  const attribute = names.layout.attributes.get(name);
  if (!attribute && name !== 'category') {
    return `There is no attribute ${name}.${didYouMean(name, names.layout.attributes.keys())}`;
  }
  const categories = names.categories.map((category) => hashText(category.name));
  const value = attribute
    ? attributeReader(attribute, Number(ending ?? 0), states)
    : (state: State): number => categories[state.category.index] ?? 1;
  names.used.add(name);
  if (whose === 'head') return ({ head }) => value(head);
  if (whose === 'mod') return ({ mod }) => value(mod);
  if (whose === 'result') return ({ result }) => value(result);
  if (whose === 'same') return ({ head, mod }) => Number(value(head) === value(mod));
  return ({ head, mod }) => Number((value(head) & value(mod)) !== 0);
}

/** Reads the features file. A grammar without one is ranked by its written preferences. */
export function readTemplates(text: string | undefined, states: States): Templates {
  const templates = Object.fromEntries(KINDS.map((kind) => [kind, [] as Template[]])) as Record<Kind, Template[]>;
  const problems: Problem[] = [];
  (text ?? '').split('\n').forEach((line, index) => {
    const [first, ...words] = line.replace(/#.*/, '').matchAll(/\S+/g);
    if (!first) return;
    const report = (word: RegExpExecArray, message: string): void => {
      problems.push({ file: FEATURES_FILE, line: index + 1, column: word.index + 1, length: word[0].length, message });
    };
    const kind = KINDS.find((known) => known === first[0]);
    if (!kind) return report(first, `A line starts with one of ${KINDS.join(', ')}.`);
    const [atoms, places]: [Atom[], number[]] = [[], []];
    let required = 0;
    for (const word of words) {
      const name = word[0].replace(/!$/, '');
      const place = PLACES.findIndex((known) => known === name);
      const atom = place < 0 ? parseAtom(name, states.grammar.names, states) : undefined;
      if (atom === undefined) places.push(place);
      else if (typeof atom === 'string') report(word, atom);
      else required |= Number(name !== word[0]) << (atoms.push(atom) - 1);
    }
    const seed = hashText([first, ...words].map((word) => word[0]).join(' '));
    templates[kind].push({ seed, atoms, required, places });
  });
  if (problems.length > 0) throw new GrammarError(problems);
  return templates;
}
