// What each task asks about an analysis, before it is known which labels the class has.
import { commasOf } from '../correction/commas.ts';
import type { Language } from '../language.ts';
import { probe, type Target } from '../rephrase/probes.ts';
import { stepsOf } from '../school/line.ts';
import { ADVERBIAL, clauseNames, partTerm, PREDICATE, verbFormNames } from '../school/naming.ts';
import type { SchoolTerms } from '../school/terms.ts';
import type { SchoolWord } from '../school/words.ts';
import { type Analysis, type Parse, range } from '../trees/analysis.ts';
import type { Clause, Part } from '../trees/clause.ts';
import { clausesOf } from '../trees/fields.ts';
import { universal } from '../universal/sentence.ts';
import { COMMA, type Help, type Task, wording } from './exercise.ts';
import { CASES, schoolOf } from './labels.ts';
import { isWord, ordered, stretchesOf } from './words.ts';

export interface Candidate extends Help {
  readonly tokens: readonly number[];
  /** Its labels, the most exact first. Those of one tier are equally right. */
  readonly tiers: readonly (readonly string[])[];
  readonly facet?: string;
  readonly optional?: boolean;
  /** More exact labels exist, but the analysis does not say which fits. */
  readonly vague?: boolean;
}

export interface Asked {
  readonly words: readonly string[];
  readonly candidates: readonly Candidate[];
  readonly free: readonly number[];
}

/** The relations of the words that share the case of their head, where they stand next to it. */
const AGREEING = /^(det|amod|nummod|flat)(:|$)/;

/** Quoted speech depends on its clause, and has the form of a main clause. Schools call it either. */
const SPEECH = 'speech';
const QUOTES = /["„“”«»]/;

const given = <Value>(values: readonly (Value | undefined)[]): Value[] => values.filter((value) => value !== undefined);

class Questions {
  private readonly words: readonly string[];
  private readonly clauses: readonly Clause[];
  private readonly terms: SchoolTerms;

  constructor(
    private readonly language: Language,
    private readonly parse: Parse,
    private readonly analysis: Analysis,
    private readonly probing: boolean,
  ) {
    const { tokens } = parse;
    this.words = tokens.map(
      ({ text, end }, at) => text.replace(/\s+/g, '\u00a0') + (tokens[at + 1]?.start > end ? ' ' : ''),
    );
    this.clauses = analysis.clauses ?? [];
    this.terms = schoolOf(language).terms;
  }

  parts(): Asked {
    const main = this.clauses.filter(({ parent }) => parent === undefined);
    const verbs = main.flatMap((clause) => this.predicateOf(clause));
    const candidates = main.flatMap((clause) =>
      clause.parts.map((part, index): Candidate => {
        const target = { clause: this.clauses.indexOf(clause), part: index };
        // A token such as "geht's" stands with the verb.
        const own = part.tokens.filter((token) => part.function === PREDICATE || !verbs.includes(token));
        const kind = part.function === ADVERBIAL ? part.kind : undefined;
        return {
          tokens: this.spoken(own),
          tiers: given([kind, part.function]).map((name) => [name]),
          vague: part.function === ADVERBIAL && !kind,
          ...(part.function !== PREDICATE && { ask: this.ask(target), moved: this.moved(target) }),
        };
      }),
    );
    return this.asked(candidates);
  }

  classes(): Asked {
    const { words } = this.analysis;
    const candidates = this.described().flatMap((word, at): Candidate[] => {
      const { token, form } = words[at];
      if (!word || words[at - 1]?.token === token) return [];
      // A contraction goes by its first word.
      const pieces = words.filter((other) => other.token === token).map((other) => other.form);
      const base = pieces.length > 1 ? pieces.join(' + ') : word.lemma;
      const changed = base.toLowerCase() !== form.toLowerCase() && ['verb', 'adjective'].includes(word.group);
      const why = pieces.length > 1 || changed ? wording(() => base) : undefined;
      return [{ tokens: this.spoken([token]), tiers: [[word.class], [word.group]], why }];
    });
    return this.asked(candidates);
  }

  cases(): Asked {
    const { words, dependencies } = this.analysis;
    const unscored = this.clauses.flatMap(({ others }) => others.flatMap((part) => (part.clause ? [] : part.words)));
    const below = (head: number, relations: RegExp): number[] =>
      [...words.keys()].filter((at) => dependencies[at].head === head && relations.test(dependencies[at].relation));
    const candidates = this.described().flatMap((word, at): Candidate[] => {
      const own = word?.form.find((value) => CASES.includes(value));
      const nominal = word?.group === 'noun' || word?.group === 'pronoun';
      if (!own || !nominal || AGREEING.test(dependencies[at].relation) || unscored.includes(at)) return [];
      const { token } = words[at];
      if (words[at - 1]?.token === token) return [];
      const companions = below(at, AGREEING);
      const governors = below(dependencies[at].relation === 'conj' ? dependencies[at].head : at, /^case$/);
      const cue = [below(at, /^case$/), governors].find((found) => found.length > 0) ?? [];
      // A bare noun after a preposition does not show which of its cases it has.
      if (cue.length > 0 && word.group === 'noun' && below(at, /^(det|amod)(:|$)/).length === 0) return [];
      const tokens = stretchesOf(this.words, this.tokensOf([at, ...companions])).find((run) => run.includes(token));
      const found = this.headedBy(at);
      const why = found && cue.length === 0 ? partTerm(this.terms, found.part).name : undefined;
      const help = cue.length > 0 ? { cue: this.tokensOf(cue) } : { ask: found && this.ask(found.target), why };
      return [{ tokens: tokens ?? [], tiers: [[own]], ...help }];
    });
    return this.asked(candidates);
  }

  fields(): Asked {
    const fields = clausesOf(this.language.topology, this.analysis).flatMap((clause) => clause.fields);
    const opens = (word: number): boolean => this.analysis.words[word - 1]?.token !== this.analysis.words[word].token;
    return this.asked(
      fields.map((field) => ({ tokens: this.tokensOf(range(field).filter(opens)), tiers: [[field.name]] })),
    );
  }

  sentenceClauses(): Asked {
    const { terms } = this;
    const steps = stepsOf(this.parse, this.analysis);
    const joining = this.clauses.flatMap(({ others, opener = [] }) =>
      others.flatMap((part) => (part.function === 'conjunction' && !opener.includes(part.head) ? part.tokens : [])),
    );
    const offered = (value: string | undefined): string | undefined =>
      Object.keys(terms.clauses).find((name) => terms.clauses[name].name.de === terms.clauses[value ?? '']?.name.de);
    const candidates = this.clauses.map((clause, index): Candidate => {
      const own = steps.flatMap((step) => (step.clause === clause ? step.tokens : []));
      const part = this.clauses[clause.parent ?? -1]?.parts.findIndex((other) => other.clause === index) ?? -1;
      return {
        tokens: this.spoken(own.filter((token) => clause.tokens.includes(token) && !joining.includes(token))),
        tiers: [
          [...new Set(given([clause.kind, clause.function].map(offered)))],
          clause.kind === SPEECH ? Object.keys(terms['clause types']).reverse() : [clause.type],
        ],
        cue: this.tokensOf(given([clause.finite])),
        ask: part < 0 ? undefined : this.ask({ clause: clause.parent!, part }),
        why: clause.depth > 0 ? wording((lang) => clauseNames(terms, clause, lang).slice(1).join(', ')) : undefined,
      };
    });
    return this.asked(candidates);
  }

  tenses(): Asked {
    const [plain] = Object.keys(this.terms.moods);
    const candidates = this.clauses.flatMap((clause) => {
      const { tense, mood, voice } = clause;
      // Outside the indicative, the tense names only the form, and schools do not ask for it.
      const facets = Object.entries({ tenses: mood === plain ? tense : undefined, moods: mood, voices: voice });
      const why = mood === plain ? undefined : wording((lang) => verbFormNames(this.terms, clause, lang)[0]);
      const tokens = this.predicateOf(clause);
      return facets.flatMap(([facet, value]): Candidate[] =>
        tense && value ? [{ tokens, tiers: [[value]], facet, ...(facet === 'moods' && { why }) }] : [],
      );
    });
    return this.asked(candidates);
  }

  /** Here a word is all that stands between two spaces, without its comma. */
  commas(): Asked {
    const commas = commasOf(this.language, this.parse) ?? [];
    const words: string[] = [];
    const candidates: Candidate[] = [];
    let open = false;
    this.words.forEach((word, at) => {
      if (this.parse.tokens[at].form === COMMA) return;
      const present = this.parse.tokens[at + 1]?.form === COMMA && at + 2 < this.words.length;
      // A dash between spaces is no word of its own.
      const joins =
        open || (!isWord(word) && (present || word.endsWith(' ')) && candidates.at(-1)?.tokens[0] !== words.length - 1);
      const text = ((joins && words.pop()) || '').replace(' ', '\u00a0') + (present ? `${word.trim()} ` : word);
      words.push(text);
      open = !text.endsWith(' ');
      const comma = commas.find(({ after }) => after === at);
      if (open || (!comma && !present)) return;
      const why = comma && wording((lang) => comma.reason[lang]);
      candidates.push({ tokens: [words.length - 1], tiers: [[COMMA]], optional: comma?.required === false, why });
    });
    return { words, candidates, free: [] };
  }

  none(): Asked {
    return { words: this.words, candidates: [], free: [] };
  }

  /** The words that no candidate has are not scored. */
  private asked(all: readonly Candidate[]): Asked {
    const candidates = all.filter(({ tokens }) => tokens.length > 0).sort((a, b) => a.tokens[0] - b.tokens[0]);
    const free = this.spoken([...this.words.keys()]).filter(
      (at) => !candidates.some(({ tokens }) => tokens.includes(at)),
    );
    return { words: this.words, candidates, free };
  }

  private spoken(tokens: readonly number[]): number[] {
    return ordered(tokens).filter((token) => isWord(this.words[token]));
  }

  private tokensOf(words: readonly number[]): number[] {
    return this.spoken(words.map((word) => this.analysis.words[word].token));
  }

  private predicateOf({ parts }: Clause): number[] {
    return this.spoken(parts.flatMap((part) => (part.function === PREDICATE ? part.tokens : [])));
  }

  private described(): (SchoolWord | undefined)[] {
    const { language, parse, analysis } = this;
    return schoolOf(language).words.describe(analysis, universal(language, parse, analysis).words);
  }

  /** The Satzglied or the attribute that is built around a word. */
  private headedBy(word: number): { part: Part; target: Target } | undefined {
    const within = (parts: readonly Part[], path: readonly number[]): (readonly [Part, number[]])[] =>
      parts.flatMap((part, at) => [[part, [...path, at]] as const, ...within(part.attributes ?? [], [...path, at])]);
    const all = this.clauses.flatMap(({ parts }, clause) => within(parts, [clause]));
    const found = all.find(([part]) => part.head === word);
    if (!found) return undefined;
    const [clause, part, ...attribute] = found[1];
    return { part: found[0], target: { clause, part, attribute } };
  }

  /** A probe within a quotation would tear its marks apart. */
  private probes(target: Target): boolean {
    return this.probing && !('clause' in target && target.clause > 0 && QUOTES.test(this.parse.text));
  }

  private ask(target: Target): string | undefined {
    return this.probes(target) ? probe(this.language, this.parse, 'question', target, this.analysis).text : undefined;
  }

  private moved(target: Target): string[] | undefined {
    const result = this.probes(target) ? probe(this.language, this.parse, 'front', target, this.analysis) : undefined;
    if (result?.text === undefined) return undefined;
    const texts = result.segments.map(({ text }) => text);
    const from = result.segments.findIndex(({ marked }) => marked);
    const to = result.segments.findLastIndex(({ marked }) => marked) + 1;
    return from < 0
      ? undefined
      : [texts.slice(0, from), texts.slice(from, to), texts.slice(to)].map((own) => own.join(''));
  }
}

/** The questions and the Umstellproben take time, and are left out without `probing`. */
export function questionsOf(language: Language, parse: Parse, analysis: Analysis, task: Task, probing = true): Asked {
  const questions = new Questions(language, parse, analysis, probing);
  if (task === 'rephrase') return questions.none();
  return task === 'clauses' ? questions.sentenceClauses() : questions[task]();
}
