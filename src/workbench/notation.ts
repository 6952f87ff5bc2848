import type { Role } from '../rules/names.ts';
import { type Dependency, type DerivationNode, FITTED, type Parse } from '../trees/analysis.ts';
import { dependenciesOf } from '../trees/dependencies.ts';

/** A derivation as an example file writes it. A FITTED tree is its root alone: which pieces it has is up to the weights. */
export interface WrittenTree {
  readonly category: string;
  readonly rule?: string;
  /** On each daughter but the head. */
  readonly role?: string;
  readonly form?: string;
  readonly errors: readonly string[];
  readonly children: readonly WrittenTree[];
}

export interface WrittenWord extends Dependency {
  readonly form: string;
  readonly category: string;
}

/** Marks a modifier to which its rule gives no role. */
const NO_ROLE = '_';
const INDENT = '  ';
/** A derivation over the longest sentence is neither this deep nor this large. */
const MAX_DEPTH = 1000;
const MAX_NODES = 5000;

/** The first analysis of a parse. */
export function treeOf({ status, analyses: [{ derivation, words, errors }] }: Parse): WrittenTree {
  if (status === 'fitted') return { category: FITTED, errors: [], children: [] };
  const convert = (node: DerivationNode): WrittenTree => ({
    category: node.category,
    ...(node.rule === undefined ? { form: words[node.from].form } : { rule: node.rule }),
    ...(node !== derivation && !node.isHead && { role: node.role ?? NO_ROLE }),
    errors: errors.filter((error) => error.node === node.id).map(({ name }) => name),
    children: node.children.map(convert),
  });
  return convert(derivation);
}

/** A line for each branch, indented under its mother. A node and its only daughter share a line. */
export function writeTree(tree: WrittenTree, indent = ''): string {
  const cells = tree.role ? [`${tree.role}:`] : [];
  for (let node = tree; ; node = node.children[0]) {
    const { category, rule, form, errors, children } = node;
    cells.push(rule ? `${category}/${rule}` : category, ...errors.map((name) => `!${name}`));
    if (form !== undefined) cells.push(JSON.stringify(form));
    if (children.length === 1) continue;
    return [indent + cells.join(' '), ...children.map((child) => writeTree(child, indent + INDENT))].join('\n');
  }
}

type Draft = { -readonly [Key in keyof WrittenTree]: WrittenTree[Key] } & { errors: string[]; children: Draft[] };
type Fail = (message: string, line: number) => never;

const CELL = /"(?:[^"\\\p{Cc}]|\\["\\bfnrt]|\\u[\da-f]{4})*"(?!\S)|\S+/gu;

/** The nodes of one line, each the mother of the next. */
function readChain(text: string, fail: (message: string) => never): Draft[] {
  const cells: string[] = text.match(CELL) ?? [];
  const role = /^[\p{L}\w]+:$/u.test(cells[0]) ? cells.shift()!.slice(0, -1) : undefined;
  const chain: Draft[] = [];
  for (const cell of cells) {
    const last = chain.at(-1);
    const [, category, rule] = /^([\p{L}\w]+)(?:\/([\p{L}\w]+))?$/u.exec(cell) ?? [];
    if (category && (!last || last.rule)) {
      chain.push({ category, ...(rule && { rule }), ...(!last && role && { role }), errors: [], children: [] });
      last?.children.push(chain.at(-1)!);
    } else if (last?.rule && /^![\p{L}\w]+$/u.test(cell)) last.errors.push(cell.slice(1));
    else if (last && !last.rule && last.form === undefined && isQuoted(cell)) last.form = JSON.parse(cell);
    else fail(`Unexpected ${cell}. A line of a tree reads Role: CATEGORY/Rule !Error … CATEGORY "word".`);
  }
  if (chain.length === 0) fail('A category must follow the role.');
  return chain;
}

function isQuoted(cell: string): boolean {
  try {
    return typeof JSON.parse(cell) === 'string';
  } catch {
    return false;
  }
}

/** Reads what `writeTree` writes, with any indentation. `fail` gets the index of the line. */
export function readTree(lines: readonly string[], fail: Fail): WrittenTree | undefined {
  const open: { indent: number; depth: number; node: Draft }[] = [];
  const ends: [Draft, number][] = [];
  let root: Draft | undefined;
  let nodes = 0;
  lines.forEach((text, line) => {
    const indent = text.search(/\S/);
    if (indent < 0) return;
    const chain = readChain(text, (message) => fail(message, line));
    while (open.length > 0 && open.at(-1)!.indent >= indent) open.pop();
    const mother = open.at(-1);
    if (root && !mother) fail('An example has one tree. Indent this line under its mother.', line);
    const depth = (mother?.depth ?? 0) + chain.length;
    if (depth > MAX_DEPTH) fail(`The tree is more than ${MAX_DEPTH} nodes deep.`, line);
    if ((nodes += chain.length) > MAX_NODES) fail(`The tree has more than ${MAX_NODES} nodes.`, line);
    mother?.node.children.push(chain[0]);
    root ??= chain[0];
    open.push({ indent, depth, node: chain.at(-1)! });
    ends.push([chain.at(-1)!, line]);
  });
  for (const [node, line] of ends) {
    const { category, rule, form, children } = node;
    if (rule && (children.length !== 2 || children.filter(({ role }) => role).length !== 1)) {
      fail(`${category}/${rule} needs two lines below it: its head, and a modifier that begins with a role.`, line);
    }
    if (!rule && children.length > 0)
      fail(`${category} has lines below it, so it needs a rule: ${category}/Rule.`, line);
    if (!rule && form === undefined && !(node === root && category === FITTED)) {
      fail(`${category} needs a word in quotes, or a rule: ${category}/Rule.`, line);
    }
  }
  return root;
}

export function rulesIn({ rule, children }: WrittenTree): string[] {
  return [...(rule ? [rule] : []), ...children.flatMap(rulesIn)];
}

/**
 * The words of a tree with their attachments as `Analysis.dependencies` has them; none for a FITTED tree.
 * A written tree has no records, so a role that `seeks` its host stays on the head of its phrase.
 */
export function wordsOf(tree: WrittenTree, roles: readonly Role[]): WrittenWord[] {
  if (tree.category === FITTED) return [];
  const words: { form: string; category: string }[] = [];
  const convert = ({ category, rule, role, form, children: written }: WrittenTree): DerivationNode => {
    const from = words.length;
    if (form !== undefined) words.push({ form, category });
    const children = written.map(convert);
    const head = children.find(({ isHead }) => isHead)?.head ?? from;
    return { id: 0, category, rule, role, isHead: !role, from, to: words.length, head, record: {}, children };
  };
  return dependenciesOf(convert(tree), (role) => roles.find(({ name }) => name === role), []).map((dependency, i) => ({
    ...words[i],
    ...dependency,
  }));
}
