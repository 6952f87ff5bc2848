import { LIMITS } from '../../exercises/exercise.ts';
import { attempt, type Formats } from '../../exercises/formats.ts';
import type { Trouble } from '../../strings/packed.ts';

/** An exercise and its results, packed. */
export interface Gathered {
  readonly x: string | undefined;
  readonly results: readonly string[];
}

export interface Refusal {
  /** Which of the pasted links, from 1. */
  readonly link: number;
  readonly why: Trouble | 'other' | 'twice' | 'many';
}

/** Adds the result links that a text has. The first sound one decides the exercise, unless there is one already. */
export function gather(
  formats: Formats,
  before: Gathered,
  text: string,
): Gathered & { links: number; refusals: Refusal[] } {
  // Links may follow each other without a space, and a mail may have escaped their ampersands.
  const links = text
    .replaceAll('&amp;', '&')
    .split('#')
    .slice(1)
    .map((rest) => new URLSearchParams(rest.split(/[\s<>"]/)[0]))
    .filter((link) => link.get('view') === 'results' || link.has('r'));
  let { x } = before;
  const results = [...before.results];
  const refusals: Refusal[] = [];
  links.forEach((link, at) => {
    const own = link.get('x') ?? '';
    for (const result of (link.get('r') ?? '').split(',').slice(0, LIMITS.results)) {
      const { trouble } = attempt(() => formats.readProgress(formats.readExercise(own), result));
      const known = results.includes(result) ? 'twice' : results.length >= LIMITS.results ? 'many' : undefined;
      const why = trouble ?? (own === (x ??= own) ? known : 'other');
      if (!why) results.push(result);
      else if (refusals.at(-1)?.link !== at + 1) refusals.push({ link: at + 1, why });
    }
  });
  return { x, results, links: links.length, refusals };
}
