import type { Feature } from '../announcement.ts';

export default {
  order: 20,
  view: {
    name: 'grammar',
    label: { en: 'Grammar', de: 'Grammatik' },
    load: () => import('./GrammarView.svelte'),
    modes: ['linguistics'],
  },
  // Edits hold on every view, and it is their notice that brings them in.
  notice: () => import('./EditsNotice.svelte'),
} satisfies Feature;
