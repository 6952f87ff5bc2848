import { GrammarError, InputError, type Problem } from '../errors/errors.ts';
import { Machine } from './machine.ts';
import { Names } from './names.ts';
import { compileRule, type Rule } from './rule.ts';
import { Compilation } from './scope.ts';
import { didYouMean } from '../errors/suggest.ts';
import { isRuleFile, readRuleFiles } from './rule-files.ts';
import { collecting } from './syntax.ts';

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
    if (!Object.keys(files).some(isRuleFile))
      throw new InputError('The grammar has no rule files. They are named rules/*.g.');
    const declarations = readRuleFiles(files, problems);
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
