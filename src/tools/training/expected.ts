// Training on the trees that the grammar's tests expect, so that new weights keep them.
import type { Language } from '../../language.ts';
import type { Edge } from '../../parser/edge.ts';
import type { Outcome } from '../../parser/state.ts';
import { readExamples } from '../../workbench/examples.ts';
import type { WrittenTree } from '../../workbench/notation.ts';
import type { Example, Target } from './gold.ts';

const keyOf = (rule: string, role: string | undefined, ...places: number[]): string => [rule, role, ...places].join();

/** A FITTED tree, or one whose words are not those of the sentence, teaches nothing. */
export function expectedTrees({ source, tokenizer, morphology }: Language): Example[] {
  return readExamples(source.files).flatMap(({ sentence, expected }) => {
    if (!expected?.rule) return [];
    const lattice = morphology.lattice(tokenizer.tokenize(sentence));
    const steps = new Set<string>();
    const errors: string[] = [];
    const endOf = (node: WrittenTree, from: number): number => {
      if (!node.rule) return lattice.arcs.find((arc) => arc.from === from && arc.form === node.form)?.to ?? NaN;
      const places = [from];
      for (const child of node.children) places.push(endOf(child, places[places.length - 1]));
      steps.add(keyOf(node.rule, node.children.find(({ role }) => role)?.role, ...places));
      errors.push(...node.errors);
      return places[places.length - 1];
    };
    const fits = endOf(expected, 0) === lattice.size;
    return fits ? { lattice, words: [], steps, own: { category: expected.category, errors } } : [];
  });
}

/** A step of two daughters earns 1 if the expected tree has it. One of a single daughter loses if it has not. */
export class GoldSteps implements Target {
  constructor(
    private readonly steps: ReadonlySet<string>,
    private readonly errors: readonly string[],
  ) {}

  leaf(): number {
    return 0;
  }

  step({ rule, role, errors }: Outcome, left: Edge, right: Edge | undefined): number {
    const flags = errors.reduce((sum, { kind }) => sum + (this.errors.includes(kind.name) ? 0.5 : -0.5), 0);
    if (!right) return flags + (this.steps.has(keyOf(rule.name, undefined, left.from, left.to)) ? 0 : -0.3);
    return flags + Number(this.steps.has(keyOf(rule.name, role?.name, left.from, left.to, right.to)));
  }

  attachment(): number {
    return 0;
  }

  isRoot(): boolean {
    return false;
  }
}
