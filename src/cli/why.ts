import type { Command } from 'commander';
import { InputError } from '../errors/errors.ts';
import type { Failure } from '../workbench/failure.ts';
import { Inspection, type Phrase, type Span } from '../workbench/inspection.ts';
import { nearestMisses } from '../workbench/misses.ts';
import { type Attempt, type Explanation, MOST_WORDS, unlisted, VERDICTS } from '../workbench/verdicts.ts';
import { why } from '../workbench/why.ts';
import { english, points, valuesOf } from '../workbench/wording.ts';
import { readText } from './input.ts';
import { loadLanguage } from './load.ts';
import { type GrammarOptions, wholeNumber } from './options.ts';
import { print } from './output.ts';

interface Options extends GrammarOptions {
  readonly rule?: string;
  readonly words?: string;
  readonly limit: number;
}

/** Finds `2-5`, counted from 1, or a stretch as it is written. */
function spanOf(stretch: string, words: readonly string[]): Span {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(stretch) ?? [];
  const [from, to] = [Number(first) - 1, Number(last)];
  if (from >= 0 && from < to && to <= words.length) return { from, to };
  const wanted = stretch.normalize().replace(/\s/g, '');
  for (let start = 0; start < words.length; start++) {
    for (let end = start + 1; end <= words.length; end++) {
      if (words.slice(start, end).join('') === wanted) return { from: start, to: end };
    }
  }
  const numbered = words.map((word, i) => `${i + 1} ${word}`).join(', ');
  throw new InputError(`"${stretch}" is no stretch of the sentence. Give its words, or numbers like 2-5: ${numbered}`);
}

function phrases(daughters: readonly Phrase[]): string {
  return daughters.map(({ category, rule, text }) => `${category}${rule ? `/${rule}` : ''} [${text}]`).join(' + ');
}

function failureLines({ file, line, column, condition, partOf, alternatives, causes, seen }: Failure): string[] {
  const details = [causes.map(english.cause).join('; '), seen.map(valuesOf).join('; ')].filter(Boolean);
  const heading = alternatives.length > 0 ? [`  ${alternatives.join(', ')}:`] : [];
  const place = `  ${file}:${line}:${column}: ${condition}${partOf ? `, in ${partOf}` : ''}`;
  return [...heading, place, ...details.map((detail) => `    ${detail}`)];
}

function attemptLines({ rule, daughters, fate, result, times }: Attempt, asked: string): string[] {
  const built = result
    ? ` → ${[result.category, result.role, ...result.alternatives, `score ${points(result.score)}`].filter(Boolean).join(', ')}`
    : '';
  const details = fate.verdict === 'failed' ? fate.failures.flatMap(failureLines) : [`  ${english.fate(fate)}`];
  return [
    '',
    `${english.verdicts[fate.verdict]}${rule === asked ? '' : ` (${rule})`}: ${phrases(daughters)}${built}${times > 1 ? ` (${times} pairs)` : ''}`,
    ...details.filter((line) => line.trim()),
  ];
}

function explanationLines(explanation: Explanation): string[] {
  const { rule, counts, attempts } = explanation;
  if (attempts.length === 0) return [english.untried(explanation)];
  const sums = VERDICTS.flatMap((verdict) =>
    counts[verdict] ? `${counts[verdict]} ${english.verdicts[verdict]}` : [],
  );
  const hidden = unlisted(explanation);
  const more = hidden > 0 ? ['', `${hidden} more are not shown. Narrow them with --words, or raise --limit.`] : [];
  return [`${rule}: ${sums.join(', ')}`, ...attempts.flatMap((attempt) => attemptLines(attempt, rule)), ...more];
}

function missLines(inspection: Inspection, limit: number): string[] {
  if (inspection.result.complete) return ['Name a rule with --rule to see where it was tried.'];
  const misses = nearestMisses(inspection, limit);
  if (misses.length === 0) return [inspection.words.length > MOST_WORDS ? english.tooLong : english.noMisses];
  return [
    `Nearest misses. ${misses[0].completes ? english.completing : english.joining}`,
    ...misses.flatMap(({ rule, daughters, failure }) => [
      '',
      `${rule}: ${phrases(daughters)}`,
      ...failureLines(failure),
    ]),
  ];
}

async function run(parts: readonly string[], options: Options): Promise<void> {
  const { rule, words, limit } = options;
  if (words !== undefined && rule === undefined) throw new InputError('--words needs a rule. Name one with --rule.');
  const inspection = new Inspection(loadLanguage(options), parts.length > 0 ? parts.join(' ') : await readText('-'));
  const { complete, covers, chart } = inspection.result;
  const pieces = covers[0].pieces
    .map((piece) => inspection.phrase(piece))
    .map(({ category, text }) => `${category} [${text}]`);
  const span = words === undefined ? undefined : spanOf(words, inspection.words);
  const lines = [
    `${complete ? 'Complete parse' : 'FITTED'}: ${pieces.join(' ')}`,
    ...(chart.exhaustedBy ? [`The budget of steps ran out. The rule applied most was ${chart.exhaustedBy}.`] : []),
    ...(rule === undefined ? missLines(inspection, limit) : explanationLines(why(inspection, rule, { span, limit }))),
  ];
  await print(`${lines.join('\n')}\n`);
}

export function define(command: Command): void {
  command
    .argument('[sentence...]', 'standard input if there is none')
    .option(
      '--rule <name>',
      'the rule or named alternative to explain; without it, the nearest misses of a FITTED parse',
    )
    .option('--words <stretch>', 'only where the rule would cover exactly these words: their text, or numbers like 2-5')
    .option('--limit <n>', 'how many attempts or misses to show', wholeNumber(1, 10_000), 10)
    .action(run);
}
