import type { Dictionary } from '../morphology/dictionary.ts';
import { baseOf } from '../morphology/entry.ts';
import {
  type Classified,
  classify,
  decide,
  PREFIX_CLASSES,
  type PrefixClass,
  readDecisions,
  type Split,
} from '../morphology/prefix-classes.ts';
import { isStem, SEPARABLE_FILE } from '../morphology/separable.ts';
import { clean } from '../text/normalise.ts';
import { InputError } from '../errors/errors.ts';
import type { GrammarSource } from '../source/source.ts';

const MAX_VERB = 60;

export interface SortedVerb extends Classified {
  /** What the review has settled on. Missing for a verb that is rejected or awaits review. */
  readonly decided?: Split;
  readonly rejected: boolean;
}

/** Step 1 of Gamon & Reutter for a list of verbs, as plain data. */
export interface PrefixReport {
  readonly verbs: readonly SortedVerb[];
  readonly counts: Readonly<Record<PrefixClass, number>>;
  /** The prefixes that are not common and the stems that are no verbs: of the settled split, or else of every one. */
  readonly newPrefixes: readonly string[];
  readonly newStems: readonly string[];
  /** The verbs outside S1 that have several splits. */
  readonly ambiguous: readonly SortedVerb[];
  readonly awaiting: readonly SortedVerb[];
}

export function barred({ prefix, stem }: Split): string {
  return `${prefix}|${stem}`;
}

/** A comment, the line in which Excel names its separator, and an item's bullet or number. */
const AROUND_VERBS = /#.*|^sep=.$|^\s*(?:[-–•*]|\(?\d+[.)])\s/g;

/** The verbs of a list with spaces, commas, quotes or line ends between them. A `#` begins a comment. */
export function readVerbList(text: string, name: string): string[] {
  const wordsOf = (line: string): string[] =>
    clean(line, new Set())
      .text.replace(AROUND_VERBS, '')
      .match(/[^\s,;"„“”«»]+/g) ?? [];
  const verbs = text.split(/\r\n?|\n/).flatMap((line, index) =>
    wordsOf(line).map((word) => {
      const verb = word.replace('|', '').toLowerCase();
      const fail = (message: string): never => {
        throw new InputError(`${name}:${index + 1}: ${message}`);
      };
      if (!/^\p{L}+$/u.test(verb))
        fail(`"${word.slice(0, MAX_VERB)}" is not a verb. Write infinitives, in letters only.`);
      if (verb.length > MAX_VERB) fail(`A verb has at most ${MAX_VERB} letters, and "${word.slice(0, 20)}…" has more.`);
      return verb;
    }),
  );
  return [...new Set(verbs)];
}

/** Sorts the given verbs, or all separable verbs of the dictionary, by the dictionary as it was before step 2. */
export function prefixReport(
  dictionary: Dictionary,
  files: GrammarSource['files'],
  list?: readonly string[],
): PrefixReport {
  if (!dictionary.separable) throw new InputError(`This grammar has no separable verbs: it lacks ${SEPARABLE_FILE}.`);
  const { formation } = dictionary.separable;
  const decisions = readDecisions(files);
  const words = new Map<string, boolean>();
  const isVerb = (text: string): boolean =>
    dictionary.simple(text).some((entry) => isStem(formation, entry) && !(formation.bound in entry.attributes));
  const isWord = (text: string): boolean => {
    if (!words.has(text))
      words.set(
        text,
        dictionary.forms(text).some(({ attributes }) => !(formation.prefix in attributes)),
      );
    return words.get(text)!;
  };
  const all = list ?? [...new Set([...dictionary.all()].flatMap(({ lemma, prefix }) => (prefix ? lemma : [])))].sort();
  const verbs = all.map((verb): SortedVerb => {
    const classified = classify(verb, { common: decisions.common, isWord, isVerb });
    const entry = dictionary.entries(verb).find(({ prefix }) => prefix);
    const decided = entry ? { prefix: entry.prefix!, stem: baseOf(entry) } : decide(classified, decisions);
    return { ...classified, decided, rejected: !decided && decisions.inseparable.has(verb) };
  });
  const splits = verbs.flatMap(({ decided, rejected, splits }) => (rejected ? [] : (decided ?? splits)));
  const sorted = (texts: string[]): string[] => [...new Set(texts)].sort();
  const count = (name: PrefixClass): [PrefixClass, number] => [name, verbs.filter(({ set }) => set === name).length];
  return {
    verbs,
    counts: Object.fromEntries(PREFIX_CLASSES.map(count)) as PrefixReport['counts'],
    newPrefixes: sorted(splits.map(({ prefix }) => prefix)).filter((prefix) => !decisions.common.has(prefix)),
    newStems: sorted(splits.map(({ stem }) => stem)).filter((stem) => !isVerb(stem)),
    ambiguous: verbs.filter((verb) => verb.set !== 'S1' && verb.splits.length > 1),
    awaiting: verbs.filter(({ decided, rejected }) => !decided && !rejected),
  };
}
