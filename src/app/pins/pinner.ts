import { engine } from '../engine/engine.svelte.ts';

export const pinner = engine.service<typeof import('./service.ts')>('pins');
