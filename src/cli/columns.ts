const WIDTH = 100;

/** Rows of cells as lines of text, with the columns aligned. */
export function aligned(rows: readonly (readonly string[])[], indent = ''): string {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return rows
    .map((row) => `${indent}${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd() + '\n')
    .join('');
}

/** Words as lines that fit a terminal. */
export function wrapped(words: readonly string[], indent = ''): string {
  const lines = words.join(' ').match(new RegExp(`\\S.{0,${WIDTH}}(?= |$)|\\S+`, 'g')) ?? [];
  return lines.map((line) => `${indent}${line}\n`).join('');
}
