import type { Feature } from '../announcement.ts';
import Analyses from './Analyses.svelte';
import Pager from './Pager.svelte';

export default {
  order: 40,
  slots: { afterVerdict: Pager, belowInput: Analyses },
} satisfies Feature;
