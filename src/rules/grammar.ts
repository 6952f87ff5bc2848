import { GrammarError, InputError, type Problem } from '../errors/errors.ts';
import { ahead } from '../source/ahead.ts';
import { compile, type Compiled } from './compiler.ts';
import { type Condition, Machine } from './machine.ts';
import { type Category, Names } from './names.ts';
import type { Program, RuleCode } from './program.ts';
import { Rule } from './rule.ts';
import { didYouMean } from '../errors/suggest.ts';
import { isRuleFile, readRuleFiles } from './rule-files.ts';
import type { Syntax } from './syntax.ts';

/** Each stage stops on errors, because a declaration that is lost would show up again wherever it is used. */
function faultless<Result>(stage: (problems: Problem[]) => Result): Result {
  const problems: Problem[] = [];
  const result = stage(problems);
  if (problems.length > 0) throw new GrammarError(problems);
  return result;
}

/** The compiled rule files. */
export class Grammar {
  readonly names: Names;
  readonly machine: Machine;
  readonly program: Program;
  /** The phrase rules that are switched on, an entry for each alternative. */
  readonly rules: readonly Rule[];
  /** They complete each reading's record, in the order in which they are written. */
  readonly wordRules: readonly Rule[];
  private read: readonly Syntax[] | undefined;
  /** It is several megabytes, and parsing needs none of it. */
  private known: WeakRef<Compiled> | undefined;

  /**
   * With the `program` of these very files, they are compiled only if somebody asks how a condition is written.
   * `otherRules` are those of other files, which `disable` may name too.
   */
  constructor(
    private readonly files: Readonly<Record<string, string>>,
    disable: readonly string[] = [],
    program?: Program,
    otherRules: readonly string[] = [],
  ) {
    if (!Object.keys(files).some(isRuleFile))
      throw new InputError('The grammar has no rule files. They are named rules/*.g.');
    let read: Names | undefined;
    const declarations = (): readonly Syntax[] => this.declarations;
    const basics = ahead(files, 'names', () => (read = faultless((found) => new Names(declarations, found))).basics);
    const names = (this.names = read ?? new Names(declarations, [], basics));
    this.machine = new Machine(names.layout);
    this.program = program ?? ahead(files, 'program', () => this.compiled.program);
    for (const text of this.program.texts) names.layout.strings.intern(text);
    names.layout.strings.keep();
    for (const name of this.program.used) names.used.add(name);
    this.machine.install(this.program, names);

    const rules = this.rulesOf(this.program.rules, 0);
    const wordRules = this.rulesOf(this.program.wordRules, this.program.rules.length);
    for (const name of disable) {
      const known = new Set([...[...rules, ...wordRules].map((rule) => rule.name), ...otherRules]);
      if (!known.has(name)) throw new InputError(`There is no rule ${name} to disable.${didYouMean(name, known)}`);
    }
    this.rules = rules.filter(({ name }) => !disable.includes(name));
    this.wordRules = wordRules.filter(({ name }) => !disable.includes(name));
  }

  get declarations(): readonly Syntax[] {
    return (this.read ??= faultless((problems) => readRuleFiles(this.files, problems)));
  }

  /** The `require` that stopped the rule that was applied last. */
  get failed(): Condition | undefined {
    return this.compiled.requirements[this.machine.failed];
  }

  private get compiled(): Compiled {
    const compiled = this.known?.deref() ?? compile(this.declarations, this.names, this.machine);
    if (compiled !== this.known?.deref()) this.known = new WeakRef(compiled);
    return compiled;
  }

  private rulesOf(codes: readonly RuleCode[], first: number): Rule[] {
    const rules: Rule[] = [];
    const categoryOf = (index: number): Category => this.names.categories[index];
    codes.forEach((code, i) => {
      const conditions = (): readonly Condition[] => this.compiled.conditions[first + i];
      for (let instance = 0; instance < code.instances.length; instance++) {
        const categories = code.instances[instance].map(categoryOf);
        rules.push(new Rule(rules.length, code, categories, conditions, this.machine));
      }
    });
    return rules;
  }
}
