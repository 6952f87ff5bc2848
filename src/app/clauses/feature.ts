import type { Feature } from '../announcement.ts';
import { school } from '../school/school.svelte.ts';

export default {
  order: 44,
  pane: {
    name: 'clauses',
    label: { en: 'Clauses', de: 'Satzgefüge' },
    modes: { school: 'offered' },
    available: () => school.available,
    side: 'aboveTrees',
    component: { load: () => import('./Clauses.svelte') },
    picture: async (sentence) => (await import('./stairs.ts')).drawStairs(sentence),
  },
} satisfies Feature;
