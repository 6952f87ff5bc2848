import type { Feature } from '../announcement.ts';
import Inspector from './Inspector.svelte';

export default {
  order: 100,
  slots: { selection: Inspector },
} satisfies Feature;
