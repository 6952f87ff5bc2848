import type { Exercise } from '../../exercises/exercise.ts';
import { headingOf } from '../exercise-player/notes.ts';

export function fileName(exercise: Exercise, extension: string): string {
  const words = headingOf(exercise).match(/[\p{L}\p{N}]+/gu) ?? ['satzklammer'];
  return `${words.join('-').slice(0, 60)}.${extension}`;
}
