import type { TreeCursor } from '@lezer/common';
import type { Problem } from '../errors/errors.ts';
import { parser } from './generated/parser.ts';

/** Deeper than any grammar that a person writes, and shallow enough for the compiler's recursion. */
export const MAX_NESTING = 200;
/** Nobody reads more, and each takes a pass over its file to find its line. */
const MAX_PROBLEMS = 50;

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** The last place whose line was counted. */
let counted: { readonly file?: SourceFile; readonly from: number; readonly line: number } = { from: 0, line: 1 };

/** A node of a rule file, named as in rules.grammar, without comments and brackets. */
export class Syntax {
  private slice: string | undefined = undefined;

  constructor(
    readonly kind: string,
    readonly file: SourceFile,
    readonly from: number,
    readonly to: number,
    private below: readonly Syntax[] | (() => readonly Syntax[]),
  ) {}

  get children(): readonly Syntax[] {
    return typeof this.below === 'function' ? (this.below = this.below()) : this.below;
  }

  get text(): string {
    return (this.slice ??= this.file.text.slice(this.from, this.to));
  }

  get line(): number {
    const { text } = this.file;
    // Nodes are mostly asked in the order of their file, as for the glossary.
    const known = counted.file === this.file && counted.from <= this.from;
    let line = known ? counted.line : 1;
    for (
      let at = text.indexOf('\n', known ? counted.from : 0);
      at >= 0 && at < this.from;
      at = text.indexOf('\n', at + 1)
    )
      line++;
    counted = { file: this.file, from: this.from, line };
    return line;
  }

  /** The content of a String node. */
  get string(): string {
    return this.text.slice(1, -1).replace(/\\(.)/g, '$1');
  }

  child(kind: string): Syntax | undefined {
    return this.children.find((child) => child.kind === kind);
  }

  all(kind: string): Syntax[] {
    return this.children.filter((child) => child.kind === kind);
  }

  problem(message: string): Problem {
    const column = this.from - (this.from === 0 ? -1 : this.file.text.lastIndexOf('\n', this.from - 1));
    return { file: this.file.path, line: this.line, column, length: this.to - this.from, message };
  }

  fail(message: string): never {
    throw new Mistake(this.problem(message));
  }
}

/** Ends the work on one declaration; the compiler collects it and goes on with the next. */
class Mistake extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function collecting(problems: Problem[], work: () => void): void {
  if (problems.length >= MAX_PROBLEMS) return;
  try {
    work();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const { file, line, column, message } = error.problem;
    // A mistake in a named condition turns up in every rule that uses it.
    const known = problems.some(
      (p) => p.file === file && p.line === line && p.column === column && p.message === message,
    );
    if (!known) problems.push(error.problem);
  }
}

const SILENT = new Set(['Comment', 'Explanation', '(', ')', '{', '}', '[', ']', '%%', '-->', '^']);

const SHAPES: Readonly<Record<string, string>> = {
  File: 'A rule starts with its name and a colon, a declaration with a keyword such as flag or condition.',
  Rule: 'A rule reads Name: A ( condition ) B ( condition ) --> C { actions }.',
  Daughter: 'Join conditions with & or |, and close the bracket.',
  Block: 'End each action with ; and the block with }.',
  Binary: 'An operator needs a value on both sides.',
  Not: 'A condition must follow ^.',
  Group: 'Join conditions with & or |, and close the bracket.',
  Arguments: 'Separate arguments with commas, and close the bracket.',
  Either: 'It reads either First or Second; or either ( condition ) { actions } or ( condition ) { actions }.',
  Preference: 'It reads prefer Name 1.5; or avoid Name 1.5 when condition;',
  Transfer: 'It reads copy Attribute Attribute from Daughter;',
  AlternativeDeclaration: 'It reads alternative Name when condition { actions }.',
  RoleDeclaration: 'It reads role Name = "relation";',
  ErrorDeclaration: 'It reads error Name = cost;',
  AttributeDeclaration: 'It reads flag Name; text Name; list Name; or set Name: Type;',
};

function read(cursor: TreeCursor, file: SourceFile, parent: string, depth: number): Syntax {
  const { name, from, to } = cursor;
  if (depth > MAX_NESTING) new Syntax(name, file, from, from + 1, []).fail(`Nested more than ${MAX_NESTING} deep.`);
  if (cursor.type.isError) {
    const found = /\S{1,20}/.exec(file.text.slice(from, from + 2000));
    const message = `Unexpected ${found ? `"${found[0]}"` : 'end of file'}. ${SHAPES[parent] ?? 'Is a ; missing before it?'}`;
    const at = from + (found?.index ?? 0);
    new Syntax(name, file, at, at + (found?.[0].length ?? 0), []).fail(message);
  }
  const children: Syntax[] = [];
  if (cursor.firstChild()) {
    do if (!SILENT.has(cursor.name)) children.push(read(cursor, file, name, depth + 1));
    while (cursor.nextSibling());
    cursor.parent();
  }
  return new Syntax(name, file, from, to, children);
}

/** The first bracket that lies too deep. The generated parser would take quadratic time to get past it. */
function tooDeep(file: SourceFile): Problem | undefined {
  let depth = 0;
  for (const { 0: found, index } of file.text.matchAll(/[\p{L}\w]#\d|#.*|"(?:[^"\\\n]|\\.)*"?|[(){}[\]]/gu)) {
    if (')}]'.includes(found)) depth = Math.max(0, depth - 1);
    else if ('({['.includes(found) && ++depth > MAX_NESTING) {
      return new Syntax('File', file, index, index + 1, []).problem(`Nested more than ${MAX_NESTING} deep.`);
    }
  }
  return undefined;
}

/** The file's well-formed declarations. Each malformed one adds its first error to `problems`. */
export function readDeclarations(file: SourceFile, problems: Problem[]): Syntax[] {
  const declarations: Syntax[] = [];
  const overflow = tooDeep(file);
  if (overflow) return (problems.push(overflow), declarations);
  for (let node = parser.parse(file.text).topNode.firstChild; node; node = node.nextSibling) {
    const cursor = node.cursor();
    if (!SILENT.has(node.name)) collecting(problems, () => declarations.push(read(cursor, file, 'File', 0)));
  }
  return declarations;
}
