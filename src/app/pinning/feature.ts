import type { Feature } from '../announcement.ts';
import OpenPanel from './OpenPanel.svelte';
import Pins from './Pins.svelte';

export default {
  order: 41,
  slots: { afterVerdict: OpenPanel, belowInput: Pins },
  // The panel can be opened from every view.
  notice: () => import('./Panels.svelte'),
} satisfies Feature;
