import { diffWordsWithSpace } from 'diff';
import { checked } from '../../correction/checked.ts';
import type { Correction, Finding } from '../../correction/finding.ts';
import { proofreaderOf } from '../../correction/proofreader.ts';
import { GrammarError, isRefusal } from '../../errors/errors.ts';
import type { Language } from '../../language.ts';
import type { GrammarSource } from '../../source/source.ts';
import { type Check, checking } from '../parsing/checking.ts';
import { type Case, parseCase } from '../parsing/marked-parse.ts';

/** A piece of a sentence that stays, or one that a repair changes. */
export interface Run {
  readonly text: string;
  readonly repaired?: string;
  readonly findings?: readonly Finding[];
}

export interface Marked {
  readonly runs: readonly Run[];
  readonly findings: readonly Finding[];
  /** How many errors the rules flag besides, for which no repair is known. */
  readonly unrepaired?: number;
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

/** A later finding takes in the repairs of earlier ones in the same words. */
function repairedBy(sentence: string, findings: readonly Finding[]): string {
  const overlap = (a: Finding, b: Finding): boolean => a.start < b.end && b.start < a.end;
  return findings
    .filter((finding, index) => !findings.slice(index + 1).some((later) => overlap(finding, later)))
    .sort((a, b) => b.start - a.start)
    .reduce((text, { start, end, replacement }) => text.slice(0, start) + replacement + text.slice(end), sentence);
}

/** What the page shows for the sentence by itself: pins and a chosen tree may do away with a finding, or bring a flag. */
function correctionOf(language: Language, asked: Case): Correction & Pick<Marked, 'unrepaired'> {
  let all!: Correction;
  const check: Check = (_, parse, options) => {
    const repaired = (all = proofreaderOf(language)!.correct(parse));
    return checked(language, parse, { ...options, repaired });
  };
  const { errors, hints = [] } = parseCase(language, asked, check).analysis;
  const findings = all.findings.filter(({ kind, start, end }) =>
    [...errors, ...hints].some(({ name, repair }) => name === kind && repair?.start === start && repair.end === end),
  );
  const text = findings.length === all.findings.length ? all.text : repairedBy(asked[0], findings);
  return { text, findings, unrepaired: errors.filter(({ repair }) => !repair).length };
}

function marked(language: Language, asked: Case): Marked {
  const [sentence] = asked;
  try {
    if (isReady(language)) return inPlace(sentence, correctionOf(language, asked));
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
  return { runs: [{ text: sentence }], findings: [] };
}

function inPlace(sentence: string, { text, findings, unrepaired }: ReturnType<typeof correctionOf>): Marked {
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
  return {
    runs: runs.map((run) => (run.repaired === undefined ? run : { ...run, findings: about(run) })),
    findings,
    unrepaired,
  };
}

/** As many of the sentences as take a moment, each with its findings in place. */
export function mark(language: Language, cases: readonly Case[]): Marked[] {
  const deadline = performance.now() + 30;
  const done: Marked[] = [];
  for (const asked of cases) {
    done.push(marked(language, asked));
    if (performance.now() > deadline) break;
  }
  return done;
}
