import type { Feature } from '../announcement.ts';
import Dependencies from './Dependencies.svelte';
import { diagramOf } from './diagram.ts';

export default {
  order: 60,
  pane: {
    name: 'arcs',
    label: { en: 'Dependencies', de: 'Dependenzen' },
    modes: { linguistics: 'offered' },
    side: 'belowTrees',
    component: Dependencies,
    picture: ({ parse, analysis }) => parse && analysis && diagramOf(parse, analysis).then(({ drawing }) => drawing),
  },
} satisfies Feature;
