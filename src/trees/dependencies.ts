import type { Role } from '../rules/names.ts';
import type { Dependency, DerivationNode, ErrorFlag } from './analysis.ts';
import { projection } from './flatten.ts';

/** A piece of a FITTED tree hangs on the phrase that the word `host` heads. */
export interface LooseEnd {
  readonly host: number;
  readonly role: Role | undefined;
}

/** A role by its name. */
export type Roles = (name: string | undefined) => Role | undefined;

function modifiersOf(phrase: DerivationNode): readonly DerivationNode[] {
  if (phrase.children.length === 0) return phrase.children;
  const { prmods, psmods } = projection(phrase);
  return prmods.concat(psmods);
}

function dependency(head: number, role: Role | undefined): Dependency {
  return role ? { head, relation: role.relation, role: role.name } : { head, relation: 'dep' };
}

/** The last phrase before a modifier that it can belong to by its role's `seeks`: the noun of a relative clause. */
function antecedent(
  phrases: readonly DerivationNode[],
  modifier: DerivationNode,
  { host, own }: NonNullable<Role['seeks']>,
): DerivationNode | undefined {
  const wanted = modifier.record[own] ?? [];
  for (const phrase of phrases.toReversed()) {
    if (phrase.to > modifier.from) continue;
    if (phrase.record[host]?.some((value) => wanted.includes(value))) return phrase;
    const inner = antecedent(modifiersOf(phrase), modifier, { host, own });
    if (inner) return inner;
  }
  return undefined;
}

/** The first modifier has nothing before it, and looks ahead: the clause that a question word has left. */
function sequel(
  phrase: DerivationNode,
  modifier: DerivationNode,
  seeks: NonNullable<Role['seeks']>,
): DerivationNode | undefined {
  const { prmods, psmods } = projection(phrase);
  if (modifier !== prmods[0]) return undefined;
  return psmods.find(({ record }) => record[seeks.host]?.some((value) => modifier.record[seeks.own]?.includes(value)));
}

/** The flags for modifiers that seek a phrase and find none. No rule sees both, so this is checked on the tree. */
export function unmatched(phrase: DerivationNode, roles: Roles, flags: ErrorFlag[] = []): ErrorFlag[] {
  const phrases = modifiersOf(phrase);
  for (let i = 0; i < phrases.length; i++) {
    const node = phrases[i];
    const seeks = roles(node.role)?.seeks;
    if (seeks?.missing && !antecedent(phrases, node, seeks)) {
      const seeker = projection(node).prmods.find(({ record }) => seeks.own in record) ?? node;
      flags.push({ name: seeks.missing, node: phrase.id, words: [seeker.head] });
    }
    unmatched(node, roles, flags);
  }
  return flags;
}

/**
 * The UD view of a derivation. Each modifier depends on its phrase's head, but for an inverted role: the stem takes
 * the place of its prefix and the predicate that of its copula, along with all their other modifiers.
 */
export function dependenciesOf(
  root: DerivationNode,
  roles: Roles,
  looseEnds: readonly (LooseEnd | undefined)[],
): Dependency[] {
  const dependencies = new Array<Dependency>(root.to);
  /** For each head word of the grammar, the word that heads its phrase in UD. */
  const promoted = new Array<number>(root.to);

  function attach(phrase: DerivationNode): number {
    const phrases = modifiersOf(phrase);
    const words = phrases.map(attach);
    const promotion = phrases.findIndex(({ role }) => roles(role)?.inverted);
    const head = promotion < 0 ? phrase.head : words[promotion];
    for (let i = 0; i < phrases.length; i++) {
      const node = phrases[i];
      const word = words[i];
      const role = roles(node.role);
      const host = role?.seeks && (antecedent(phrases, node, role.seeks) ?? sequel(phrase, node, role.seeks));
      if (word === head) dependencies[phrase.head] = dependency(head, role);
      else if (host) dependencies[word] = dependency(promoted[host.head], role);
      else dependencies[word] = dependency(head, role?.inverted ? undefined : role);
    }
    return (promoted[phrase.head] = head);
  }

  const pieces = looseEnds.length > 0 ? root.children : [root];
  pieces.map(attach).forEach((word, i) => {
    const end = looseEnds.at(i);
    dependencies[word] = end ? dependency(promoted[end.host], end.role) : { head: -1, relation: 'root' };
  });
  // An auxiliary has no dependents in UD. What the grammar hangs on one belongs to its verb.
  return dependencies.map((own) => {
    let { head } = own;
    while (head >= 0 && /^aux(:|$)/.test(dependencies[head].relation)) head = dependencies[head].head;
    return head === own.head ? own : { ...own, head };
  });
}
