// Subject against object, in short clauses of all word orders.
import type { Note } from '../../evaluation/sample.ts';
import type { Language } from '../../language.ts';
import type { Row } from '../training/own-sets.ts';
import { shareOf } from './lines.ts';

export function wordOrder(language: Language, rows: readonly Row[], note: Note): string[] {
  const judged = rows.map(({ cells: [kind, sentence, subject, object] }) => {
    const [{ words, dependencies }] = language.parse(sentence).analyses;
    const relationOf = (word: string): string => dependencies[words.findIndex(({ form }) => form === word)].relation;
    const right = relationOf(subject) === 'nsubj' && ['obj', 'obl:arg'].includes(relationOf(object));
    if (!right) note(`${subject}: ${relationOf(subject)}, ${object}: ${relationOf(object)}  ${sentence}`);
    return { kind, right };
  });
  const unmarked = judged.filter(({ kind }) => kind === 'meaning');
  return [
    shareOf('Subject and object right', judged, ({ right }) => right),
    shareOf('  where case does not tell', unmarked, ({ right }) => right),
  ];
}
