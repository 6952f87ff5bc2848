import { InputError } from '../errors/errors.ts';
import type { Machine } from './machine.ts';
import type { Macro, Names } from './names.ts';
import { Linker } from './program.ts';
import { MAX_NESTING, type Syntax } from './syntax.ts';

/** Named conditions and actions are expanded where they are used. This bounds what all rules expand to. */
const MAX_EXPANSION = 250_000;

interface Argument {
  readonly syntax: Syntax;
  readonly scope: Scope;
}

/** What the compilation of one grammar shares. */
export class Compilation {
  readonly linker = new Linker();
  private size = 0;
  private depth = 0;

  constructor(
    readonly names: Names,
    readonly machine: Machine,
  ) {}

  /** Compiles one node, within the limits of size and nesting. */
  within<T>(node: Syntax, work: () => T): T {
    if (++this.size > MAX_EXPANSION) {
      const place = `${node.file.path}:${node.line}`;
      throw new InputError(`${place}: The rules expand to more than ${MAX_EXPANSION} conditions and actions.`);
    }
    if (this.depth >= MAX_NESTING) node.fail(`Nested more than ${MAX_NESTING} deep. Does a definition use itself?`);
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}

/** What names mean at one place in a rule. */
export class Scope {
  constructor(
    readonly compilation: Compilation,
    /** The categories of the rule's daughters. */
    readonly daughters: readonly string[],
    /** The register that a bare attribute belongs to; none in the condition of an `either`. */
    readonly current: number | undefined,
    readonly parameters: ReadonlyMap<string, Argument> = new Map(),
  ) {}

  at(current: number | undefined): Scope {
    return new Scope(this.compilation, this.daughters, current, this.parameters);
  }

  /** The scope of a macro's body. Arguments are passed by name, and keep the caller's scope. */
  enter(macro: Macro, call: Syntax, args: readonly Syntax[]): Scope {
    const wanted = macro.parameters.length;
    if (args.length !== wanted) call.fail(`${call.text} takes ${wanted} argument${wanted === 1 ? '' : 's'}.`);
    const parameters = new Map(macro.parameters.map((name, i) => [name, { syntax: args[i], scope: this }]));
    return new Scope(this.compilation, this.daughters, this.current, parameters);
  }

  /** What a node stands for once parameters are replaced by their arguments. */
  resolve(syntax: Syntax): Argument {
    const argument = syntax.kind === 'Name' ? this.parameters.get(syntax.text) : undefined;
    return argument ? argument.scope.resolve(argument.syntax) : { syntax, scope: this };
  }

  /** `VP` where one daughter is a VP, `VP#1` and `VP#2` where both are. */
  label(daughter: number): string {
    const category = this.daughters[daughter];
    return this.daughters[1 - daughter] === category ? `${category}#${daughter + 1}` : category;
  }

  /** Whether a name stands for a phrase, as that of a daughter does. */
  namesPhrase(node: Syntax): boolean {
    const { syntax } = this.resolve(node);
    const kind = syntax.kind === 'Name' && this.compilation.names.meanings.get(syntax.text.split('#')[0])?.kind;
    return kind === 'category' || kind === 'group';
  }

  daughter(node: Syntax): number {
    const { syntax } = this.resolve(node);
    const index = this.daughters.findIndex((_, i) => this.label(i) === syntax.text);
    if (index >= 0) return index;
    const labels = this.daughters.map((_, i) => this.label(i)).join(' and ');
    return syntax.fail(`${syntax.text} is no daughter of this rule, which has ${labels}.`);
  }
}
