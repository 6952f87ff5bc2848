import { diffWordsWithSpace } from 'diff';
import { checked } from '../../correction/checked.ts';
import type { Finding } from '../../correction/finding.ts';
import { proofreaderOf } from '../../correction/proofreader.ts';
import { correctText } from '../../correction/text.ts';
import { GrammarError } from '../../errors/errors.ts';
import type { Language } from '../../language.ts';
import type { GrammarSource } from '../../source/source.ts';
import { checking } from '../parsing/checking.ts';

/** A piece of a sentence that stays, or one that a repair changes. */
export interface Run {
  readonly text: string;
  readonly repaired?: string;
  readonly findings?: readonly Finding[];
}

export interface Marked {
  readonly runs: readonly Run[];
  readonly findings: readonly Finding[];
}

let data: GrammarSource['binaries'] = {};

/** A fault in the files of an edited grammar is shown in the Grammar view, and costs no tree. */
function isReady(language: Language): boolean {
  try {
    return !!proofreaderOf(language, { ...data, ...language.source.binaries });
  } catch (error) {
    if (error instanceof GrammarError) return false;
    throw error;
  }
}

/** From now on every parse is checked. */
export function start(_: Language, binaries: GrammarSource['binaries']): void {
  data = binaries;
  checking.check = (language, parse, options) => (isReady(language) ? checked(language, parse, options) : parse);
}

function marked(language: Language, sentence: string): Marked {
  if (!isReady(language)) return { runs: [{ text: sentence }], findings: [] };
  const { text, findings } = correctText(language, sentence, [{ start: 0, end: sentence.length }]);
  const runs: { text: string; repaired?: string; start: number }[] = [];
  let start = 0;
  for (const { value, added, removed } of diffWordsWithSpace(sentence, text)) {
    if (!added && !removed) runs.push({ text: value, start });
    else {
      if (runs.at(-1)?.repaired === undefined) runs.push({ text: '', repaired: '', start });
      runs[runs.length - 1][added ? 'repaired' : 'text'] += value;
    }
    if (!added) start += value.length;
  }
  const about = (run: (typeof runs)[number]): Finding[] =>
    findings.filter((finding) => finding.start <= run.start + run.text.length && finding.end >= run.start);
  return { runs: runs.map((run) => (run.repaired === undefined ? run : { ...run, findings: about(run) })), findings };
}

/** As many of the sentences as take a moment, each with its findings in place. */
export function mark(language: Language, sentences: readonly string[]): Marked[] {
  const deadline = performance.now() + 30;
  const done: Marked[] = [];
  for (const sentence of sentences) {
    done.push(marked(language, sentence));
    if (performance.now() > deadline) break;
  }
  return done;
}
