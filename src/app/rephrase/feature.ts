import type { Feature } from '../announcement.ts';
import CompareAs from './CompareAs.svelte';
import { rephrasing } from './rephrasing.svelte.ts';
import RephrasingRemark from './RephrasingRemark.svelte';

export default {
  order: 70,
  slots: { beforeVerdict: CompareAs, aboveTrees: RephrasingRemark },
  writer: rephrasing,
} satisfies Feature;
