import {
  AlignmentType,
  Document,
  HeadingLevel,
  type ISectionOptions,
  LeaderType,
  LevelFormat,
  Packer,
  Paragraph,
  Tab,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  TabStopType,
  TextRun,
  WidthType,
} from 'docx';
import type { Exercise } from '../../exercises/exercise.ts';
import { locale } from '../exercise-player/speech.ts';
import { plainText } from './plain-text.ts';
import { type Block, type Grid, type Page, pagesOf } from './sheet.ts';

/** Lengths are in twentieths of a point, and sizes of type in halves. The page is A4. */
const MARGIN = 1134;
const WIDTH = 11906 - 2 * MARGIN;
const INDENT = 480;

const run = (text: string): TextRun => new TextRun(plainText(text));
const ruleTo = (position: number) => ({ type: TabStopType.RIGHT, position, leader: LeaderType.UNDERSCORE }) as const;
const tab = (): TextRun => new TextRun({ children: [new Tab()] });

function tableOf({ head, rows }: Grid): Table {
  const width = Math.floor((WIDTH - INDENT) / head.length);
  const rowOf = (cells: readonly string[], at: number): TableRow =>
    new TableRow({
      cantSplit: true,
      height: cells.includes('') ? { value: 640, rule: 'atLeast' } : undefined,
      children: cells.map(
        (cell) =>
          new TableCell({
            width: { size: width, type: WidthType.DXA },
            shading: at === 0 ? { fill: 'F1EDE4' } : undefined,
            children: [new Paragraph({ style: 'Cell', keepNext: at < rows.length, children: [run(cell)] })],
          }),
      ),
    });
  return new Table({
    layout: TableLayoutType.FIXED,
    indent: { size: INDENT, type: WidthType.DXA },
    width: { size: width * head.length, type: WidthType.DXA },
    columnWidths: head.map(() => width),
    rows: [head, ...rows].map(rowOf),
  });
}

function blockOf({ sentence, spaced, grids, lines }: Block, instance: number, lang: string): (Paragraph | Table)[] {
  const opening = new Paragraph({
    style: spaced ? 'Spaced' : 'Sentence',
    numbering: { reference: 'sentences', level: 0, instance },
    keepNext: grids.length + lines.length > 0,
    children: sentence.map(
      ({ text, underlined }) =>
        new TextRun({ text: plainText(text), underline: underlined ? {} : undefined, language: { value: lang } }),
    ),
  });
  // Two tables with nothing between them would become one.
  const tables = grids.flatMap((grid, at) => [...(at > 0 ? [new Paragraph({ style: 'Gap' })] : []), tableOf(grid)]);
  const written = lines.map((line) =>
    line
      ? new Paragraph({ indent: { left: INDENT }, children: [run(line)] })
      : new Paragraph({
          indent: { left: INDENT },
          spacing: { before: 260 },
          tabStops: [ruleTo(WIDTH)],
          children: [tab()],
        }),
  );
  return [opening, ...tables, ...written];
}

/** A section begins on a new page. */
function sectionOf({ title, blanks, paragraphs, blocks }: Page, instance: number, lang: string): ISectionOptions {
  const top = new Paragraph({
    spacing: { after: 320 },
    tabStops: [ruleTo(Math.round(0.62 * WIDTH)), ruleTo(WIDTH)],
    children: blanks.flatMap((blank, at) => [run(`${at > 0 ? '   ' : ''}${blank}: `), tab()]),
  });
  return {
    properties: { page: { margin: { top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN } } },
    children: [
      ...(blanks.length > 0 ? [top] : []),
      new Paragraph({ heading: HeadingLevel.HEADING_1, children: [run(title)] }),
      ...paragraphs.map((paragraph) => new Paragraph({ spacing: { after: 80 }, children: [run(paragraph)] })),
      ...blocks.flatMap((block) => blockOf(block, instance, lang)),
    ],
  };
}

/** The worksheet with its key, to edit. Its looks are in styles, and its numbers are a list's. */
export function wordFile(exercise: Exercise): Promise<Blob> {
  const pages = pagesOf(exercise);
  const serif = { font: 'Cambria', size: 27 };
  const numbers = { paragraph: { indent: { left: INDENT, hanging: INDENT } } };
  return Packer.toBlob(
    new Document({
      title: plainText(pages[0].title),
      creator: 'Satzklammer',
      lastModifiedBy: 'Satzklammer',
      styles: {
        default: {
          document: { run: { font: 'Calibri', size: 22, language: { value: locale() } } },
          heading1: { run: { font: 'Cambria', size: 38, color: '000000' }, paragraph: { spacing: { after: 140 } } },
        },
        paragraphStyles: [
          {
            id: 'Sentence',
            name: 'Sentence',
            run: serif,
            paragraph: { keepLines: true, spacing: { before: 300, after: 100, line: 300 } },
          },
          {
            id: 'Spaced',
            name: 'Spaced sentence',
            basedOn: 'Sentence',
            run: { characterSpacing: 16 },
            paragraph: { spacing: { before: 120, after: 120, line: 720 } },
          },
          {
            id: 'Cell',
            name: 'Cell',
            run: { size: 20 },
            paragraph: { alignment: AlignmentType.CENTER, spacing: { before: 40, after: 40 } },
          },
          { id: 'Gap', name: 'Gap', run: { size: 8 }, paragraph: { keepNext: true } },
        ],
      },
      numbering: {
        config: [
          { reference: 'sentences', levels: [{ level: 0, format: LevelFormat.DECIMAL, text: '%1.', style: numbers }] },
        ],
      },
      sections: pages.map((page, at) => sectionOf(page, at, exercise.lang)),
    }),
  );
}
