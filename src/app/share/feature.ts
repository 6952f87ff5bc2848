import type { Feature } from '../announcement.ts';
import Share from './Share.svelte';

export default {
  order: 120,
  slots: { menu: Share },
} satisfies Feature;
