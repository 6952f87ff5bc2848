import type { Feature } from '../announcement.ts';
import Checking from './Checking.svelte';
import Findings from './Findings.svelte';

export default {
  order: 12,
  slots: { afterVerdict: Checking, aboveTrees: Findings },
} satisfies Feature;
