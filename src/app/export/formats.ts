import type { Figure } from '../../drawing/figure.ts';
import { toBrackets } from '../../formats/brackets.ts';
import { FOREST_END, FOREST_START, toForest } from '../../formats/forest.ts';
import { toJson } from '../../formats/json.ts';
import { annotator } from '../annotation/annotator.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import { figuresOf } from '../sentences/plates.ts';
import { TREES, workspace } from '../workspace.svelte.ts';
import type { t } from './messages.ts';
import { pngOf, svgOf } from './picture.ts';

export interface Format {
  readonly name: keyof typeof t.formats;
  readonly extension: string;
  /** The clipboard takes everything but a PNG as text. */
  readonly type: string;
  /** The panes of which one must be shown, if the format writes what is shown. */
  readonly needs?: () => readonly string[];
  readonly write: (sentences: readonly Sentence[]) => string | Promise<string | Blob>;
}

const trees = (): readonly string[] => TREES;
const drawings = (): string[] => [
  ...TREES,
  ...workspace.addedPanes.flatMap(({ name, picture }) => (picture ? name : [])),
];

const figures = (sentences: readonly Sentence[]): Figure[] => sentences.flatMap(figuresOf).map(({ figure }) => figure);

export const FORMATS: readonly Format[] = [
  { name: 'svg', extension: 'svg', type: 'image/svg+xml', needs: drawings, write: svgOf },
  {
    name: 'png',
    extension: 'png',
    type: 'image/png',
    needs: drawings,
    write: async (sentences) => pngOf(await svgOf(sentences)),
  },
  {
    name: 'brackets',
    extension: 'txt',
    type: 'text/plain',
    needs: trees,
    write: (sentences) =>
      figures(sentences)
        .map((figure) => `${toBrackets(figure)}\n`)
        .join(''),
  },
  {
    name: 'forest',
    extension: 'tex',
    type: 'application/x-tex',
    needs: trees,
    write: (sentences) => FOREST_START + figures(sentences).map(toForest).join('') + FOREST_END,
  },
  {
    name: 'conllu',
    extension: 'conllu',
    type: 'text/plain',
    write: async (sentences) => {
      const blocks = sentences.map(({ parse, analysis }, index) => annotator.conllu(parse!, analysis!, index + 1));
      return (await Promise.all(blocks)).join('');
    },
  },
  {
    name: 'json',
    extension: 'jsonl',
    type: 'application/jsonl',
    write: (sentences) => sentences.map(({ parse, analysis }) => toJson({ ...parse!, analyses: [analysis!] })).join(''),
  },
];
