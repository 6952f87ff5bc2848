export type Cell = string | number;

/**
 * A table for a spreadsheet. The byte-order mark tells Excel that it is UTF-8, and text that a spreadsheet would run as a
 * formula gets an apostrophe before it.
 */
export function toCsv(rows: readonly (readonly Cell[])[], separator: ',' | ';'): string {
  const written = (cell: Cell): string => {
    if (typeof cell === 'number') return String(cell);
    const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(cell) ? `'${cell}` : cell;
    return `"${inert.replaceAll('"', '""')}"`;
  };
  return `\uFEFF${rows.map((row) => `${row.map(written).join(separator)}\r\n`).join('')}`;
}
