import type { Feature } from '../announcement.ts';
import FieldTable from './FieldTable.svelte';
import { drawFields } from './picture.ts';

export default {
  order: 50,
  pane: {
    name: 'fields',
    label: { en: 'Fields', de: 'Felder' },
    modes: { school: 'offered', linguistics: 'offered' },
    side: 'aboveTrees',
    component: FieldTable,
    // One table holds both sentences.
    picture: (sentence, exported) => (sentence === exported[0] ? drawFields(exported) : undefined),
  },
} satisfies Feature;
