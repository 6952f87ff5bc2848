/** A regular expression, taken apart down to the pieces that any browser can match by itself. */
export type Pattern =
  /** One character, or a place such as `^`. */
  | { readonly kind: 'character' | 'place'; readonly source: string }
  | { readonly kind: 'reference'; readonly group: string }
  | { readonly kind: 'choice'; readonly sequences: readonly (readonly Pattern[])[] }
  | { readonly kind: 'group'; readonly index: number; readonly body: Pattern }
  | { readonly kind: 'look'; readonly behind: boolean; readonly negated: boolean; readonly body: Pattern }
  | Repetition;

export interface Repetition {
  readonly kind: 'repetition';
  readonly least: number;
  readonly most: number;
  readonly lazy: boolean;
  readonly body: Pattern;
  /** The groups in its body, from the first to before the second. */
  readonly groups: readonly [number, number];
}

const PIECE = new RegExp(
  [
    /\[(?:\\[^]|[^\]])*\]/,
    /\\(?:[pPu]\{[^}]*\}|k<[^>]*>|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u\w{4}|x\w\w|c[a-zA-Z]|\d+|[^])/,
    /\((?:\?(?:<?[=!]|<[^>]*>|:))?/,
    /(?:[*+?]|\{\d+(?:,\d*)?\})\??/,
    /[^]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

export const piecesOf = (source: string): string[] => source.match(PIECE) ?? [];
export const opensLookbehind = (piece: string): boolean => /^\(\?<[=!]/.test(piece);

function boundsOf(piece = ''): [least: number, most: number] | undefined {
  const [, least, comma, most] = /^\{(\d+)(,?)(\d*)\}/.exec(piece) ?? [];
  if (least) return [Number(least), comma && !most ? Infinity : Number(most || least)];
  return /^[*+?]/.test(piece) ? [piece[0] === '+' ? 1 : 0, piece[0] === '?' ? 1 : Infinity] : undefined;
}

/** The source has to be valid. `names` has the name of each group, if any; the whole match is group 0. */
export function parsePattern(source: string): { pattern: Pattern; names: (string | undefined)[] } {
  const pieces = piecesOf(source);
  const names: (string | undefined)[] = [undefined];
  let next = 0;

  function atom(piece: string): Pattern {
    if (/^(?:[$^]|\\[bB])$/.test(piece)) return { kind: 'place', source: piece };
    if (/^\\(?:[1-9]|k<)/.test(piece)) return { kind: 'reference', group: piece.replace(/^\\(?:k<)?|>$/g, '') };
    if (piece[0] !== '(') return { kind: 'character', source: piece };
    if (piece === '(?:') return choice();
    if (/[=!]$/.test(piece)) {
      return { kind: 'look', behind: opensLookbehind(piece), negated: piece.endsWith('!'), body: choice() };
    }
    return { kind: 'group', index: names.push(piece.slice(3, -1) || undefined) - 1, body: choice() };
  }

  function choice(): Pattern {
    const sequences: Pattern[][] = [[]];
    for (let piece; (piece = pieces[next++]) !== undefined && piece !== ')';) {
      if (piece === '|') sequences.push([]);
      else sequences[sequences.length - 1].push(repeated(names.length, atom(piece)));
    }
    return { kind: 'choice', sequences };
  }

  function repeated(firstGroup: number, body: Pattern): Pattern {
    const bounds = boundsOf(pieces[next]);
    if (!bounds) return body;
    const lazy = /.\?$/.test(pieces[next++]);
    return { kind: 'repetition', least: bounds[0], most: bounds[1], lazy, body, groups: [firstGroup, names.length] };
  }

  return { pattern: { kind: 'group', index: 0, body: choice() }, names };
}
