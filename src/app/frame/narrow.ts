import { MediaQuery } from 'svelte/reactivity';

/** Whether the window is as narrow as a phone's. */
export const narrow = new MediaQuery('max-width: 44rem');
