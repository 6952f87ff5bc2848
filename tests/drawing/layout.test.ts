import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layoutArcs } from '../../src/drawing/arcs.ts';
import { type Box, boxAround, type Drawing } from '../../src/drawing/drawing.ts';
import { leavesUnder } from '../../src/drawing/figure.ts';
import { layoutTree } from '../../src/drawing/tree-layout.ts';
import { layoutList } from '../../src/drawing/list-layout.ts';
import { anyTree, contracted, word } from './trees.ts';

const overlap = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const words = ({ parts }: Drawing) => parts.filter(({ kind }) => kind === 'word');
const written = (drawing: Drawing) => words(drawing).map(({ texts }) => texts.map(({ text }) => text));

function expectLegible({ parts, width, height }: Drawing) {
  const boxes = parts.flatMap(({ texts }) => texts.map((text) => boxAround([text])));
  expect(boxes.filter((box, i) => boxes.slice(0, i).some((other) => overlap(box, other)))).toEqual([]);
  expect(
    boxes.filter((box) => box.x < 0 || box.y < 0 || box.x + box.width > width || box.y + box.height > height),
  ).toEqual([]);
}

test('no label of any tree overlaps another or leaves the drawing', () => {
  fc.assert(
    fc.property(anyTree, fc.nat(900), (root, baseline) => expectLegible(layoutTree({ root }, { baseline }))),
    { seed: 1, numRuns: 150 },
  );
});

test('the words stand on one baseline, in their order', () => {
  fc.assert(
    fc.property(anyTree, (root) => {
      const drawing = layoutTree({ root });
      const texts = words(drawing).map(({ texts }) => texts[0]);
      expect(new Set(texts.map(({ y }) => y))).toEqual(new Set([Math.round(drawing.baseline * 10) / 10]));
      const leftToRight = texts.toSorted((a, b) => a.x - b.x).map(({ text }) => text);
      expect(leftToRight.join(' ')).toBe(
        leavesUnder(root)
          .map(({ text }) => text)
          .join(' '),
      );
    }),
    { seed: 2, numRuns: 150 },
  );
});

test('a split token is written once, as typed, with its parts below', () => {
  expect(written(layoutTree({ root: contracted() }))).toEqual([['im', 'in + dem'], ['Zug']]);
  expect(written(layoutTree({ root: contracted(true) }))).toEqual([['im', 'in'], ['Zug']]);
  expect(written(layoutTree({ root: { ...contracted(), folded: true } }))).toEqual([['im Zug']]);
});

test('a bracket runs from word to word, below the brackets within it, and vanishes into a triangle', () => {
  const root = { label: 'S', children: ['a', 'b', 'c', 'd'].map((text) => word('X', text)) };
  const brackets = [
    { left: [0], right: [3] },
    { left: [1], right: [2] },
  ];
  const drawing = layoutTree({ root, brackets });
  const xs = words(drawing).map(({ texts }) => texts[0].x);
  const drawn = drawing.lines.map(({ path }) => /^M(\S+) .*?V([\d.]+).*H([\d.]+)q/.exec(path)!.slice(1).map(Number));
  expect(drawn.map(([start, , end]) => [start, Math.round((end + 4) * 10) / 10])).toEqual([
    [xs[1], xs[2]],
    [xs[0], xs[3]],
  ]);
  expect(drawn[1][1]).toBeGreaterThan(drawn[0][1]);
  expect(layoutTree({ root: { ...root, folded: true }, brackets }).lines).toEqual([]);
});

test('a fitted tree has a mark between each two pieces', () => {
  const root = { label: 'FITTED', loose: true, children: [word('A', 'a'), contracted(), word('B', 'b')] };
  expect(layoutTree({ root }).lines.map(({ style }) => style)).toEqual(['gap', 'gap']);
});

test('a list has the words of its tree, and no label of it overlaps another', () => {
  const spelled = (drawing: Drawing) => words(drawing).map(({ name, from, to }) => [name, from, to]);
  fc.assert(
    fc.property(anyTree, (root) => {
      expectLegible(layoutList({ root }));
      expect(spelled(layoutList({ root }))).toEqual(spelled(layoutTree({ root })));
    }),
    { seed: 4, numRuns: 150 },
  );
  expect(written(layoutList({ root: contracted() }))).toEqual([['im', 'in + dem'], ['Zug']]);
});

test('no label of an arc diagram overlaps another, even where arcs cross', () => {
  const entry = fc.record({
    text: fc.stringMatching(/^[a-z]{1,12}$/),
    relation: fc.stringMatching(/^[a-z:]{2,12}$/),
    head: fc.nat(),
  });
  fc.assert(
    fc.property(fc.array(entry, { minLength: 1, maxLength: 30, size: 'max' }), (entries) => {
      const arcs = entries.map(({ text, relation, head }, i) => ({
        leaf: { text },
        tag: 'X',
        relation,
        head: i ? head % i : -1,
      }));
      expectLegible(layoutArcs(arcs));
    }),
    { seed: 3, numRuns: 150 },
  );
});
