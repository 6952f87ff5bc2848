import { GrammarError, type Problem } from '../errors/errors.ts';
import { compileAction } from './action.ts';
import { compileConditions } from './expression.ts';
import { type Condition, LEFT, type Machine, RESULT, RIGHT } from './machine.ts';
import type { Category, Names } from './names.ts';
import { MAX_ALTERNATIVES } from './path.ts';
import type { Program, RuleCode } from './program.ts';
import { Compilation, Scope } from './scope.ts';
import { collecting, type Syntax } from './syntax.ts';

/** A program with what leads back from it to the rules as they are written. */
export interface Compiled {
  readonly program: Program;
  /** All conditions of each of its rules, and then of each word rule. */
  readonly conditions: readonly (readonly Condition[])[];
  readonly requirements: readonly Condition[];
}

interface Alternative {
  readonly code: RuleCode;
  readonly conditions: readonly Condition[];
}

/** The categories that a rule's names stand for. A group stands for each member in turn, the same one throughout. */
function instancesOf(written: readonly Syntax[], daughters: number, names: Names): number[][] {
  let bindings: Category[][] = [[]];
  written.forEach((node, i) => {
    const first = written.findIndex((other) => other.text === node.text);
    const group = names.meanings.get(node.text)?.kind === 'group';
    if (group && first >= daughters) node.fail(`The result can be the group ${node.text} only if a daughter is.`);
    const members = group ? names.expect(node, 'group').members : [names.expect(node, 'category')];
    bindings = bindings.flatMap((bound) => (first < i ? [bound[first]] : members).map((next) => [...bound, next]));
  });
  return bindings.map((bound) => bound.map(({ index }) => index));
}

/** Compiles a Rule or a WordRule, which rewrites a reading in place and so has the form of a unary rule. */
function compileRule(node: Syntax, compilation: Compilation): Alternative[] {
  const { names, linker } = compilation;
  const [definition] = node.all('Definition');
  const written = node.all('Daughter');
  if (written.length > 2) written[2].fail('A rule has one or two daughters.');
  const daughters = written.map(({ children }) => children[0]);
  const mother = node.child('Name');
  const instances = instancesOf([...daughters, mother ?? daughters[0]], daughters.length, names);
  const scope = new Scope(
    compilation,
    daughters.map(({ text }) => text),
    RESULT,
  );
  const common = written.flatMap(({ children }, i) => (children[1] ? compileConditions(children[1], scope.at(i)) : []));
  const paths = compileAction(node.children[node.children.length - 1], scope);
  if (!mother && paths.length > 1) definition.fail('A word rule cannot have alternatives. Use if.');
  if (paths.length * instances.length > MAX_ALTERNATIVES) {
    definition.fail(`A rule has at most ${MAX_ALTERNATIVES} alternatives, counting each member of its groups.`);
  }
  return paths.map(({ head, alternatives = [], ...path }) => {
    if (mother && !head) {
      definition.fail(`${definition.text} has no head. Add %%${scope.label(0)}; or Head = ${scope.label(0)};`);
    }
    const conditions = [...common, ...path.conditions];
    const guards = [
      conditions.filter(({ reads }) => reads === 1 << LEFT),
      conditions.filter(({ reads }) => reads === 1 << RIGHT),
      conditions.filter(({ reads }) => reads !== 1 << LEFT && reads !== 1 << RIGHT),
    ].map((own) => linker.guard(own));
    const steps = path.steps.filter((step) => step.length > 0).map((step) => linker.step(step));
    const { daughter = LEFT, copy = true } = head ?? {};
    return {
      code: { name: definition.text, instances, alternatives, head: daughter, copy, guards, steps },
      conditions,
    };
  });
}

/** The same declarations always give the same program. Throws a GrammarError. */
export function compile(declarations: readonly Syntax[], names: Names, machine: Machine): Compiled {
  const problems: Problem[] = [];
  const compilation = new Compilation(names, machine);
  const [rules, wordRules] = ['Rule', 'WordRule'].map((kind) => {
    const found: Alternative[] = [];
    for (const node of declarations) {
      if (node.kind === kind) collecting(problems, () => found.push(...compileRule(node, compilation)));
    }
    return found;
  });
  if (problems.length > 0) throw new GrammarError(problems);
  const { constants, requirements } = compilation.linker;
  return {
    program: {
      ...constants,
      texts: names.layout.strings.all(),
      used: [...names.used],
      rules: rules.map(({ code }) => code),
      wordRules: wordRules.map(({ code }) => code),
    },
    conditions: [...rules, ...wordRules].map(({ conditions }) => conditions),
    requirements,
  };
}
