import type { GrammarSource } from '../source/source.ts';
import { Grammar } from './grammar.ts';
import type { Program } from './program.ts';
import { isRuleFile, readRuleFiles } from './rule-files.ts';
import { type SourceFile, Syntax } from './syntax.ts';

/** Rule files that are read and compiled ahead of time, since that is much of the start of a command. */
export interface PackedRules {
  readonly kinds: readonly string[];
  /** By path. For each node, parents first: its kind, its start, its end, and where the nodes below it end. */
  readonly files: Readonly<Record<string, { readonly text: string; readonly nodes: Int32Array }>>;
  readonly program: Program;
}

export interface UnpackedRules {
  /** By path, the declarations of those files whose text is still the one that was packed. */
  readonly declarations: Map<string, Syntax[]>;
  /** Only if the files are all those that were packed, and no others. */
  readonly program: Program | undefined;
}

const NODE_SIZE = 4;

/** Throws a GrammarError. */
export function packRules(files: GrammarSource['files']): PackedRules {
  const { program } = new Grammar(files);
  const declarations = readRuleFiles(files, []);
  const kinds: string[] = [];
  const pack = (path: string): PackedRules['files'][string] => {
    const nodes: number[] = [];
    const add = ({ kind, from, to, children }: Syntax): void => {
      if (!kinds.includes(kind)) kinds.push(kind);
      const last = nodes.push(kinds.indexOf(kind), from, to, 0) - 1;
      children.forEach(add);
      nodes[last] = nodes.length;
    };
    declarations.filter(({ file }) => file.path === path).forEach(add);
    return { text: files[path], nodes: Int32Array.from(nodes) };
  };
  const paths = Object.keys(files).filter(isRuleFile);
  return { kinds, files: Object.fromEntries(paths.map((path) => [path, pack(path)])), program };
}

/** For where there is no better way to store arrays of numbers. */
export function rulesToJson(packed: PackedRules): string {
  return JSON.stringify(packed, (_, value: unknown) => (value instanceof Int32Array ? [...value] : value));
}

export function rulesFromJson(json: string): PackedRules {
  const { kinds, files, program } = JSON.parse(json) as PackedRules;
  const typed = Object.entries(files).map(([path, { text, nodes }]) => [path, { text, nodes: new Int32Array(nodes) }]);
  return { kinds, files: Object.fromEntries(typed), program: { ...program, code: new Int32Array(program.code) } };
}

export function unpackRules(packed: PackedRules, files: GrammarSource['files']): UnpackedRules {
  const { kinds } = packed;
  const unpack = (file: SourceFile, nodes: Int32Array, start: number, end: number): Syntax[] => {
    const found: Syntax[] = [];
    for (let next = start; next < end; next = nodes[next + 3]) {
      const at = next;
      const children = (): Syntax[] => unpack(file, nodes, at + NODE_SIZE, nodes[at + 3]);
      found.push(new Syntax(kinds[nodes[at]], file, nodes[at + 1], nodes[at + 2], children));
    }
    return found;
  };
  const paths = Object.keys(files).filter(isRuleFile);
  const declarations = new Map<string, Syntax[]>();
  for (const path of paths) {
    const [text, known] = [files[path], packed.files[path]];
    if (known?.text === text) declarations.set(path, unpack({ path, text }, known.nodes, 0, known.nodes.length));
  }
  const same = declarations.size === paths.length && paths.length === Object.keys(packed.files).length;
  return { declarations, program: same ? packed.program : undefined };
}
