import { follow } from '../exercise-player/speech.ts';
import type { Exercise } from '../../exercises/exercise.ts';
import { writeFragment } from '../link/fragment.ts';
import { DEFAULT_GRAMMAR, workspace } from '../workspace.svelte.ts';

// Every view of exercises imports this.
follow(() => workspace.locale);

export const site = (): string => location.href.split('#')[0];

/** An empty `s` keeps the opening example out of the address. */
function linkTo(parameters: Readonly<Record<string, string>>): string {
  return site() + writeFragment(Object.entries({ ...parameters, mode: 'school', s: '' }));
}

export function exerciseLink({ task, lang }: Exercise, x: string): string {
  return linkTo({ view: 'exercise', task, ...(lang !== DEFAULT_GRAMMAR && { g: lang }), x });
}

export function resultLink(x: string, r: string): string {
  return linkTo({ view: 'results', x, r });
}
