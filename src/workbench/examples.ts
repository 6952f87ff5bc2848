import type { Language } from '../language.ts';
import { GrammarError, InputError, type Problem } from '../errors/errors.ts';
import type { GrammarSource } from '../source/source.ts';
import { isExampleFile } from './example-files.ts';
import { readTree, treeOf, writeTree, type WrittenTree } from './notation.ts';

const ARROW = '==>';
const HEADING = /^#(?:\s+(.*))?$/;
const NOTE = /^##/;

/** A sentence of tests/*.txt. Lines count from 1. */
export interface Example {
  readonly file: string;
  readonly line: number;
  readonly heading: string;
  readonly sentence: string;
  /** Missing until `test --update` fills it in. */
  readonly expected?: WrittenTree;
  /** The line of the sentence, and the last one of the tree: what lies between is replaced by an update. */
  readonly span: readonly [number, number];
}

export interface Trial {
  readonly example: Example;
  readonly verdict: 'passed' | 'changed' | 'new' | 'refused';
  readonly actual?: WrittenTree;
  readonly refusal?: string;
}

/** `lines` begin with the heading, which is line `line` of the file. */
function readExample(file: string, line: number, lines: readonly string[]): Example {
  const fail = (message: string, index: number): never => {
    throw new GrammarError([{ file, line: line + index, column: 1, length: lines[index].length, message }]);
  };
  const filled = lines.flatMap((text, index) => (text.trim() === '' || NOTE.test(text) ? [] : index));
  const heading =
    HEADING.exec(lines[0].trimEnd()) ?? fail('An example begins with a line like "# What it shows".', filled[0]);
  const [, sentence, arrow] = filled;
  const isArrow = (index: number): boolean => lines[index]?.trim() === ARROW;
  if (sentence === undefined || (isArrow(sentence) && !isArrow(arrow))) fail('A sentence must follow the heading.', 0);
  if (arrow !== undefined && !isArrow(arrow)) {
    fail(`Expected ${ARROW}. An example is one sentence on one line, under a heading of its own.`, arrow);
  }
  const last = filled.at(-1)!;
  const below = arrow === undefined ? [] : lines.slice(arrow + 1, last + 1);
  return {
    file,
    line,
    heading: heading[1] ?? '',
    sentence: lines[sentence].trim(),
    expected: readTree(below, (message, index) => fail(message, arrow + 1 + index)),
    span: [line + sentence, line + last],
  };
}

/** The well-formed examples of a grammar. Each malformed one adds to `problems`; without that list, it throws. */
export function readExamples(files: GrammarSource['files'], problems?: Problem[]): Example[] {
  const examples: Example[] = [];
  for (const file of Object.keys(files).filter(isExampleFile).sort()) {
    const lines = files[file].split(/\r\n?|\n/);
    const first = lines.findIndex((text) => text.trim() !== '' && !NOTE.test(text));
    const starts = lines.flatMap((text, index) => (index === first || HEADING.test(text.trimEnd()) ? index : []));
    starts.forEach((start, i) => {
      try {
        examples.push(readExample(file, start + 1, lines.slice(start, starts[i + 1])));
      } catch (error) {
        if (!problems || !(error instanceof GrammarError)) throw error;
        problems.push(...error.problems);
      }
    });
  }
  return examples;
}

export function runExample(language: Language, example: Example): Trial {
  try {
    const actual = treeOf(language.parse(example.sentence));
    if (!example.expected) return { example, verdict: 'new', actual };
    return { example, verdict: writeTree(actual) === writeTree(example.expected) ? 'passed' : 'changed', actual };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { example, verdict: 'refused', refusal: error.message };
  }
}

/** The text of an example file with the actual trees of these trials as the expected ones. All else stays as it is. */
export function acceptTrees(text: string, trials: readonly Trial[]): string {
  const lines = text.split(/\r\n?|\n/);
  for (const { example, actual } of trials.toSorted((a, b) => b.example.line - a.example.line)) {
    const [sentence, last] = example.span;
    if (!actual) continue;
    const notes = lines.slice(sentence, last).filter((line) => NOTE.test(line));
    lines.splice(sentence, last - sentence, ...notes, '', ARROW, '', ...writeTree(actual).split('\n'));
  }
  return lines.join(text.includes('\r\n') ? '\r\n' : '\n');
}

/** The text of an example file with one more example at its end. */
export function addExample(text: string, heading: string, sentence: string, tree: WrittenTree): string {
  const oneLine = (words: string): string => words.replace(/\s+/g, ' ').trim();
  // A space keeps a sentence that begins with # from being a heading.
  const example = [`# ${oneLine(heading)}`, oneLine(sentence).replace(/^#/, ' #'), ARROW, writeTree(tree)];
  return `${[text.trimEnd(), ...example].filter(Boolean).join('\n\n')}\n`;
}
