// Judges a rewritten sentence by its analysis, so that any right word order counts.
import { proofreaderOf } from '../correction/proofreader.ts';
import { isRefusal } from '../errors/errors.ts';
import type { Language } from '../language.ts';
import { PREDICATE, verbFormNames } from '../school/naming.ts';
import type { Analysis, Parse } from '../trees/analysis.ts';
import type { Clause } from '../trees/clause.ts';
import { type Item, type Wording, wording } from './exercise.ts';
import { schoolOf } from './labels.ts';
import type { Judgement } from './progress.ts';
import { plainReason } from './reasons.ts';
import { isWord } from './words.ts';

const ANALYSES = 10;
const MOST_DETAILS = 3;

const verdict = (kind: Judgement['kind'], details: readonly (Wording | string)[] = []): Judgement => ({
  kind,
  details: details.slice(0, MOST_DETAILS).map((one) => (typeof one === 'string' ? wording(() => one) : one)),
});

/** What `all` has more often than `others`, whatever the capitals. */
function surplus(all: readonly string[], others: readonly string[]): string[] {
  const left = others.map((word) => word.toLowerCase());
  return all.filter((word) => {
    const at = left.indexOf(word.toLowerCase());
    return at < 0 || !left.splice(at, 1);
  });
}

const alike = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && surplus(a, b).length === 0;
const formOf = ({ tense, mood, voice }: Clause): string => `${tense} ${mood} ${voice}`;
/** The kind of a main clause, and whether its verb comes first. A final mark alone makes no question. */
const shapeOf = ({ kind, parts, finite }: Clause): string =>
  `${kind} ${kind === 'command' || parts[0]?.words[0] === finite}`;
const partsOf = ({ parts, others }: Clause, name: string): number[] =>
  [...parts, ...others].flatMap((part) => (part.function === name ? part.words : []));

/** An analysis without its order. */
class Content {
  readonly clauses: readonly Clause[];
  /** The words but for the verbs, and for a placeholder, which another order does without. */
  private readonly rest: readonly number[];

  constructor(readonly analysis: Analysis) {
    this.clauses = analysis.clauses ?? [];
    const apart = this.clauses.flatMap((clause) => [PREDICATE, 'placeholder'].flatMap((name) => partsOf(clause, name)));
    this.rest = [...analysis.words.keys()].filter((at) => isWord(analysis.words[at].form) && !apart.includes(at));
  }

  get forms(): string[] {
    return this.rest.map((at) => this.analysis.words[at].form);
  }

  /** Each word with the word that it depends on, and how. */
  get links(): string[] {
    const { words, dependencies } = this.analysis;
    return this.rest.map(
      (at) => `${words[at].form} ${dependencies[at].relation} ${words[dependencies[at].head]?.lemma}`,
    );
  }

  verbs(clause: Clause): string[] {
    return partsOf(clause, PREDICATE).map((at) => this.analysis.words[at].lemma);
  }

  /** That of the first clause: its words, its main word, and where it begins. */
  get subject(): { text: string; head?: string; at: number } {
    const { words } = this.analysis;
    const part = this.clauses.at(0)?.parts.find((one) => one.function === 'subject');
    const text = part?.words.map((at) => words[at].form).join(' ') ?? '';
    return { text, head: part && words[part.head].form.toLowerCase(), at: part?.words[0] ?? Infinity };
  }

  /** The main word of the first clause's accusative object, unless the subject is a pronoun: eine Pause gab es. */
  get object(): string | undefined {
    const { words } = this.analysis;
    const parts = this.clauses.at(0)?.parts ?? [];
    const pronoun = parts.some(
      (part) => part.function === 'subject' && words[part.head].attributes.Upos?.includes('PRON'),
    );
    return words[parts.find((part) => part.function === 'accusative' && !pronoun)?.head ?? -1]?.form.toLowerCase();
  }

  /** A dependent clause that the solution leaves as it was may follow the main clause into its tense. */
  hasVerbsOf(solution: Content): boolean {
    const left = [...this.clauses];
    const fits = (own: Clause, wanted: Clause): boolean => {
      if (own.type !== wanted.type || (own.depth === 0 && shapeOf(own) !== shapeOf(wanted))) return false;
      const [verbs, others] = [this.verbs(own), solution.verbs(wanted)];
      if (formOf(own) === formOf(wanted)) return alike(verbs, others);
      const follows = own.depth > 0 && formOf(own) === formOf({ ...wanted, tense: solution.clauses[0].tense });
      return follows && surplus(others, verbs).length === 0;
    };
    const found = solution.clauses.every((wanted) => {
      const at = left.findIndex((own) => fits(own, wanted));
      return at >= 0 && left.splice(at, 1);
    });
    return found && left.length === 0;
  }
}

function soundOf({ status, analyses }: Parse): Content[] {
  return status === 'complete' ? analyses.flatMap((one) => (one.errors.length > 0 ? [] : new Content(one))) : [];
}

const spokenOf = ({ analyses: [{ words }] }: Parse): string[] => words.map(({ form }) => form).filter(isWord);

/** The words of a contraction are shown as their token. */
function asTyped({ tokens, analyses: [{ words }] }: Parse, forms: readonly string[]): string[] {
  return [...new Set(forms.map((form) => tokens[words.find((word) => word.form === form)!.token].text))];
}

function against(language: Language, answer: Parse, solution: Parse): Judgement {
  const [best, model] = [new Content(answer.analyses[0]), new Content(solution.analyses[0])];
  const own = soundOf(answer);
  const wanted = soundOf(solution).filter(({ subject }) => subject.head === model.subject.head);
  const [written, asked] = [spokenOf(answer), spokenOf(solution)];
  const guessed = answer.analyses[0].words.flatMap(({ form, origin }) => (origin === 'guessed' ? form : []));
  const matches = own.filter((one) => wanted.some((other) => alike(one.links, other.links) && one.hasVerbsOf(other)));
  const matched = matches.length > 0 && surplus(guessed, asked).length === 0;

  // What the proofreader would also change in the solution is no fault of the pupil's.
  const proofreader = proofreaderOf(language);
  const excused = proofreader?.correct(solution).findings ?? [];
  const findings = (proofreader?.correct(answer).findings ?? []).filter(
    ({ kind, text }) => !excused.some((other) => other.kind === kind && other.text === text),
  );
  if (findings.length > 0) {
    return verdict('finding', findings.map(plainReason));
  }
  if (matched) {
    // Where the cases do not show, an object before the subject may be read as the subject.
    const [{ subject }] = own;
    const turned = subject.at < matches[0].subject.at && subject.head === model.object;
    const asInSolution = soundOf(solution).some((other) => other.subject.at < model.subject.at);
    if (turned && !asInSolution) return verdict('swapped', [subject.text]);
    const opening = (word: string): boolean => word.toLowerCase() === asked[0].toLowerCase();
    const miscased = written.filter((word, at) =>
      at === 0
        ? /^\p{Ll}/u.test(word) && /^\p{Lu}/u.test(asked[0])
        : !asked.includes(word) && !opening(word) && surplus([word], asked).length === 0,
    );
    return miscased.length > 0 ? verdict('capitals', miscased) : verdict('right');
  }
  const [flag] = answer.analyses[0].errors;
  if (flag) return verdict('finding', [wording((lang) => language.glossary[flag.name]?.explanation[lang])]);
  if (alike(written, asked)) {
    const turned = own.length > 0 && best.subject.head && best.subject.head !== model.subject.head;
    return turned ? verdict('swapped', [best.subject.text]) : verdict('order');
  }
  const [first] = best.clauses;
  if (own.length > 0 && first?.tense && model.clauses[0] && formOf(first) !== formOf(model.clauses[0])) {
    const { terms } = schoolOf(language);
    return verdict('form', [wording((lang) => verbFormNames(terms, first, lang, true).join(', '))]);
  }
  const missing = surplus(model.forms, written);
  const extra = surplus(own.length > 0 ? best.forms : guessed, asked);
  if (extra.length > 0) return verdict('extra', asTyped(answer, extra));
  return missing.length > 0 ? verdict('missing', asTyped(solution, missing)) : verdict('verbs');
}

/** A solution of the key is right whatever the grammar says of it. The final mark is not looked at. */
export function judge(language: Language, { words, texts }: Pick<Item, 'words' | 'texts'>, typed: string): Judgement {
  const written = typed.trim().replace(/^[\s.…,]+(?=\p{L})/u, '');
  const plain = (text: string): string =>
    language.tokenizer
      .tokenize(text)
      .map(({ form }) => form)
      .join(' ')
      .replace(/[ .!?]+$/, '');
  try {
    if (texts.some((text) => plain(text) === plain(written))) return verdict('right');
    if (plain(written) === plain(words.join(''))) return verdict('unchanged');
    const judgements = texts.map((text) => {
      // A solution without a final mark is a dependent clause, which needs no capital either.
      const final = /[.!?]?["“”«»]?$/.exec(text)![0];
      const ended = final && /[.!?"“”«»]$/.test(written) ? written : written.replace(/[.!?]+$/, '') + final;
      const [answer, solution] = [ended, text].map((one) => language.parse(one, { analyses: ANALYSES }));
      return against(language, answer, solution);
    });
    return judgements.find(({ kind }) => kind === 'right') ?? judgements[0];
  } catch (error) {
    if (isRefusal(error)) return verdict('finding', [error.message]);
    throw error;
  }
}
