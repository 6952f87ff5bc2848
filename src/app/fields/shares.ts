import type { Analysis } from '../../trees/analysis.ts';
import type { Part } from '../../trees/clause.ts';
import type { Field } from '../../trees/fields.ts';
import { isMark } from '../../strings/letters.ts';
import { workspace } from '../workspace.svelte.ts';
import { type Row, wordsOf } from './rows.ts';

/** Whether the fields are divided into Satzglieder. */
export function divided(): boolean {
  return workspace.school || workspace.panes.includes('parts');
}

/** The words of a field, cut where the parts of its clause begin and end. */
export function sharesOf(
  { clauses = [], words }: Analysis,
  field: Field,
  { cells }: Pick<Row, 'cells'>,
): { words: number[]; part: Part | undefined }[] {
  const row = [...cells.values()].flatMap(wordsOf).filter((word) => !isMark(words[word]));
  const around = clauses.filter((clause) => row.every((word) => clause.words.includes(word)));
  const [clause] = around.toSorted((a, b) => a.words.length - b.words.length);
  const parts = clause ? [...clause.parts, ...clause.others] : [];
  const shares: { words: number[]; part: Part | undefined }[] = [];
  for (const word of wordsOf(field)) {
    const [part, last] = [parts.find((own) => own.words.includes(word)), shares.at(-1)];
    if (last && (last.part === part || (!part && isMark(words[word])))) last.words.push(word);
    else shares.push({ words: [word], part });
  }
  return shares;
}
