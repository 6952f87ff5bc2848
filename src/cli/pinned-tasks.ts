import type { Language } from '../language.ts';
import { NOT_THERE, refuse } from '../pins/notation.ts';
import type { Task } from './task.ts';

/**
 * Gives each pin to every sentence that has its words. The whole input is read first, so that a pin that is misspelt
 * or fits no sentence is refused before anything is written.
 */
export async function* withPins(
  input: AsyncIterable<readonly Task[]>,
  pins: readonly string[],
  { tokenizer, notation }: Language,
): AsyncGenerator<Task[]> {
  const tasks: Task[] = [];
  for await (const batch of input) {
    for (const task of batch) {
      const tokens = tokenizer.tokenize(task.text);
      tasks.push({ ...task, pins: pins.filter((pin) => notation.occursIn(pin, tokens)) });
    }
  }
  for (const pin of pins) {
    const holder = tasks.find((task) => task.pins?.includes(pin)) ?? tasks.at(0);
    const places = notation.read(pin, tokenizer.tokenize(holder?.text ?? ''));
    if (places.length === 0) refuse(pin, tasks.length > 1 ? 'has words that no sentence has.' : NOT_THERE);
  }
  yield tasks;
}
