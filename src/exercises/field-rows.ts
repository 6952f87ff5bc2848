import type { Exercise, Mark } from './exercise.ts';

/** The field table of an answer: for each row and each label, its tokens. A field that follows a later one begins a row. */
export function fieldRows({ labels }: Pick<Exercise, 'labels'>, marks: readonly Mark[]): number[][][] {
  const placed = marks
    .flatMap(({ tokens, label }) => tokens.map((token) => [token, labels.findIndex(({ name }) => name === label)]))
    .sort(([a], [b]) => a - b);
  const rows: number[][][] = [labels.map(() => [])];
  placed.forEach(([token, column], at) => {
    if (at > 0 && column < placed[at - 1][1]) rows.push(labels.map(() => []));
    rows[rows.length - 1][column].push(token);
  });
  return rows;
}
