import type { Feature } from '../announcement.ts';
import { school } from '../school/school.svelte.ts';

export default {
  order: 46,
  pane: {
    name: 'classes',
    label: { en: 'Word classes', de: 'Wortarten' },
    modes: { school: 'offered' },
    available: () => school.available,
    side: 'aboveTrees',
    component: { load: () => import('./WordClasses.svelte') },
    picture: async (sentence) => (await import('./cells.ts')).drawClasses(sentence),
  },
} satisfies Feature;
