import { readFileSync } from 'node:fs';
import { loadLanguage } from '../../src/cli/load.ts';
import { bracketed, partsOf } from '../../src/wordformation/tree.ts';

export const german = loadLanguage({ grammar: 'de' });

export const readingsOf = (form: string) => german.morphology.recognise(form).readings;
export const treeOf = (form: string) => german.structure(readingsOf(form)[0]);

export function bracketsOf(form: string) {
  const tree = treeOf(form);
  return tree && bracketed(tree);
}

/** The rows of a table of compounds, each with the parts that were found. */
export function splitsOf(file: string) {
  const [, ...rows] = readFileSync(new URL(file, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'));
  return rows.map((row) => {
    const [word, ...expected] = row.split('\t');
    return { word, expected, found: partsOf(treeOf(word)) };
  });
}
