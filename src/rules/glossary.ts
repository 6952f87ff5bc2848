import type { Glossary, Term } from './term.ts';
import type { Names } from './names.ts';
import type { Syntax } from './syntax.ts';

const EXAMPLE = 'example:';

/** The `## de: …` lines directly above a declaration. A `##` line without a label continues the one before. */
function notesOn({ file, from }: Syntax): Pick<Term, 'explanation' | 'examples'> {
  const lines: string[] = [];
  for (let end = file.text.lastIndexOf('\n', from); end > 0;) {
    const start = file.text.lastIndexOf('\n', end - 1);
    const line = file.text.slice(start + 1, end).trim();
    if (!line.startsWith('#')) break;
    if (line.startsWith('##')) lines.unshift(line.slice(2).trim());
    end = start;
  }
  const byLanguage: Record<string, string> = {};
  const examples: string[] = [];
  let language = 'en';
  for (const line of lines) {
    if (line.startsWith(EXAMPLE)) {
      examples.push(line.slice(EXAMPLE.length).trim());
      continue;
    }
    const match = /^([a-z]{2}):\s*(.*)/.exec(line);
    language = match?.[1] ?? language;
    byLanguage[language] = `${byLanguage[language] ?? ''} ${match?.[2] ?? line}`.trim();
  }
  return { explanation: byLanguage, examples };
}

export function glossaryOf(names: Names): Glossary {
  const terms = [...names.meanings].flatMap(([name, { kind }]): [string, Term][] => {
    const node = names.declarations.get(name);
    if (!node) return [];
    return [[name, { kind, ...notesOn(node), file: node.file.path, line: node.line, source: node.text }]];
  });
  return Object.fromEntries(terms);
}
