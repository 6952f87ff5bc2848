import type { Edge, Leaf } from '../parser/edge.ts';
import type { States } from '../parser/state.ts';
import { LEFT, type Mark } from '../rules/machine.ts';
import { RecentValues } from '../rules/record.ts';
import { type DerivationNode, type ErrorFlag, FITTED, range, type Word } from './analysis.ts';
import { projection } from './flatten.ts';

function placed(
  node: { -readonly [K in keyof DerivationNode]: DerivationNode[K] },
  role?: string,
  field?: string,
  alternatives?: readonly string[],
): DerivationNode {
  if (role) node.role = role;
  if (field) node.field = field;
  if (alternatives?.length) node.alternatives = alternatives.slice();
  return node;
}

function markedWords(mark: Mark, node: DerivationNode): number[] {
  if ('daughter' in mark) {
    const { head, from, to } = node.children[mark.daughter];
    return mark.headOnly ? [head] : range({ from, to });
  }
  const { prmods, head, psmods } = projection(node);
  const parts = [...prmods, head, ...psmods];
  if ('role' in mark) return parts.filter(({ role }) => role === mark.role).flatMap(range);
  return parts.filter(({ record }) => mark.flag in record).map((part) => part.head);
}

/** Turns the chart's edges into plain data: the words, the binary tree over them, and its error flags. */
export class Derivation {
  readonly words: Word[] = [];
  readonly errors: ErrorFlag[] = [];
  readonly root: DerivationNode;
  private readonly positions = new Map<Leaf, number>();
  private readonly recent: RecentValues;
  private nodes = 0;

  /**
   * With `main`, the index of the head piece, the pieces go under a FITTED root. With `needed`, a phrase's record may
   * lack all but these bits.
   */
  constructor(
    pieces: readonly Edge[],
    main: number | undefined,
    private readonly states: States,
    private readonly needed?: Int32Array,
  ) {
    this.recent = new RecentValues(states.grammar.names.layout);
    if (main === undefined) this.root = this.node(pieces[0], false);
    else {
      const id = this.nodes++;
      const children = pieces.map((piece, i) => this.node(piece, i === main));
      const { head } = children[main];
      this.root = { id, category: FITTED, from: 0, to: this.words.length, isHead: false, head, record: {}, children };
    }
  }

  /** The index of the word that a leaf became. */
  position(leaf: Leaf): number {
    return this.positions.get(leaf) ?? -1;
  }

  private node(edge: Edge, isHead: boolean, ownRole?: string, field?: string): DerivationNode {
    const { outcome, left, right } = edge;
    const id = this.nodes++;
    const from = this.words.length;
    const category = edge.state.category.name;
    if (!outcome || !left) {
      const record = this.states.record(edge.state, this.recent);
      const { arc, reading } = edge.head;
      const lemma = record.Lemma?.[0] ?? reading.lemma;
      // The record leaves out what no rule file declares, but other views may want it.
      let attributes = record;
      for (const name in reading.attributes) {
        if (this.states.grammar.names.layout.attributes.has(name)) continue;
        if (attributes === record) attributes = this.states.record(edge.state);
        (attributes as Record<string, readonly string[]>)[name] = reading.attributes[name];
      }
      this.words.push({ form: arc.form, token: arc.token, lemma, category, attributes, origin: reading.origin });
      this.positions.set(edge.head, from);
      return placed({ id, category, from, to: from + 1, isHead, head: from, record, children: [] }, ownRole, field);
    }
    const { rule, role, lookup } = outcome;
    const leads = rule.head === LEFT;
    const children = [this.node(left, leads, leads ? undefined : role?.name, outcome.leftField)];
    if (right) children.push(this.node(right, !leads, leads ? role?.name : undefined, outcome.rightField));
    const to = this.words.length;
    const { head } = children[rule.head];
    const { states, needed } = this;
    const record =
      needed && states.agree(edge.state, (leads ? left : right!).state, needed)
        ? children[rule.head].record
        : states.record(edge.state, this.recent, needed);
    const node = placed(
      { id, category, from, to, isHead, rule: rule.name, head, record, children },
      ownRole,
      field,
      rule.alternatives,
    );
    for (let i = 0; i < outcome.errors.length; i++) {
      const { kind, marks } = outcome.errors[i];
      const marked = [...new Set(marks.flatMap((mark) => markedWords(mark, node)))].sort((a, b) => a - b);
      this.errors.push({ name: kind.name, node: id, words: marked.length > 0 ? marked : range({ from, to }) });
    }
    if (lookup && right) {
      // A binary rule that looks up a lemma joins two parts of one lexeme. The stem is its head as UD sees it.
      const other = children[1 - rule.head].head;
      const [stem, prefix] = role?.inverted ? [other, head] : [head, other];
      this.words[stem] = { ...this.words[stem], separated: { lexeme: lookup.lemma, prefix, guessed: !lookup.listed } };
    }
    return node;
  }
}
