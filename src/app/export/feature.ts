import type { Feature } from '../announcement.ts';
import Export from './Export.svelte';

export default {
  order: 130,
  slots: { menu: Export },
} satisfies Feature;
