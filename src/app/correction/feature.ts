import type { Feature } from '../announcement.ts';
import { checker } from './checker.svelte.ts';
import Checking from './Checking.svelte';
import Findings from './Findings.svelte';

export default {
  order: 12,
  checks: () => checker.state === 'loading' || checker.state === 'ready',
  slots: { afterVerdict: Checking, aboveTrees: Findings },
} satisfies Feature;
