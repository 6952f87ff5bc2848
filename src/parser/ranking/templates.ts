import type { Names } from '../../rules/names.ts';
import { hashText } from '../../strings/hash.ts';
import { didYouMean } from '../../errors/suggest.ts';
import { GrammarError, type Problem } from '../../errors/errors.ts';
import type { States } from '../state.ts';
import { type Atom, FeatureSet, GIVEN, OWNERS, type Template } from './features.ts';

export const FEATURES_FILE = 'ranking/features.txt';

/** What a line of the features file scores. The `class` line names what makes up a word class for the tagger. */
const KINDS = ['class', 'reading', 'neighbours', 'unary', 'binary', 'piece', 'root', 'attachment'] as const;
type Kind = (typeof KINDS)[number];

export type Templates = Readonly<Record<Kind, FeatureSet>>;

/** The atom, or what is wrong with it. */
function parseAtom(text: string, names: Names): Atom | string {
  const [, whose, name, ending] = /^(\w+)\.([\p{L}\d_]+)(?::(\d))?$/u.exec(text) ?? [];
  const owner = OWNERS.find((known) => known === whose);
  if (!owner) return `${text} is no atom.${didYouMean(text, GIVEN)}`;
  const attribute = names.layout.attributes.get(name);
  if (!attribute && name !== 'category') {
    return `There is no attribute ${name}.${didYouMean(name, names.layout.attributes.keys())}`;
  }
  names.used.add(name);
  return { owner, attribute, ending: Number(ending ?? 0) };
}

/** Reads the features file. A grammar without one is ranked by its written preferences. */
export function readTemplates(text: string | undefined, states: States): Templates {
  const sets = KINDS.map(() => ({ known: [...GIVEN], atoms: [] as Atom[], templates: [] as Template[] }));
  const problems: Problem[] = [];
  (text ?? '').split('\n').forEach((line, index) => {
    const [first, ...words] = line.replace(/#.*/, '').matchAll(/\S+/g);
    if (!first) return;
    const report = (word: RegExpExecArray, message: string): void => {
      problems.push({ file: FEATURES_FILE, line: index + 1, column: word.index + 1, length: word[0].length, message });
    };
    const set = sets[KINDS.findIndex((known) => known === first[0])];
    if (!set) return report(first, `A line starts with one of ${KINDS.join(', ')}.`);
    const parts = words.map((word) => {
      const name = word[0].replace(/!$/, '');
      if (!set.known.includes(name)) {
        const atom = parseAtom(name, states.grammar.names);
        if (typeof atom === 'string') report(word, atom);
        else set.known[GIVEN.length + set.atoms.push(atom) - 1] = name;
      }
      return { atom: set.known.indexOf(name), required: name !== word[0] };
    });
    // Most features with a required atom are left out, so that one is looked at first.
    parts.sort((a, b) => Number(b.required) - Number(a.required));
    set.templates.push({ seed: hashText([first, ...words].map((word) => word[0]).join(' ')), parts });
  });
  if (problems.length > 0) throw new GrammarError(problems);
  const entries = sets.map(({ atoms, templates }, i) => [KINDS[i], new FeatureSet(atoms, templates, states)]);
  return Object.fromEntries(entries) as Templates;
}
