import { checked } from '../correction/checked.ts';
import { type Output, WRITERS } from '../formats/writers.ts';
import type { Language } from '../language.ts';
import { InputError, isRefusal } from '../errors/errors.ts';
import type { Passage } from '../text/stream.ts';

export interface Task extends Passage {
  /** Its place in the output, from 1. */
  readonly id: number;
  readonly pins?: readonly string[];
}

export interface Outcome {
  readonly task: Task;
  readonly output: Output;
  readonly refusal?: string;
}

/** What is done with every sentence. */
export interface Treatment {
  readonly format: string;
  /** Whether to search for the errors that the rules do not flag, and for repairs. */
  readonly check: boolean;
}

/** Enough sentences to outweigh a message to a thread, and few enough to keep the threads evenly busy. */
const BATCH = 16;
/** The trees of a batch are in memory together, so long sentences end it sooner. */
const BATCH_CHARACTERS = 2500;

export function* batchesOf(tasks: readonly Task[]): Generator<readonly Task[]> {
  for (let from = 0, to = 0; from < tasks.length; from = to) {
    const end = Math.min(tasks.length, from + BATCH);
    for (let size = 0; to < end && size < BATCH_CHARACTERS; to++) size += tasks[to].text.length;
    yield tasks.slice(from, to);
  }
}

/**
 * Parses and writes some sentences. All of them take one step before any takes the next, since the code and the tables
 * of one step fit in the processor's caches, and those of all steps do not.
 */
export function perform(language: Language, { format, check }: Treatment, tasks: readonly Task[]): Outcome[] {
  const step = <From, To>(
    all: readonly (From | InputError)[],
    work: (one: From, task: Task) => To,
  ): (To | InputError)[] =>
    all.map((one, at) => {
      try {
        return one instanceof InputError ? one : work(one, tasks[at]);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        return error;
      }
    });
  const { write, refuse } = WRITERS[format];
  const reads = WRITERS[format].reads?.(language);
  const words = step(tasks, ({ text }) => language.lookUp(text));
  const plain = step(words, (own, { text, pins }) =>
    pins ? language.parse(text, { pins }) : language.analyse(own, 1, reads),
  );
  const parses = check ? step(plain, (parse, { pins }) => checked(language, parse, { fixed: !!pins?.length })) : plain;
  return step(parses, (parse, { id }) => write(language, parse, id)).map((output, at) => {
    const task = tasks[at];
    if (!(output instanceof InputError)) return { task, output };
    return { task, output: refuse(task.text, output.message, task.id), refusal: output.message };
  });
}
