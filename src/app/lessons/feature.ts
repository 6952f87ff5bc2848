import type { Feature } from '../announcement.ts';
import LessonBar from './LessonBar.svelte';
import LessonMenu from './LessonMenu.svelte';

export default {
  order: 110,
  slots: { menu: LessonMenu, banner: LessonBar },
} satisfies Feature;
