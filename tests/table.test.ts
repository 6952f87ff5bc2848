import { expect, test } from 'vitest';
import { readTable } from '../src/source/table.ts';

test.each([' ', '\u00A0', '\t', '  '])('any space separates the words of a heading and of a row: %j', (space) => {
  const files = { 'table.txt': '[final clauses]\nNF : field=MF'.replaceAll(' ', space) };
  expect(readTable(files, 'table.txt', ['final clauses'])).toMatchObject([
    { heading: 'final clauses', cells: ['NF', ':', 'field=MF'] },
  ]);
});
