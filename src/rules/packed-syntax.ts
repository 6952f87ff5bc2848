import type { Problem } from '../errors/errors.ts';
import type { GrammarSource } from '../source/source.ts';
import { isRuleFile } from './rule-files.ts';
import { hashText } from '../strings/hash.ts';
import { readDeclarations, type SourceFile, Syntax } from './syntax.ts';

/** Rule files that are read ahead of time, since reading them is a sixth of the start of a command. */
export interface PackedSyntax {
  readonly kinds: readonly string[];
  /** By the stamp of a text: for each node its kind, its start, its length and its number of children, parents first. */
  readonly files: Readonly<Partial<Record<string, readonly number[]>>>;
}

const stampOf = (text: string): string => `${text.length} ${hashText(text)}`;

function ruleFiles(files: GrammarSource['files']): SourceFile[] {
  return Object.entries(files).flatMap(([path, text]) => (isRuleFile(path) ? { path, text } : []));
}

/** Leaves out a file with a fault, so that it is read again and the fault reported. */
export function packSyntax(files: GrammarSource['files']): PackedSyntax {
  const kinds: string[] = [];
  const numbers = ({ kind, from, to, children }: Syntax): number[] => {
    if (!kinds.includes(kind)) kinds.push(kind);
    return [kinds.indexOf(kind), from, to - from, children.length, ...children.flatMap(numbers)];
  };
  const packed = ruleFiles(files).flatMap((file) => {
    const problems: Problem[] = [];
    const declarations = readDeclarations(file, problems);
    return problems.length > 0 ? [] : [[stampOf(file.text), declarations.flatMap(numbers)] as const];
  });
  return { kinds, files: Object.fromEntries(packed) };
}

/** By path, the declarations of those files whose text is still the one that was packed. */
export function unpackSyntax(packed: PackedSyntax, files: GrammarSource['files']): Map<string, Syntax[]> {
  const unpacked = new Map<string, Syntax[]>();
  for (const file of ruleFiles(files)) {
    const numbers = packed.files[stampOf(file.text)];
    if (!numbers) continue;
    let at = 0;
    const node = (): Syntax => {
      const start = at;
      at += 4;
      const children: Syntax[] = [];
      while (children.length < numbers[start + 3]) children.push(node());
      const from = numbers[start + 1];
      return new Syntax(packed.kinds[numbers[start]], file, from, from + numbers[start + 2], children);
    };
    const declarations: Syntax[] = [];
    while (at < numbers.length) declarations.push(node());
    unpacked.set(file.path, declarations);
  }
  return unpacked;
}
