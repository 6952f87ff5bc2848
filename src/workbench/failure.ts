import { evaluate } from '../rules/assembler.ts';
import type { Value } from '../rules/expression.ts';
import { type Condition, type Machine, type Probe, RESULT } from '../rules/machine.ts';
import { read } from '../rules/record.ts';

/** A value that a condition read. */
export interface Seen {
  /** As the rule would write it: `Vptc(VP#1)`. */
  readonly label: string;
  readonly attribute: string;
  /** The lemma of the record; none for the rule's result. */
  readonly owner?: string;
  readonly values: readonly string[] | boolean;
}

/** One of the smallest tests that made a condition fail. It `holds` where the condition wanted it not to. */
export type Cause = { readonly holds: boolean } & (
  | { readonly kind: 'attribute'; readonly seen: Seen }
  | { readonly kind: 'member'; readonly item: string; readonly list: Seen }
  | { readonly kind: 'class'; readonly item: string; readonly name: string }
  | { readonly kind: 'test'; readonly text: string }
);

export interface Failure {
  readonly condition: string;
  /** The named condition that it is a part of. */
  readonly partOf?: string;
  /** The named alternatives that it stops. None where it stops the rule as a whole. */
  readonly alternatives: readonly string[];
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly causes: readonly Cause[];
  readonly seen: readonly Seen[];
}

/** Named conditions can expand to more than anyone would read. */
const MOST_SHOWN = 12;

const oneLine = (text: string): string => text.replace(/(^|\s)#.*/g, '').replace(/\s+/g, ' ');

function see({ label, attribute, register, values: readValues }: Probe, { layout, registers }: Machine): Seen {
  // Reading the values comes first: for lex_get it fills the register.
  const values = readValues();
  const lemma = layout.strings.text(read(layout.lemma, registers, register * layout.size));
  return { label, attribute, values, ...(register !== RESULT && { owner: lemma || label }) };
}

/** The tests that give a value the truth that it has. */
function causesOf(value: Value, machine: Machine): Cause[] {
  const { syntax, operands, probes, wordClass } = value;
  const holds = evaluate(value, machine) !== 0;
  const operator = syntax?.kind === 'Not' ? '^' : syntax?.children[1].text;
  const [a, b] = operands;
  if (wordClass)
    return [{ kind: 'class', holds, item: machine.layout.strings.text(evaluate(a, machine)) || '∅', name: wordClass }];
  if (operator === '^') return causesOf(a, machine);
  if (operator === '&' || operator === '|' || operator === '->') {
    const deciding = operands.filter((operand) => {
      const truth = evaluate(operand, machine) !== 0;
      return (operator === '->' && operand === a ? !truth : truth) === holds;
    });
    return deciding.flatMap((operand) => causesOf(operand, machine));
  }
  if (operator === 'in?' && b.kind === 'list' && b.probes.length > 0) {
    const item = machine.layout.strings.text(evaluate(a, machine));
    return [{ kind: 'member', holds, item, list: see(b.probes.at(-1)!, machine) }];
  }
  if (syntax) return [{ kind: 'test', holds, text: oneLine(syntax.text) }];
  return probes.slice(-1).map((probe) => ({ kind: 'attribute', holds, seen: see(probe, machine) }));
}

function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()].slice(0, MOST_SHOWN);
}

/** Describes a condition that fails on what the machine's registers hold now. */
export function describeFailure(
  { syntax, value, partOf }: Condition,
  machine: Machine,
  alternatives: readonly string[] = [],
): Failure {
  const { file, line, column } = syntax.problem('');
  return {
    condition: oneLine(syntax.text),
    partOf,
    alternatives,
    file,
    line,
    column,
    causes: distinct(causesOf(value, machine)),
    seen: distinct(value.probes.map((probe) => see(probe, machine))),
  };
}
