import { TREES, workspace } from '../workspace.svelte.ts';
import type { t } from './messages.ts';

export interface Format {
  readonly name: keyof typeof t.formats;
  readonly extension: string;
  /** The clipboard takes everything but a PNG as text. */
  readonly type: string;
  /** The panes of which one must be shown, if the format writes what is shown. */
  readonly needs?: () => readonly string[];
}

const trees = (): readonly string[] => TREES;
const drawings = (): string[] => [
  ...TREES,
  ...workspace.addedPanes.flatMap(({ name, picture }) => (picture ? name : [])),
];

/** They share one row of the menu. */
export const BRACKETINGS: readonly Format[] = (['brackets', 'rsyntaxtree', 'jssyntaxtree', 'nltk'] as const).map(
  (name) => ({ name, extension: 'txt', type: 'text/plain', needs: trees }),
);

export const FORMATS: readonly Format[] = [
  { name: 'svg', extension: 'svg', type: 'image/svg+xml', needs: drawings },
  { name: 'png', extension: 'png', type: 'image/png', needs: drawings },
  BRACKETINGS[0],
  { name: 'forest', extension: 'tex', type: 'application/x-tex', needs: trees },
  { name: 'conllu', extension: 'conllu', type: 'text/plain' },
  { name: 'json', extension: 'jsonl', type: 'application/jsonl' },
];
