// What the scripts of a package hand each other. They are classic scripts, which also run from a folder on a disk.
import type { Host } from '../../exercise-player/host.ts';
import type { Locale } from '../../exercise-player/speech.ts';

export interface Contents {
  /** The exercise, packed. */
  readonly x: string;
  readonly site: string;
  readonly locale: Locale;
  /** Only for a rewriting. Its binaries are in base 64. */
  readonly grammar?: { readonly files: Record<string, string>; readonly binaries: Record<string, string> };
  /** parser.js adds it. */
  judge?: Host['judge'];
}

export const GLOBAL = 'satzklammer';

export const contents = (): Contents => (globalThis as unknown as Record<string, Contents>)[GLOBAL];
