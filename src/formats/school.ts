import { printable } from '../drawing/figure.ts';
import { InputError } from '../errors/errors.ts';
import type { Language } from '../language.ts';
import { clauseNames, partTerm, verbFormNames } from '../school/naming.ts';
import { textOf } from '../school/text.ts';
import { hasAlphanumeric } from '../strings/letters.ts';
import type { Parse } from '../trees/analysis.ts';
import type { Part } from '../trees/clause.ts';
import { universal } from '../universal/sentence.ts';
import { flagLines } from './remarks.ts';

/** The terms are German, as in the classroom. JSON has the values for programs. */
const LANG = 'de';

function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, at) => Math.max(...rows.map((row) => row[at].length))) ?? [];
  return rows.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at]))
      .join('  ')
      .trimEnd(),
  );
}

/** The clauses of the best analysis with their parts, and then its words. */
export function toSchool(language: Language, parse: Parse): string {
  if (!language.school) {
    throw new InputError('This grammar has no school terms (school/terms.txt). Choose another format, such as tree.');
  }
  const { terms } = language.school;
  const [analysis] = parse.analyses;
  const { words, clauses = [] } = analysis;
  const rowsOf = (part: Part, indent: string): string[][] => [
    [indent + printable(partTerm(terms, part).name[LANG]), printable(textOf(parse, part.tokens))],
    ...(part.attributes ?? []).flatMap((attribute) => rowsOf(attribute, `${indent}  `)),
  ];
  const lines = [printable(parse.text).trim()];
  if (parse.status === 'fitted') lines.push('FITTED: there is no complete parse, so this is a guess.');
  lines.push(...flagLines(analysis, () => language.glossary, LANG).map(printable));
  for (const clause of clauses) {
    const indent = '    '.repeat(clause.depth);
    const names = [clauseNames(terms, clause, LANG), verbFormNames(terms, clause, LANG)].map((all) => all.join(', '));
    const parts = [...clause.parts, ...clause.others].sort((a, b) => a.words[0] - b.words[0]);
    lines.push('', indent + printable(names.filter(Boolean).join(' · ')));
    lines.push(...columns(parts.flatMap((part) => rowsOf(part, `${indent}  `))));
  }
  const tagged = universal(language, parse, analysis).words;
  const described = language.school.words.describe(analysis, tagged).flatMap((word, index) => {
    if (!word || !hasAlphanumeric(words[index].form)) return [];
    const form = word.form.map((value) => terms['word forms'][value].name[LANG]).join(' ');
    return [[printable(words[index].form), printable(terms['word classes'][word.class].name[LANG]), printable(form)]];
  });
  return `${[...lines, '', ...columns(described)].join('\n')}\n`;
}
