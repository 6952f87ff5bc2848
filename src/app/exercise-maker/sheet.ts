// A worksheet and its key, as both the printed page and the Word file set them.
import { type Exercise, type Item, labelOf, MANNERS, marksOf, type Question } from '../../exercises/exercise.ts';
import { fieldRows } from '../../exercises/field-rows.ts';
import { isWord, punctuated, quote, same } from '../../exercises/words.ts';
import { t as player } from '../exercise-player/messages.ts';
import { headingOf, orderOf, solutionOf } from '../exercise-player/notes.ts';
import { said } from '../exercise-player/speech.ts';
import { t } from './messages.ts';

export interface Run {
  readonly text: string;
  readonly underlined?: boolean;
}

export interface Grid {
  readonly head: readonly string[];
  /** An empty cell is to be filled in. */
  readonly rows: readonly (readonly string[])[];
}

export interface Block {
  readonly sentence: readonly Run[];
  /** The pupil writes between its lines. */
  readonly spaced?: boolean;
  readonly grids: readonly Grid[];
  /** An empty one is to be written on. */
  readonly lines: readonly string[];
}

export interface Page {
  readonly title: string;
  /** What the pupil fills in at the top. */
  readonly blanks: readonly string[];
  readonly paragraphs: readonly string[];
  readonly blocks: readonly Block[];
}

/** About what a line of handwriting holds. */
const LETTERS = 55;

/** Words above their names, in rows as wide as the page. */
function gridsOf(exercise: Exercise, { words }: Item, key: readonly Question[], solved: boolean): Grid[] {
  const spans = key.filter((question) => key.find(({ tokens }) => same(tokens, question.tokens)) === question);
  const answerTo = ({ tokens }: Question): string => {
    const own = key.filter((question) => same(question.tokens, tokens));
    return solved ? own.map((question) => solutionOf(exercise, question)).join(', ') : '';
  };
  const most = { classes: 6, tenses: 3, clauses: 3 }[exercise.task as string] ?? 5;
  const count = Math.ceil(spans.length / most);
  const width = Math.ceil(spans.length / count);
  return Array.from({ length: count }, (_, at) => spans.slice(at * width, (at + 1) * width)).map((own) => ({
    head: own.map(({ tokens }) => quote(words, tokens)),
    rows: [own.map(answerTo)],
  }));
}

function blockOf(exercise: Exercise, item: Item, solved: boolean): Block {
  const { words, keys, texts } = item;
  const manner = MANNERS[exercise.task];
  const asked = manner === 'name' ? keys[0].flatMap(({ tokens }) => tokens) : [];
  const together = (at: number): boolean =>
    keys[0].some(({ tokens }) => tokens.includes(at) && tokens.includes(at + 1));
  const sentence = words.flatMap((word, at): Run[] => {
    if (!asked.includes(at) || !isWord(word)) return [{ text: word }];
    return together(at) || !word.endsWith(' ')
      ? [{ text: word, underlined: true }]
      : [{ text: word.trim(), underlined: true }, { text: ' ' }];
  });
  const block = { sentence, grids: [], lines: [] };
  const also = (at: number): string => (at > 0 ? `${player.alsoRight}: ` : '');
  switch (manner) {
    case 'punctuate':
      return solved ? { ...block, sentence: [{ text: punctuated(words, keys[0]) }] } : block;
    case 'write': {
      const blank = Array<string>(Math.ceil(texts[0].length / LETTERS)).fill('');
      return { ...block, lines: solved ? texts.map((text, at) => also(at) + text) : blank };
    }
    case 'sort': {
      const gridOf = (key: readonly Question[]): Grid => ({
        head: exercise.labels.map(({ title }) => said(title)),
        rows: fieldRows(exercise, marksOf(key)).map((row) =>
          row.map((tokens) => (solved ? quote(words, tokens) || '–' : '')),
        ),
      });
      const seconds = keys[0].filter(({ labels }) => solved && labels.length > 1);
      const lines = seconds.map((one) => `${quote(words, one.tokens)}: ${solutionOf(exercise, one)}`);
      return { ...block, grids: (solved ? keys : [keys[0]]).map(gridOf), lines };
    }
    default: {
      if (!solved && manner === 'mark') return { ...block, spaced: true };
      const written = (key: readonly Question[]): string =>
        key.map((one) => `${quote(words, one.tokens)} (${solutionOf(exercise, one)})`).join(' | ');
      const lines = solved ? keys.slice(1).map((key) => also(1) + written(key)) : [];
      return { ...block, grids: gridsOf(exercise, item, keys[0], solved), lines };
    }
  }
}

/** The worksheet, and its key. */
export function pagesOf(exercise: Exercise): [Page, Page] {
  const { task, items, labels } = exercise;
  const facets = ['mark', 'name'].includes(MANNERS[task]) ? [...new Set(labels.map(({ facet }) => facet))] : [];
  const asked = (facet: string | undefined): boolean =>
    items.some(({ keys }) => keys[0].some((question) => labelOf(exercise, question.labels[0])?.facet === facet));
  const banks = facets
    .filter(asked)
    .map((facet) => labels.flatMap((label) => (label.facet === facet ? said(label.title) : [])).join(' · '));
  const blocks = (solved: boolean): Block[] => items.map((item) => blockOf(exercise, item, solved));
  const title = headingOf(exercise);
  return [
    { title, blanks: [t.name, t.date], paragraphs: [orderOf(exercise), ...banks], blocks: blocks(false) },
    { title: `${player.solution}: ${title}`, blanks: [], paragraphs: [], blocks: blocks(true) },
  ];
}
