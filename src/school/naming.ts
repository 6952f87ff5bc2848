import type { Clause, Part } from '../trees/clause.ts';
import type { Lang, SchoolTerm, SchoolTerms, Topic } from './terms.ts';

/** The function of a part whose `kind` is that of an adverbial, and of one whose `kind` is that of an attribute. */
export const ADVERBIAL = 'adverbial';
export const ATTRIBUTE = 'attribute';
/** The function of the part that gathers a clause's verbs. */
export const PREDICATE = 'predicate';

function termOf(terms: SchoolTerms, topic: Topic, value: string | undefined): SchoolTerm | undefined {
  return value !== undefined && Object.hasOwn(terms[topic], value) ? terms[topic][value] : undefined;
}

/** The most exact term for a part: that of its kind if it has one, else that of its function. */
export function partTerm(terms: SchoolTerms, part: Pick<Part, 'function' | 'kind'>): SchoolTerm {
  return (
    termOf(terms, part.function === ATTRIBUTE ? 'attributes' : 'adverbials', part.kind) ??
    termOf(terms, 'functions', part.function) ??
    termOf(terms, 'others', part.function) ?? { name: { de: part.function, en: part.function }, explanation: {} }
  );
}

/** Its type, its kind and, where that says more, its function: "Nebensatz", "Relativsatz", "Attributsatz". */
export function clauseNames(terms: SchoolTerms, clause: Clause, lang: Lang): string[] {
  const found = [
    termOf(terms, 'clause types', clause.type),
    termOf(terms, 'clauses', clause.kind),
    termOf(terms, 'clause functions', clause.function),
  ];
  return [...new Set(found.flatMap((term) => term?.name[lang] ?? []))];
}

type VerbForm = Pick<Clause, 'tense' | 'mood' | 'voice'>;

/**
 * Tense, mood and voice, each by its name. A tense has another name in some moods: "hätte gegeben" is not called a
 * pluperfect. With `short`, the first mood and the first voice of the terms go without saying.
 */
export function verbFormNames(
  terms: SchoolTerms,
  { tense, mood, voice }: VerbForm,
  lang: Lang,
  short = false,
): string[] {
  const said = (topic: Topic, value: string | undefined): SchoolTerm | undefined =>
    short && value === Object.keys(terms[topic])[0] ? undefined : termOf(terms, topic, value);
  const joint = termOf(terms, 'verb forms', `${tense}+${mood}`);
  const found = [...(joint ? [joint] : [termOf(terms, 'tenses', tense), said('moods', mood)]), said('voices', voice)];
  return found.flatMap((term) => term?.name[lang] ?? []);
}
