import {
  delimitedIndent,
  foldInside,
  foldNodeProp,
  indentNodeProp,
  type Language,
  LRLanguage,
  StreamLanguage,
} from '@codemirror/language';
import { styleTags, tags } from '@lezer/highlight';
import { parser } from '../../../rules/generated/parser.ts';
import { isExampleFile } from '../../../workbench/example-files.ts';

export const DECLARING =
  'category sentence group type value flag text list set role field error condition action ranking alternative bundle class word';
export const ACTING = 'if else either or require prefer avoid error ranking when copy from';

const comments = { commentTokens: { line: '#' } };

const rules = LRLanguage.define({
  parser: parser.configure({
    props: [
      styleTags({
        [`${DECLARING} ${ACTING} inverted seeks in`]: tags.keyword,
        'Operator! AssignOperator "^" "%%" "-->" "+" "-"': tags.operator,
        Definition: tags.definition(tags.name),
        'Daughter/Name Rule/Name': tags.typeName,
        'String Number': tags.literal,
        Comment: tags.comment,
        Explanation: tags.docComment,
      }),
      indentNodeProp.add({
        Block: delimitedIndent({ closing: '}', align: false }),
        'Rule WordRule AlternativeDeclaration': ({ unit }) => unit,
      }),
      foldNodeProp.add({ Block: foldInside }),
    ],
  }),
  languageData: { ...comments, indentOnInput: /^\s*\}$/ },
});

/** A language of lines, each read as a row of tokens: the first pattern that fits names the style. */
function lineLanguage(
  patterns: readonly (readonly [RegExp, string | null, atStart?: boolean])[],
  languageData = {},
): Language {
  return StreamLanguage.define({
    languageData,
    token(stream) {
      const atStart = stream.sol();
      if (stream.eatSpace()) return null;
      const found = patterns.find(([pattern, , onlyAtStart]) => (atStart || !onlyAtStart) && stream.match(pattern));
      if (!found) stream.next();
      return found?.[1] ?? null;
    },
  });
}

const tables = lineLanguage(
  [
    [/^#.*/, 'comment'],
    [/^\[[^\]]*\]/, 'heading', true],
    [/^\/\S+/, 'literal'],
    [/^<[\w-]+>/, 'keyword'],
    [/^(?:->|[:=+…])(?!\S)/, 'operator'],
    [/^[\p{L}\w.-]+[+*!]?=(?=\S)/u, 'keyword'],
    [/^[^\s<]+/, null],
  ],
  comments,
);

const examples = lineLanguage([
  [/^##.*/, 'comment', true],
  [/^#.*/, 'heading', true],
  [/^==>/, 'operator', true],
  [/^"(?:[^"\\]|\\.)*"/, 'literal'],
  [/^\/[\p{L}\w]+/u, 'comment'],
  [/^(?:![\p{L}\w]+|[\p{L}\w]+:)/u, 'keyword'],
  [/^[\p{L}\w]+/u, null],
]);

export function languageOf(path: string): Language {
  return path.endsWith('.g') ? rules : isExampleFile(path) ? examples : tables;
}
