import italic from '@fontsource/source-serif-4/files/source-serif-4-latin-400-italic.woff2?url';
import normal from '@fontsource/source-serif-4/files/source-serif-4-latin-400-normal.woff2?url';
import type { Drawing } from '../../drawing/drawing.ts';
import { layoutLegend } from '../../drawing/legend.ts';
import { toSvg } from '../../formats/svg.ts';
import type { Side } from '../announcement.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import { t as words } from '../sentences/messages.ts';
import { listPlates, stackedPlates, treePlates } from '../sentences/plates.ts';
import { DEFAULT_GRAMMAR, workspace } from '../workspace.svelte.ts';
import { t } from './messages.ts';

/** Sharp on a projector. */
const PNG_SCALE = 3;
/** The largest canvas that every browser gives. */
const [MOST_PIXELS, LONGEST_SIDE] = [16_000_000, 16_000];
/** A row that is wider than this would be too small on a slide, so its trees go one below the other. */
const WIDEST_ROW = 2000;

async function fontFace(style: string, url: string): Promise<string> {
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
  const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `@font-face{font-family:'Source Serif 4';font-style:${style};src:url(data:font/woff2;base64,${data})}`;
}

function treeRows(sentence: Sentence): Drawing[][] {
  const trees = (abreast: boolean): Drawing[] =>
    (abreast ? treePlates(sentence) : stackedPlates(treePlates(sentence))).map(({ drawing }) => drawing);
  const abreast = workspace.listed ? listPlates(sentence).map(({ drawing }) => drawing) : trees(true);
  const wide = !workspace.listed && abreast.reduce((sum, { width }) => sum + width, 0) > WIDEST_ROW;
  return wide ? trees(false).map((tree) => [tree]) : [abreast];
}

async function rowsOf(sentence: Sentence, exported: readonly Sentence[]): Promise<Drawing[][]> {
  const paneRows = async (wanted: Side): Promise<Drawing[][]> => {
    const panes = workspace.addedPanes.filter(({ name, side }) => side === wanted && workspace.panes.includes(name));
    const drawings = await Promise.all(panes.map(({ picture }) => picture?.(sentence, exported)));
    return drawings.map((drawing) => (drawing ? [drawing] : []));
  };
  const rows = await Promise.all([paneRows('aboveTrees'), treeRows(sentence), paneRows('belowTrees')]);
  return rows.flat().filter((row) => row.length > 0);
}

/** What the page says around the picture, and a reader of the picture alone would miss. */
function legendRows(): Drawing[][] {
  const { panes, grammarName, locale } = workspace;
  const language = new Intl.DisplayNames(locale, { type: 'language' }).of(grammarName)!;
  const lines = [
    ...(panes.includes('flattened') ? [words.star] : []),
    ...(grammarName === DEFAULT_GRAMMAR ? [] : [t.grammar(language)]),
  ];
  return lines.length > 0 ? [[layoutLegend(lines)]] : [];
}

/** What is shown of the sentences, with the typeface inside. */
export async function svgOf(sentences: readonly Sentence[]): Promise<string> {
  const drawings = (await Promise.all(sentences.map((sentence) => rowsOf(sentence, sentences)))).flat();
  const title = sentences.map(({ parse }) => parse?.text).join(' ');
  const fonts = await Promise.all([fontFace('normal', normal), fontFace('italic', italic)]);
  return toSvg([...drawings, ...legendRows()], title, fonts.join(''));
}

export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    const { width, height } = image;
    const scale = Math.min(
      PNG_SCALE,
      Math.sqrt(MOST_PIXELS / (width * height)),
      LONGEST_SIDE / Math.max(width, height),
    );
    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = [Math.floor(width * scale), Math.floor(height * scale)];
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
    const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
    if (!png) throw new Error('The picture is too large for this browser.');
    return png;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
