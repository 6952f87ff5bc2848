/** A text without the accidents of its encoding and layout, and where each of its code units came from. */
export interface CleanText {
  readonly text: string;
  start(index: number): number;
  /** For the index after a code unit. */
  end(index: number): number;
}

const SUSPECT = /[^\t\n -¬®-ıĴ-ž–—‘-„…€]|-[ \t]*\n/;

/** Made when it is first needed, since V8 takes long over the classes of Unicode. */
let accident: RegExp | undefined;
const accidents = (): RegExp =>
  (accident ??= new RegExp(
    [
      /(?<=[\p{L}\p{M}\d])(?<hyphen>[-\u00AD\u2010])[ \t]{0,80}(?:\r\n?|\n)[ \t]{0,80}(?=(?<next>\p{L}[\p{L}\p{M}]{0,9}))/u,
      // A terminal's colour codes are invisible where the text was copied.
      /(?<invisible>\p{Default_Ignorable_Code_Point}+|(?!\s)\p{Cc}\[[\d;]{0,30}[mK])/u,
      /(?<ligature>[\uFB00-\uFB06ſĲĳ\uFF01-\uFF5E])/u,
      /(?<dash>[\u2010\u2011\u2212])/u,
      /\p{L}(?:(?!\p{Default_Ignorable_Code_Point})\p{M}){1,30}/u,
    ]
      .map(({ source }) => source)
      .join('|'),
    'gu',
  ));

function repair(match: RegExpExecArray, afterHyphen: ReadonlySet<string>): string {
  const { hyphen, next, invisible, ligature, dash } = match.groups ?? {};
  if (invisible || hyphen === '\u00AD') return '';
  if (hyphen) {
    if (afterHyphen.has(next)) return '- ';
    return /^\p{Ll}{2}/u.test(match.input[match.index - 1] + next.normalize('NFC')) ? '' : '-';
  }
  return dash ? '-' : match[0].normalize(ligature ? 'NFKC' : 'NFC');
}

/** Composes accents, resolves ligatures, drops invisible characters, and joins words that a line break divided. */
export function clean(original: string, afterHyphen: ReadonlySet<string>): CleanText {
  if (!SUSPECT.test(original)) return { text: original, start: (index) => index, end: (index) => index };
  const [starts, ends]: number[][] = [[], []];
  let text = '';
  let copied = 0;
  const copyUpTo = (end: number): void => {
    text += original.slice(copied, end);
    while (copied < end) {
      starts.push(copied);
      ends.push(++copied);
    }
  };
  for (const match of original.matchAll(accidents())) {
    copyUpTo(match.index);
    const repaired = repair(match, afterHyphen);
    text += repaired;
    copied += match[0].length;
    for (let unit = 0; unit < repaired.length; unit++) {
      starts.push(match.index);
      // The space after a suspended hyphen is no part of its word.
      ends.push(repaired === '- ' ? match.index + 1 : copied);
    }
  }
  copyUpTo(original.length);
  return { text, start: (index) => starts[index], end: (index) => ends[index - 1] };
}

/** The one spelling under which a token is looked up. */
export function formOf(spelling: string): string {
  if (/^[\wÀ-ž.,]+$/.test(spelling) && spelling !== ',,' && !spelling.startsWith('..')) return spelling;
  if (/^(["„“”‟«»″]|``|''|´´|,,|‘‘|’’)$/.test(spelling)) return '"';
  if (/^([–—―‒]+|--+)$/.test(spelling)) return '–';
  if (/^[.…]+$/.test(spelling)) return '...';
  return spelling
    .replace(/[‚‘’‛‹›`´ʼ′]/g, "'")
    .replace(/\s/g, '')
    .normalize('NFC');
}
