import type { Feature } from '../announcement.ts';

export default {
  order: 17,
  view: {
    name: 'results',
    label: { en: 'Results', de: 'Ergebnisse' },
    load: () => import('./ResultsView.svelte'),
    modes: [],
    selfContained: () => true,
  },
} satisfies Feature;
