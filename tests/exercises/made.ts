import { readFileSync } from 'node:fs';
import { loadLanguage } from '../../src/cli/load.ts';
import { itemOf, type Revision } from '../../src/exercises/compose.ts';
import { draftOf } from '../../src/exercises/draft.ts';
import type { Exercise, Item, Mark, Task } from '../../src/exercises/exercise.ts';
import { Formats } from '../../src/exercises/formats.ts';
import { offersOf } from '../../src/exercises/labels.ts';
import { quote } from '../../src/exercises/words.ts';

export const german = loadLanguage({ grammar: 'de' });
export const formats = new Formats(readFileSync('src/app/exercise-player/phrases-1.txt', 'utf8'));

interface Options {
  /** By default the usual ones. */
  labels?: string[];
  pins?: string[];
  revision?: Revision;
}

export function drafted(task: Task, sentence: string, { labels = [], pins }: Options = {}) {
  const parse = german.parse(sentence, { analyses: 10, pins });
  return draftOf(german, parse, parse.analyses[0], task, labels[0]);
}

export function made(task: Task, sentences: string | string[], options: Options = {}): Exercise {
  const labels = offersOf(german, task)
    .filter(({ name, usual }) => options.labels?.includes(name) ?? usual)
    .map(({ name, title, about, facet }) => ({ name, title, about, facet }));
  const items = [sentences]
    .flat()
    .flatMap((one) => itemOf({ task, labels }, drafted(task, one, options), options.revision) ?? []);
  return { task, title: '', lang: 'de', labels, items };
}

/** "Am Montag=adverbial | räumt … auf=predicate" */
export function keyOf({ words, keys }: Item, index = 0): string {
  return keys[index]
    .map(({ tokens, labels, optional }) => `${quote(words, tokens)}=${labels.join('/')}${optional ? '?' : ''}`)
    .join(' | ');
}

/** Reads the same notation. A word that comes twice is the first. */
export function marks({ words }: Pick<Item, 'words'>, written: string): Mark[] {
  const indexOf = (word: string) => {
    const at = words.findIndex((other) => other.trim() === word);
    if (at < 0) throw new Error(`"${word}" is not in the sentence.`);
    return at;
  };
  return written
    .split(' | ')
    .filter(Boolean)
    .map((mark) => mark.split('='))
    .map(([text, label]) => ({ label, tokens: text.replaceAll('… ', '').split(' ').map(indexOf) }));
}
