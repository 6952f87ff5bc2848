import { toBrackets } from './brackets.ts';
import { refusalToConllu, toConllu } from './conllu.ts';
import type { Drawing } from '../drawing/drawing.ts';
import { figureOf, type Figure, printable, type TreeKind } from '../drawing/figure.ts';
import { FOREST_END, FOREST_START, toForest } from './forest.ts';
import { refusalToJson, toJson } from './json.ts';
import { NOTATIONS } from './notations.ts';
import { toOutline } from './outline.ts';
import { toSchool } from './school.ts';
import { drawTrees } from './svg.ts';
import type { Language } from '../language.ts';
import { layoutTree } from '../drawing/tree-layout.ts';
import type { Parse } from '../trees/analysis.ts';
import { tagsetOf } from '../universal/sentence.ts';

/** Text to print at once, or a row of the one picture that is printed at the end. */
export type Output = string | readonly Drawing[];

/** A format of the command `parse`. It writes the best analysis; `id` counts the sentences from 1. */
interface Writer {
  readonly start?: string;
  readonly end?: string;
  /** The attributes that it reads of phrases, if it can do without the others. */
  reads?(language: Language): readonly string[];
  write(language: Language, parse: Parse, id: number): Output;
  /** What takes the place of a sentence that was refused. */
  refuse(text: string, reason: string, id: number): Output;
}

const flattened = ({ topology }: Language, parse: Parse): Figure =>
  figureOf(parse, parse.analyses[0], 'flattened', { topology });
const excerpt = (text: string): string => `${[...printable(text.slice(0, 200)).trim()].slice(0, 40).join('')} …`;
const refused = (text: string): Figure => ({ root: { label: 'REFUSED', leaf: { text: excerpt(text) } } });

const outline = (kind: TreeKind): Writer => ({
  write: (language, parse, id) => (id > 1 ? '\n' : '') + toOutline(parse, kind, () => language.glossary),
  refuse: (text, reason, id) => `${id > 1 ? '\n' : ''}${excerpt(text)}\nREFUSED  ${printable(reason)}\n`,
});

const bracketed = (line: (figure: Figure) => string): Writer => ({
  write: (language, parse) => `${line(flattened(language, parse))}\n`,
  refuse: (text) => `${line(refused(text))}\n`,
});

export const WRITERS: Readonly<Record<string, Writer>> = {
  tree: outline('flattened'),
  derivation: outline('derivation'),
  school: { ...outline('flattened'), write: (language, parse, id) => (id > 1 ? '\n' : '') + toSchool(language, parse) },
  conllu: {
    reads: (language) => tagsetOf(language).reads,
    write: (language, parse, id) => toConllu(language, parse, parse.analyses[0], id),
    refuse: refusalToConllu,
  },
  json: { write: (_, parse) => toJson(parse), refuse: refusalToJson },
  brackets: bracketed(toBrackets),
  rsyntaxtree: bracketed(NOTATIONS.rsyntaxtree),
  jssyntaxtree: bracketed(NOTATIONS.jssyntaxtree),
  nltk: bracketed(NOTATIONS.nltk),
  forest: {
    start: FOREST_START,
    end: FOREST_END,
    write: (language, parse) => toForest(flattened(language, parse)),
    refuse: (text) => toForest(refused(text)),
  },
  svg: {
    write: ({ topology }, parse) => drawTrees(parse, parse.analyses[0], { topology }),
    refuse: (text) => [layoutTree(refused(text))],
  },
};
