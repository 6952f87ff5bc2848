import { GrammarError, InputError, type Problem } from '../errors/errors.ts';
import { Machine } from './machine.ts';
import { Names } from './names.ts';
import { compileRule, type Rule } from './rule.ts';
import { Compilation } from './scope.ts';
import { didYouMean } from '../errors/suggest.ts';
import { collecting, readDeclarations, type Syntax } from './syntax.ts';

/** Characters in all rule files together. */
export const MAX_RULE_TEXT = 2_000_000;
/** The parser's tables and records grow with these. */
const MAX_DECLARATIONS: Readonly<Record<string, number>> = {
  CategoryDeclaration: 200,
  RoleDeclaration: 200,
  AttributeDeclaration: 500,
  Rule: 2000,
};

export function isRuleFile(path: string): boolean {
  return path.startsWith('rules/') && path.endsWith('.g');
}

/** The faultless files of the last grammar. An edit changes one file, and reading all is much of the time it takes. */
let lastRead = new Map<string, Syntax[]>();

/** Spares the next grammar the reading of these files. */
export function rememberDeclarations(byPath: Map<string, Syntax[]>): void {
  lastRead = byPath;
}

function readFiles(files: Readonly<Record<string, string>>, problems: Problem[]): Syntax[] {
  const paths = Object.keys(files).filter(isRuleFile).sort();
  if (paths.length === 0) throw new InputError('The grammar has no rule files. They are named rules/*.g.');
  if (paths.reduce((size, path) => size + files[path].length, 0) > MAX_RULE_TEXT) {
    throw new InputError(`The rule files hold more than ${MAX_RULE_TEXT} characters.`);
  }
  const known = lastRead;
  lastRead = new Map();
  const declarations = paths.flatMap((path) => {
    const [text, earlier] = [files[path], known.get(path)];
    const own = earlier?.[0]?.file.text === text ? earlier : readDeclarations({ path, text }, problems);
    if (problems.length === 0) lastRead.set(path, own);
    return own;
  });
  for (const [kind, most] of Object.entries(MAX_DECLARATIONS)) {
    const surplus = declarations.filter((node) => node.kind === kind).at(most);
    if (surplus) problems.push(surplus.problem(`A grammar has at most ${most} declarations of this kind.`));
  }
  return declarations;
}

/** The compiled rule files. */
export class Grammar {
  readonly names: Names;
  readonly machine: Machine;
  /** The phrase rules that are switched on, an entry for each alternative. */
  readonly rules: readonly Rule[];
  /** They complete each reading's record, in the order in which they are written. */
  readonly wordRules: readonly Rule[];

  constructor(files: Readonly<Record<string, string>>, disable: readonly string[] = []) {
    const problems: Problem[] = [];
    // Each stage stops on errors, because a declaration that is lost would show up again wherever it is used.
    const stopOnProblems = (): void => {
      if (problems.length > 0) throw new GrammarError(problems);
    };
    const declarations = readFiles(files, problems);
    stopOnProblems();
    this.names = new Names(declarations, problems);
    stopOnProblems();
    this.machine = new Machine(this.names.layout);
    const compilation = new Compilation(this.names, this.machine);
    const compile = (kind: string): Rule[] => {
      const rules: Rule[] = [];
      for (const node of declarations) {
        if (node.kind === kind) collecting(problems, () => rules.push(...compileRule(node, compilation)));
      }
      return rules;
    };
    const [rules, wordRules] = [compile('Rule'), compile('WordRule')];
    stopOnProblems();
    this.names.layout.strings.keep();

    const known = new Set([...rules, ...wordRules].map(({ name }) => name));
    for (const name of disable) {
      if (!known.has(name)) throw new InputError(`There is no rule ${name} to disable.${didYouMean(name, known)}`);
    }
    this.rules = rules.filter(({ name }) => !disable.includes(name));
    this.wordRules = wordRules.filter(({ name }) => !disable.includes(name));
  }
}
