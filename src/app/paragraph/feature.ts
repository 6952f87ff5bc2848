import type { Feature } from '../announcement.ts';
import OpenFile from './OpenFile.svelte';
import Paragraph from './Paragraph.svelte';

export default {
  order: 30,
  slots: { tool: OpenFile, belowInput: Paragraph },
} satisfies Feature;
