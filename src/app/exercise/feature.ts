import type { Feature } from '../announcement.ts';
import { workspace } from '../workspace.svelte.ts';

export default {
  order: 16,
  view: {
    name: 'exercise',
    label: { en: 'Exercise', de: 'Übung' },
    load: () => import('./ExerciseView.svelte'),
    modes: [],
    selfContained: () => !!workspace.link.get('x') && workspace.link.get('task') !== 'rephrase',
  },
} satisfies Feature;
