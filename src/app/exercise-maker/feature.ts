import type { Feature } from '../announcement.ts';

export default {
  order: 15,
  view: {
    name: 'homework',
    label: { en: 'Homework', de: 'Aufgaben' },
    load: () => import('./HomeworkView.svelte'),
    modes: ['school'],
  },
} satisfies Feature;
