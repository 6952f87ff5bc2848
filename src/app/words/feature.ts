import type { Feature } from '../announcement.ts';

export default {
  order: 10,
  view: { name: 'words', label: { en: 'Words', de: 'Wörter' }, load: () => import('./WordsView.svelte') },
} satisfies Feature;
