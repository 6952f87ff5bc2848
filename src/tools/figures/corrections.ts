// The figures of corrections, on learners' sentences.
import { checked } from '../../correction/checked.ts';
import { proofreaderOf } from '../../correction/proofreader.ts';
import { type EditedSentence, matchEdits, readM2, tokensLike, typed } from '../../evaluation/edits.ts';
import { isRefusal } from '../../errors/errors.ts';
import type { Language } from '../../language.ts';
import { correctTexts, learnerSentences, unpacked } from '../correction/corpus.ts';
import { pooledShare, shareOf } from './lines.ts';

const OF_FORM_OR_ORDER = /(FORM|:WO)$/;

function outcomeOf(
  language: Language,
  sentence: string,
): { text: string; fitted: boolean; errors: number; hints: number } {
  try {
    const parse = language.parse(sentence);
    const repaired = proofreaderOf(language)!.correct(parse);
    const { status, analyses } = checked(language, parse, { repaired });
    const [{ errors, hints = [] }] = analyses;
    return { text: repaired.text, fitted: status === 'fitted', errors: errors.length, hints: hints.length };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { text: sentence, fitted: true, errors: 0, hints: 0 };
  }
}

function scored(language: Language, sentences: readonly EditedSentence[]): string[] {
  const all = sentences.map((sentence) => {
    const outcome = outcomeOf(language, typed(sentence.tokens));
    const untouched = outcome.text === typed(sentence.tokens);
    const { matched, wrong } = matchEdits(sentence, untouched ? sentence.tokens : tokensLike(sentence.tokens, outcome));
    return { ...outcome, edits: sentence.edits, right: matched.length, wrong };
  });
  const faulty = all.filter(({ edits }) => edits.some(({ type }) => OF_FORM_OR_ORDER.test(type)));
  const sound = all.filter(({ edits }) => edits.length === 0);
  const total = (count: (one: (typeof all)[number]) => number): number => all.reduce((sum, one) => sum + count(one), 0);
  const [right, wrong, wanted] = [
    total((one) => one.right),
    total((one) => one.wrong),
    total(({ edits }) => edits.length),
  ];
  return [
    'Sentences with an edit of form or order',
    shareOf('  With an error flag', faulty, ({ errors }) => errors > 0),
    shareOf('  With no finding', faulty, ({ errors, hints }) => errors + hints === 0),
    shareOf('  Complete with no finding', faulty, ({ errors, hints, fitted }) => errors + hints === 0 && !fitted),
    'Sentences without edits',
    shareOf('  With an error flag', sound, ({ errors }) => errors > 0),
    shareOf('  With a hint', sound, ({ hints }) => hints > 0),
    'Edits',
    pooledShare(
      '  Precision',
      all.map((one) => ({ part: one.right, whole: one.right + one.wrong })),
    ),
    pooledShare(
      '  Recall',
      all.map((one) => ({ part: one.right, whole: one.edits.length })),
    ),
    `  F0.5 ${((100 * 1.25 * right) / (right + wrong + 0.25 * wanted)).toFixed(1)}`,
  ];
}

/** `folder` holds learners/ and text/. */
export function corrections(language: Language, folder: string): string[] {
  return ['fm-dev.m2.gz, held out', ...scored(language, readM2(unpacked(folder, 'learners/fm-dev.m2.gz')))];
}

/** The same on the sentences that the thresholds are set on. */
export function correctionsAside(language: Language, folder: string): string[] {
  const outcomes = correctTexts(folder).aside.map((line) => outcomeOf(language, line));
  return [
    ...scored(language, learnerSentences(folder).aside),
    'Sentences of klexikon.txt.gz',
    shareOf('  With an error flag', outcomes, ({ errors }) => errors > 0),
    shareOf('  With a hint', outcomes, ({ hints }) => hints > 0),
  ];
}
