import type { ComponentProps } from 'svelte';
import type { TreeNeighbour } from '../announcement.ts';
import Fetched from './Fetched.svelte';

/** A pane whose code is no part of the first download. */
export function fetched(load: ComponentProps<typeof Fetched>['load']): TreeNeighbour {
  return (internals, props) => Fetched(internals, { load, props });
}
