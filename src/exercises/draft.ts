import { proofreaderOf } from '../correction/proofreader.ts';
import { InputError } from '../errors/errors.ts';
import type { Language } from '../language.ts';
import { sharesOf } from '../pins/doubt.ts';
import { rephrase } from '../rephrase/rephrase.ts';
import type { Analysis, Parse } from '../trees/analysis.ts';
import { LIMITS, type Task, type Wording, wording } from './exercise.ts';
import { type Asked, questionsOf } from './questions.ts';
import { plainReason } from './reasons.ts';

/** From this share of analyses that give another key, the teacher is asked to look. */
const DOUBTFUL = 0.15;

/** Why a teacher should look at a key, the most pressing first. */
export const CONCERNS = ['pieces', 'error', 'guessed', 'ambiguous', 'vague'] as const;
export type Concern = (typeof CONCERNS)[number];

/** The key of one sentence as the parser has it. */
export interface Draft extends Asked {
  /** The solution of a rewriting. */
  readonly text?: string;
  /** Why it cannot be rewritten, or what to know about its rewriting or its error. */
  readonly remark?: Wording;
  readonly concern?: Concern;
  /** The share of the analyses that give another key. */
  readonly doubt: number;
}

/** `form` is that of a rewriting. The parse should have several analyses, since their differences are the doubt. */
export function draftOf(language: Language, parse: Parse, analysis: Analysis, task: Task, form = ''): Draft {
  if (parse.tokens.length > LIMITS.tokens) {
    throw new InputError(
      `The sentence has ${parse.tokens.length} tokens, and the limit is ${LIMITS.tokens}. Split it.`,
    );
  }
  const keyOf = (one: Analysis): string | undefined => {
    if (task === 'rephrase') return rephrase(language, parse, form, one).text;
    const { candidates } = questionsOf(language, parse, one, task, false);
    return JSON.stringify(candidates.map(({ tokens, tiers, optional }) => [tokens, tiers.at(-1), optional]));
  };
  const own = keyOf(analysis);
  const doubt = sharesOf(parse.analyses).reduce(
    (sum, share, at) => sum + (share > 0.01 && keyOf(parse.analyses[at]) !== own ? share : 0),
    0,
  );
  const [finding] = proofreaderOf(language)?.correct(parse).findings ?? [];
  const holds: Partial<Record<Concern, boolean>> = {
    pieces: parse.status === 'fitted',
    error: analysis.errors.length > 0 || !!finding,
    guessed: analysis.words.some(({ origin }) => origin === 'guessed'),
    ambiguous: doubt >= DOUBTFUL,
  };
  const rewritten = task === 'rephrase' ? rephrase(language, parse, form, analysis) : undefined;
  const said = rewritten?.reason ?? (finding && plainReason(finding)) ?? rewritten?.remark;
  return {
    ...questionsOf(language, { ...parse, analyses: [analysis] }, analysis, task),
    text: rewritten?.text === parse.text.trim() ? undefined : rewritten?.text?.replace(/\s+/g, ' '),
    remark: said && wording((lang) => said[lang]),
    concern: CONCERNS.find((concern) => holds[concern]),
    doubt,
  };
}
