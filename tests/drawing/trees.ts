import fc from 'fast-check';
import type { TreeNode } from '../../src/drawing/figure.ts';

export const word = (label: string, text: string, more: Partial<TreeNode> = {}): TreeNode => ({
  label,
  leaf: { text },
  ...more,
});

/** "im Zug", where the article that is part of "im" belongs to the noun phrase. */
export const contracted = (folded = false): TreeNode => ({
  label: 'PP',
  rule: 'PPwNP',
  children: [
    { label: 'PREP', leaf: { text: 'in', partOf: { token: 0, text: 'im' } } },
    {
      label: 'NP',
      folded,
      children: [
        { label: 'DET', leaf: { text: 'dem', partOf: { token: 0, text: 'im' } } },
        word('NOUN', 'Zug', { isHead: true }),
      ],
    },
  ],
});

const name = fc.stringMatching(/^[A-Za-zäöüß]{1,18}$/);
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });

export const anyTree = fc.letrec<{ node: TreeNode }>((tie) => ({
  node: fc.oneof(
    { maxDepth: 6 },
    fc.record({ label: name, isHead: fc.boolean(), leaf: fc.record({ text: name, gloss: maybe(name) }) }),
    {
      weight: 3,
      arbitrary: fc.record({
        label: name,
        rule: maybe(name),
        note: maybe(fc.array(name, { minLength: 1, maxLength: 3 }).map((words) => words.join(' '))),
        folded: fc.nat(9).map((n) => n === 0),
        loose: fc.nat(9).map((n) => n === 0),
        children: fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
      }),
    },
  ),
})).node;
