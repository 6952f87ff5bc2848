import * as v from 'valibot';
import type { Exercise } from '../../exercises/exercise.ts';
import { attempt } from '../../exercises/formats.ts';
import type { Progress } from '../../exercises/progress.ts';
import type { Trouble } from '../../strings/packed.ts';
import { formats } from '../exercise-player/formats.ts';

const KEY = 'satzklammer.exercises';
const VERSION = 1;
/** The progress of so many exercises is kept, the last worked on first. */
const KEPT = 30;

const STORE = v.object({ version: v.literal(VERSION), exercises: v.array(v.tuple([v.string(), v.string()])) });

function stored(): { exercises: [id: string, progress: string][]; trouble?: Trouble } {
  try {
    const text = localStorage.getItem(KEY);
    const store = text === null ? { version: VERSION, exercises: [] } : JSON.parse(text);
    return store?.version > VERSION ? { exercises: [], trouble: 'newer' } : v.parse(STORE, store);
  } catch (error) {
    // Where storage is blocked, there was nothing to lose.
    return { exercises: [], trouble: error instanceof DOMException ? undefined : 'damaged' };
  }
}

export function loadProgress(id: string, exercise: Exercise): { value?: Progress; trouble?: Trouble } {
  const { exercises, trouble } = stored();
  const packed = exercises.find(([other]) => other === id)?.[1];
  return packed === undefined ? { trouble } : attempt(() => formats.readProgress(exercise, packed));
}

/** Whether it worked. What a newer version has stored is left alone. */
export function saveProgress(id: string, packed: string): boolean {
  const { exercises, trouble } = stored();
  if (trouble === 'newer') return false;
  try {
    const all = [[id, packed], ...exercises.filter(([other]) => other !== id)].slice(0, KEPT);
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, exercises: all }));
    return true;
  } catch {
    return false;
  }
}
