import type { GrammarSource } from '../source/source.ts';
import { readTable } from '../source/table.ts';
import { type Task, TASKS, type Wording } from './exercise.ts';

export const ADVICE_FILE = 'school/advice.txt';

/** How to recognise a label, by the task and the label's name. */
export type Advice = Readonly<Record<Task, ReadonlyMap<string, Wording>>>;

export function readAdvice(files: GrammarSource['files']): Advice {
  const advice = Object.fromEntries(TASKS.map((task) => [task, new Map<string, Wording>()]));
  let current: Record<keyof Wording, string> | undefined;
  for (const { heading, cells, fail } of readTable(files, ADVICE_FILE, TASKS)) {
    const [key, ...words] = cells;
    const lang = (['de', 'en'] as const).find((code) => key === `${code}:`);
    if (lang) (current ?? fail('Advice stands below its label.'))[lang] = words.join(' ');
    else if (words.length > 0) fail('Expected a label alone, or a text after "de:" or "en:".');
    else advice[heading].set(key, (current = { de: '', en: '' }));
  }
  return advice as Record<Task, Map<string, Wording>>;
}
