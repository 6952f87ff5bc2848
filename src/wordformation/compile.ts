import { InputError } from '../errors/errors.ts';
import { type ContextFreeGrammar, type Production, useful } from './context-free.ts';
import { anything, describe, type Description, groundings, unifies } from './features.ts';
import { type Morpheme, PARTS, type Path, type Rule, type StemRule, type WordGrammar } from './grammar.ts';

/** Features multiply, so a few more of them can ask for more productions than memory holds. */
const MAX_PRODUCTIONS = 20_000;

export interface CompiledGrammar extends ContextFreeGrammar {
  /** The features of each symbol. */
  readonly descriptions: readonly Description[];
  /** The terminals of each morpheme of the unification grammar. */
  readonly morphemes: readonly (readonly number[])[];
  /** The terminals that each stem rule can give. */
  readonly stems: readonly (readonly number[])[];
}

/** What a stem rule leaves open has the feature's first value, or one that a word class gives. */
function stemValues(
  { features, classes }: WordGrammar,
  { own, patterns }: Pick<StemRule, 'own' | 'patterns'>,
): Description {
  const open = anything(features);
  return own.map((mask, feature) =>
    mask !== open[feature]
      ? mask
      : classes
          .filter((given) => given.feature === feature && patterns.some(({ category }) => category === given.category))
          .reduce((values, { value }) => values | value, 1),
  );
}

/** The slots of a rule's nodes, joined into groups by its equations. */
class Unifier {
  private readonly group: number[];
  private readonly open: readonly number[];
  /** The values of each group. One is 0 if the equations contradict each other. */
  readonly initial: number[];

  constructor(
    private readonly width: number,
    all: Description,
    { daughters, equations }: Rule,
  ) {
    this.open = Array.from({ length: (daughters + 1) * PARTS.length }, () => all).flat();
    this.group = this.open.map((_, slot) => slot);
    for (const [path, other] of equations) {
      if (typeof other === 'number') continue;
      const [kept, merged] = [this.at(path), this.at(other)];
      this.group.forEach((group, slot) => (this.group[slot] = group === merged ? kept : group));
    }
    this.initial = [...this.open];
    for (const [path, other] of equations) if (typeof other === 'number') this.initial[this.at(path)] &= other;
  }

  private at({ node, part, feature }: Path): number {
    return this.group[(node * PARTS.length + part) * this.width + feature];
  }

  groupsOf(node: number, part = 0): number[] {
    return Array.from({ length: this.width }, (_, feature) => this.at({ node, part, feature }));
  }

  withAffix(values: readonly number[], node: number, { own, mother, selection }: Morpheme): number[] | undefined {
    const next = [...values];
    [own, mother!, selection!].forEach((description, part) =>
      this.groupsOf(node, part).forEach((group, feature) => (next[group] &= description[feature])),
    );
    return next.includes(0) ? undefined : next;
  }
}

/**
 * Compiles the unification grammar out. A mother always has one value for each feature. A daughter is split only by
 * the features that it shares with its mother or sister, and otherwise stands for the set of categories that fit.
 */
export function compile(grammar: WordGrammar): CompiledGrammar {
  const { features } = grammar;
  const names: string[] = [];
  const descriptions: Description[] = [];
  const symbols = new Map<string, number>();
  const productions = new Map<string, Production>();
  const symbol = (name: string, description: Description): number => {
    if (!symbols.has(name)) {
      symbols.set(name, names.push(name) - 1);
      descriptions.push(description);
    }
    return symbols.get(name)!;
  };
  const add = (production: Production): void => {
    productions.set(`${production.lhs} ${production.rhs} ${production.rule}`, production);
    if (productions.size > MAX_PRODUCTIONS) tooLarge();
  };

  // Morphemes that have the same features are one terminal.
  const affixes = new Map<number, Morpheme>();
  const stemTerminals = (description: Description): number[] =>
    Array.from(groundings(description), (ground) => {
      if (names.length > MAX_PRODUCTIONS) tooLarge();
      return symbol(`'${describe(features, ground)}'`, ground);
    });
  const morphemes = grammar.morphemes.map((morpheme) => {
    const { own, mother, selection } = morpheme;
    if (!selection) return stemTerminals(stemValues(grammar, { own, patterns: [] }));
    const name = `'${describe(features, own)}: ${describe(features, selection)} > ${describe(features, mother!)}'`;
    affixes.set(symbol(name, own), morpheme);
    return [symbol(name, own)];
  });
  const stems = grammar.stems.map((rule) => stemTerminals(stemValues(grammar, rule)));
  const terminals = names.length;

  const categories = new Set<number>();
  const sets = new Set<number>();
  const nonterminal = (description: Description): number => {
    const id = symbol(`[${describe(features, description)}]`, description);
    (description.every((mask) => (mask & (mask - 1)) === 0) ? categories : sets).add(id);
    return id;
  };
  const start = symbol('Word', anything(features));
  for (const word of grammar.words) add({ lhs: start, rhs: [nonterminal(word)] });
  for (let terminal = 0; terminal < terminals; terminal++) {
    if (!affixes.has(terminal)) add({ lhs: nonterminal(descriptions[terminal]), rhs: [terminal] });
  }

  grammar.rules.forEach((rule, index) => {
    const unifier = new Unifier(features.length, anything(features), rule);
    const paths = rule.equations.flat().filter((path) => typeof path !== 'number');
    const isAffix = (node: number): boolean => paths.some((path) => path.node === node && path.part > 0);
    const phrases = [0, 1, 2].filter((node) => node <= rule.daughters && !isAffix(node));
    const slots = phrases.flatMap((node) => unifier.groupsOf(node));
    const split = [...new Set(slots.filter((group, at) => at < features.length || slots.indexOf(group) < at))];

    const expand = (values: readonly number[], chosen: readonly (number | undefined)[]): void => {
      const node = chosen.length + 1;
      if (node > rule.daughters) {
        const selection = chosen[0] === undefined ? undefined : affixes.get(chosen[0])!.selection!;
        for (const ground of groundings(split.map((group) => values[group]))) {
          const at = (phrase: number): number =>
            nonterminal(unifier.groupsOf(phrase).map((group) => ground[split.indexOf(group)] ?? values[group]));
          const selected = selection?.map(
            (mask, i) => ground[split.indexOf(unifier.groupsOf(rule.daughters)[i])] ?? mask,
          );
          add({
            lhs: at(0),
            rhs: chosen.map((affix, i) => affix ?? at(i + 1)),
            rule: index,
            recorded: rule.recorded,
            selects: selected && describe(features, selected),
          });
        }
      } else if (!isAffix(node)) expand(values, [...chosen, undefined]);
      else {
        for (const [terminal, affix] of affixes) {
          const next = unifier.withAffix(values, node, affix);
          if (next) expand(next, [...chosen, terminal]);
        }
      }
    };
    if (!unifier.initial.includes(0)) expand(unifier.initial, []);
  });

  for (const set of sets) {
    for (const member of categories)
      if (unifies(descriptions[set], descriptions[member])) add({ lhs: set, rhs: [member] });
  }
  const kept = useful([...productions.values()], terminals, start);
  return { terminals, names, start, productions: kept, descriptions, morphemes, stems };
}

function tooLarge(): never {
  throw new InputError(
    `The word-formation grammar compiles to more than ${MAX_PRODUCTIONS} rules. Set more features of X0.`,
  );
}
