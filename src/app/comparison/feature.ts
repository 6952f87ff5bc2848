import type { Feature } from '../announcement.ts';
import { comparison } from './comparison.svelte.ts';
import Contrast from './Contrast.svelte';
import Fork from './Fork.svelte';
import SharedRules from './SharedRules.svelte';

export default {
  order: 80,
  pane: {
    name: 'rules',
    label: { en: 'Shared rules', de: 'Gemeinsame Regeln' },
    modes: { linguistics: 'offered' },
    side: 'aboveTrees',
    component: SharedRules,
  },
  slots: { note: Fork, belowInput: Contrast },
  accented: (sentence) => comparison.differing(sentence),
  shaded: (sentence) => comparison.shared(sentence),
} satisfies Feature;
