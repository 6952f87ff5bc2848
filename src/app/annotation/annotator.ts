import { engine } from '../engine/engine.svelte.ts';

/** An analysis in the terms of Universal Dependencies. */
export const annotator = engine.service<typeof import('./service.ts')>('annotation');
