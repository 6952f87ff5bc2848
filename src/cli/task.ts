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

/** Parses and writes one sentence. */
export function perform(language: Language, format: string, task: Task): Outcome {
  try {
    return {
      task,
      output: WRITERS[format].write(language, parseChecked(language, task.text, { pins: task.pins }), task.id),
    };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { task, output: WRITERS[format].refuse(task.text, error.message, task.id), refusal: error.message };
  }
}
