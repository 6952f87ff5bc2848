import type { Feature } from '../announcement.ts';
import { school } from '../school/school.svelte.ts';

export default {
  order: 42,
  pane: {
    name: 'parts',
    label: { en: 'Satzglieder', de: 'Satzglieder' },
    modes: { school: 'shown' },
    available: () => school.available,
    side: 'aboveTrees',
    component: { load: () => import('./Parts.svelte') },
    picture: async (sentence) => (await import('./picture.ts')).drawParts(sentence),
  },
} satisfies Feature;
