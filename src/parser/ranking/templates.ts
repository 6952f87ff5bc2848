import type { Names, Role } from '../../rules/names.ts';
import { hashText } from '../../strings/hash.ts';
import { didYouMean } from '../../errors/suggest.ts';
import { GrammarError, type Problem } from '../../errors/errors.ts';
import { ahead } from '../../source/ahead.ts';
import type { GrammarSource } from '../../source/source.ts';
import type { States } from '../state.ts';
import { type Atom, OWNERS } from './atoms.ts';
import { FeatureSet, GIVEN, type Template } from './features.ts';
import { Senses } from './senses.ts';
import { StepFeatures } from './step-features.ts';
import { type Joining, Vocabulary } from './vocabulary.ts';

const FEATURES_FILE = 'ranking/features.txt';

/** What a line of the features file scores. The `class` line names what makes up a word class for the tagger. */
const KINDS = ['class', 'reading', 'neighbours', 'unary', 'binary', 'piece', 'root', 'attachment', 'count'] as const;
type Kind = (typeof KINDS)[number];

export interface Templates extends Readonly<Record<Kind, FeatureSet>> {
  /** Not needed while there is a kernel. */
  readonly steps: () => StepFeatures;
  /** By a role's index, whether the `count` lines hold for it. */
  readonly counted: readonly boolean[];
  /** How many pieces beyond itself, away from the main one, a piece of a FITTED tree looks for its host. */
  readonly outward: number;
  readonly senses: Senses;
  readonly vocabulary: Vocabulary;
}

type Report = (word: RegExpExecArray, message: string) => void;

function rolesOf(words: readonly RegExpExecArray[], { roles }: Names, report: Report): Role[] {
  const known = roles.map(({ name }) => name);
  for (const word of words) {
    if (!known.includes(word[0])) report(word, `There is no role ${word[0]}.${didYouMean(word[0], known)}`);
  }
  return roles.filter(({ name }) => words.some((word) => word[0] === name));
}

function joiningOf(words: readonly RegExpExecArray[], { layout }: Names): Joining | undefined {
  const [prefix, prefixes] = words.map((word) => word[0]);
  const kinds = words.map((word) => layout.attributes.get(word[0])?.kind);
  return kinds.join() === 'flag,list' ? { prefix, prefixes } : undefined;
}

/** The atom, or what is wrong with it. */
function parseAtom(text: string, names: Names): Atom | string {
  const [, whose, name, ending] = /^(\w+)\.([\p{L}\d_]+)(?::(\d))?$/u.exec(text) ?? [];
  const owner = OWNERS.find((known) => known === whose);
  if (!owner) return `${text} is no atom.${didYouMean(text, GIVEN)}`;
  const attribute = names.layout.attributes.get(name);
  if (!attribute && name !== 'category') {
    return `There is no attribute ${name}.${didYouMean(name, names.layout.attributes.keys())}`;
  }
  return { owner, attribute, ending: Number(ending ?? 0) };
}

/** The features file as plain data. */
interface Written extends Pick<Templates, 'counted' | 'outward'> {
  /** For each kind. `known` has the names of the atoms. */
  readonly sets: readonly { readonly known: string[]; readonly atoms: Atom[]; readonly templates: Template[] }[];
  readonly joining: Joining | undefined;
}

function readFile(files: GrammarSource['files'], names: Names): Written {
  const sets = KINDS.map(() => ({ known: [...GIVEN], atoms: [] as Atom[], templates: [] as Template[] }));
  const problems: Problem[] = [];
  const counted: Role[] = [];
  let outward = 0;
  let joining: Joining | undefined;
  (files[FEATURES_FILE] ?? '').split('\n').forEach((line, index) => {
    const [first, ...words] = line.replace(/#.*/, '').matchAll(/\S+/g);
    if (!first) return;
    const report: Report = (word, message) => {
      problems.push({ file: FEATURES_FILE, line: index + 1, column: word.index + 1, length: word[0].length, message });
    };
    if (first[0] === 'counted') return void counted.push(...rolesOf(words, names, report));
    if (first[0] === 'outward') {
      outward = words.length === 1 && /^\d$/.test(words[0][0]) ? Number(words[0][0]) : NaN;
      return Number.isNaN(outward) ? report(first, 'Give one number of pieces, up to 9.') : undefined;
    }
    if (first[0] === 'join') {
      joining = joiningOf(words, names);
      return joining ?? report(first, 'Name the flag of a loose prefix, and the list of prefixes that a stem has.');
    }
    const set = sets[KINDS.findIndex((known) => known === first[0])];
    if (!set) return report(first, `A line starts with one of ${KINDS.join(', ')}, counted, join, outward.`);
    const slashes = first[0] === 'count' ? words.filter((word) => word[0] === '/') : [];
    if (first[0] === 'count' && slashes.length !== 2) return report(first, 'It reads: count GIVEN / ONE / OTHER.');
    const parts = words
      .filter((word) => !slashes.includes(word))
      .map((word) => {
        const name = word[0].replace(/!$/, '');
        if (!set.known.includes(name)) {
          const atom = parseAtom(name, names);
          if (typeof atom === 'string') report(word, atom);
          else set.known[GIVEN.length + set.atoms.push(atom) - 1] = name;
        }
        const group = slashes.filter((slash) => slash.index < word.index).length;
        return { atom: set.known.indexOf(name), required: name !== word[0], group };
      });
    // Most features with a required atom are left out, so that one is looked at first.
    parts.sort((a, b) => Number(b.required) - Number(a.required));
    set.templates.push({ seed: hashText([first, ...words].map((word) => word[0]).join(' ')), parts });
  });
  if (problems.length > 0) throw new GrammarError(problems);
  return { sets, counted: names.roles.map((role) => counted.includes(role)), outward, joining };
}

/** Reads the features file. A grammar without one is ranked by its written preferences. */
export function readTemplates(files: GrammarSource['files'], states: States): Templates {
  const { names } = states.grammar;
  const { sets, counted, outward, joining } = ahead(files, 'templates', () => readFile(files, names));
  sets.forEach(({ atoms }) => atoms.forEach(({ attribute }) => attribute && names.used.add(attribute.name)));
  const values = new Int32Array(Math.max(...sets.map(({ known }) => known.length)));
  const entries = sets.map(({ atoms, templates }, i) => [KINDS[i], new FeatureSet(atoms, templates, states, values)]);
  const senses = new Senses(files);
  const features = Object.fromEntries(entries) as Record<Kind, FeatureSet>;
  let made: StepFeatures | undefined;
  const steps = (): StepFeatures => (made ??= new StepFeatures(features.unary, features.binary, states.grammar));
  return { ...features, steps, counted, outward, senses, vocabulary: new Vocabulary(senses, joining) };
}
