import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toBrackets } from '../../src/formats/brackets.ts';
import { toForest } from '../../src/formats/forest.ts';
import { layoutTree } from '../../src/drawing/tree-layout.ts';
import { toSvg } from '../../src/formats/svg.ts';
import { contracted, word } from '../drawing/trees.ts';

const anyText = fc.oneof(
  fc.string({ unit: 'binary', minLength: 1 }),
  fc.string({ unit: fc.constantFrom(...'[]{}<>\\&%$#_^~"\'`,=a \n\0\x1b\u202e'), minLength: 1 }),
);
const forAnyText = (check: (text: string) => void) =>
  fc.assert(
    fc.property(anyText, (text) => void check(text)),
    { seed: 4, numRuns: 500 },
  );

describe('brackets', () => {
  test('hold rules, heads, split tokens and folds', () => {
    expect(toBrackets({ root: contracted() })).toBe('[PP <PPwNP> [PREP im (in)] [NP [DET (dem)] [NOUN* Zug]]]');
    expect(toBrackets({ root: contracted(true) })).toBe('[PP <PPwNP> [PREP im (in)] [NP (dem) Zug]]');
  });

  test('keep any word within its own pair and on one line', () => {
    expect(toBrackets({ root: word('X', '[a]\\') })).toBe(String.raw`[X \[a\]\\]`);
    forAnyText((text) =>
      expect(toBrackets({ root: word('X', text) })).toMatch(/^\[X (\\[\\[\]<>]|[^\\[\]<>\p{Cc}])*\]$/u),
    );
  });
});

describe('forest', () => {
  test('puts the words on one tier, and a roof over a fold', () => {
    expect(toForest({ root: contracted(true) })).toBe(String.raw`\begin{forest}
[{PP {\scriptsize\itshape PPwNP}}
  [{PREP} [{\itshape im (in)}, tier=word]]
  [{NP} [{\itshape (dem) Zug}, tier=word, roof]]]
\end{forest}
`);
  });

  test.each([
    ['50%', '50\\%'],
    ['a_b#c&d$', 'a\\_b\\#c\\&d\\$'],
    ['\\input{x}', '\\textbackslash{}input\\{x\\}'],
    ['„Größe“', '„Größe“'],
    ['--', '-{}-'],
    ['😀', String.raw`{\ifdefined\Umathchar\symbol{128512}\else\texttt{U+1F600}\fi}`],
  ])('writes %s as text', (text, expected) => {
    expect(toForest({ root: word('X', text) })).toContain(`[{\\itshape ${expected}}, tier=word]`);
  });

  test('lets no word bring a command, a brace or a comment', () => {
    const ours =
      /\\[#$%&_{}]|\\text[a-z]+\{\}|\{\\ifdefined\\Umathchar\\symbol\{\d+\}\\else\\texttt\{U\+\w+\}\\fi\}|\{\}/g;
    forAnyText((text) => {
      const [, written] = /\[\{\\itshape (.*)\}, tier=word\]/.exec(toForest({ root: word('X', text) }))!;
      expect(written.replace(ours, '')).not.toMatch(/[\\{}%#$&_^~\p{Cc}]/u);
    });
  });
});

describe('SVG', () => {
  const svgOf = (text: string) => toSvg([[layoutTree({ root: word('X', text) })]], text);

  test('lets no word bring markup, or a character that XML forbids', () => {
    expect(svgOf('<b>&')).toContain('>&#60;b&#62;&#38;</text>');
    forAnyText((text) => {
      const svg = svgOf(text);
      expect(svg.match(/<[a-z]+/g)).toEqual(['<svg', '<title', '<rect', '<g', '<path', '<text', '<text']);
      expect(svg.replaceAll('\n', '')).not.toMatch(/&(?!#\d+;)|[\p{Cc}\p{Cs}\uFFFE\uFFFF]|NaN/u);
    });
  });

  test('puts the drawings of a row on one baseline', () => {
    const row = [layoutTree({ root: contracted() }), layoutTree({ root: word('X', 'a') })];
    const tops = [...toSvg([row], '').matchAll(/translate\(\S+ (\S+)\)/g)].map((match) => Number(match[1]));
    expect(tops[1]).toBeGreaterThan(tops[0]);
    expect(tops[0] + row[0].baseline).toBeCloseTo(tops[1] + row[1].baseline, 0);
  });
});
