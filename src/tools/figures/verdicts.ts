import { parseChecked } from '../../correction/checked.ts';
import type { Note } from '../../evaluation/sample.ts';
import type { TreebankSentence } from '../../evaluation/treebank.ts';
import type { Language } from '../../language.ts';
import { shuffler } from '../shuffle.ts';
import type { Row } from '../training/own-sets.ts';
import { pooledShare, shareOf } from './lines.ts';

type Rows = readonly Row[];
type Verdict = 'clean' | 'flagged' | 'fitted';

const SHUFFLES = 5;
const [SHORTEST, LONGEST] = [9, 20];

export function verdictOf(language: Language, sentence: string, wanted: readonly Verdict[], note?: Note): Verdict {
  const { status, analyses } = parseChecked(language, sentence);
  const flags = analyses[0].errors.map(({ name }) => name);
  const verdict = status === 'fitted' ? status : flags.length > 0 ? 'flagged' : 'clean';
  if (!wanted.includes(verdict)) note?.([verdict, ...flags, sentence].join('  '));
  return verdict;
}

function byKind<Item extends { kind: string }>(items: readonly Item[], holds: (item: Item) => boolean): string[] {
  return [...new Set(items.map(({ kind }) => kind))].map((kind) => {
    const alike = items.filter((item) => item.kind === kind);
    return shareOf(`  ${kind}`, alike, holds);
  });
}

/** All tokens but the final mark change places, and keep their spelling. */
export function shuffled(language: Language, sentences: readonly TreebankSentence[]): string[] {
  const shuffle = shuffler(1);
  const counts = sentences.flatMap(({ text }) => {
    const forms = language.tokenizer.tokenize(text).map((token) => token.text);
    if (forms.length < SHORTEST || forms.length > LONGEST) return [];
    const end = /^[.!?]$/.test(forms[forms.length - 1]) ? forms.splice(-1) : [];
    const orders = Array.from({ length: SHUFFLES }, () => [...shuffle(forms), ...end].join(' '));
    return { part: orders.filter((order) => verdictOf(language, order, []) === 'clean').length, whole: SHUFFLES };
  });
  return [
    `Those of ${SHORTEST} to ${LONGEST} tokens, ${SHUFFLES} times each, with the final mark left in place`,
    pooledShare('Complete and unflagged', counts),
  ];
}

/** Rows of one correct sentence. */
export function textbook(language: Language, rows: Rows, note: Note): string[] {
  const verdicts = rows.map(({ cells: [sentence] }) => verdictOf(language, sentence, ['clean'], note));
  return [shareOf('Complete and unflagged', verdicts, (verdict) => verdict === 'clean')];
}

/** Rows of kind, good sentence and bad sentence. A pair is told apart if only the good one is clean. */
export function minimalPairs(language: Language, rows: Rows, note: Note): string[] {
  const pairs = rows.map(({ cells: [kind, good, bad] }) => ({
    kind,
    good: verdictOf(language, good, ['clean'], note),
    bad: verdictOf(language, bad, ['flagged', 'fitted'], note),
  }));
  const apart = ({ good, bad }: (typeof pairs)[number]): boolean => good === 'clean' && bad !== 'clean';
  return [shareOf('Told apart', pairs, apart), ...byKind(pairs, apart)];
}

/** Rows of kind, wrong sentence and corrected sentence. */
export function learnerErrors(language: Language, rows: Rows, note: Note): string[] {
  const pairs = rows.map(({ cells: [kind, wrong, corrected] }) => ({
    kind,
    wrong: verdictOf(language, wrong, ['flagged'], note),
    corrected: verdictOf(language, corrected, ['clean'], note),
  }));
  const flagged = ({ wrong }: (typeof pairs)[number]): boolean => wrong === 'flagged';
  return [
    shareOf('Errors with a flag', pairs, flagged),
    ...byKind(pairs, flagged),
    shareOf('Errors that are FITTED', pairs, ({ wrong }) => wrong === 'fitted'),
    shareOf('Corrections that are clean', pairs, ({ corrected }) => corrected === 'clean'),
  ];
}
