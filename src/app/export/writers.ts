import type { Figure } from '../../drawing/figure.ts';
import { toBrackets } from '../../formats/brackets.ts';
import { FOREST_END, FOREST_START, toForest } from '../../formats/forest.ts';
import { toJson } from '../../formats/json.ts';
import { NOTATIONS } from '../../formats/notations.ts';
import { annotator } from '../annotation/annotator.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import { figuresOf } from '../sentences/plates.ts';
import type { Format } from './formats.ts';
import { pngOf, svgOf } from './picture.ts';

type Write = (sentences: readonly Sentence[]) => string | Promise<string | Blob>;

const figures = (sentences: readonly Sentence[]): Figure[] => sentences.flatMap(figuresOf).map(({ figure }) => figure);

function lines(write: (figure: Figure) => string): Write {
  return (sentences) => `${figures(sentences).map(write).join('\n')}\n`;
}

export const WRITERS: Readonly<Record<Format['name'], Write>> = {
  svg: svgOf,
  png: async (sentences) => pngOf(await svgOf(sentences)),
  brackets: lines(toBrackets),
  rsyntaxtree: lines(NOTATIONS.rsyntaxtree),
  jssyntaxtree: lines(NOTATIONS.jssyntaxtree),
  nltk: lines(NOTATIONS.nltk),
  forest: (sentences) => FOREST_START + figures(sentences).map(toForest).join('') + FOREST_END,
  conllu: async (sentences) => {
    const blocks = sentences.map(({ parse, analysis }, index) => annotator.conllu(parse!, analysis!, index + 1));
    return (await Promise.all(blocks)).join('');
  },
  json: (sentences) => sentences.map(({ parse, analysis }) => toJson({ ...parse!, analyses: [analysis!] })).join(''),
};
