import { parseChecked } from '../correction/checked.ts';
import { type Output, WRITERS } from '../formats/writers.ts';
import type { Language } from '../language.ts';
import { isRefusal } from '../errors/errors.ts';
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

/** Parses and writes one sentence. */
export function perform(language: Language, { format, check }: Treatment, task: Task): Outcome {
  try {
    const options = { pins: task.pins };
    const parse = check ? parseChecked(language, task.text, options) : language.parse(task.text, options);
    return { task, output: WRITERS[format].write(language, parse, task.id) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { task, output: WRITERS[format].refuse(task.text, error.message, task.id), refusal: error.message };
  }
}
