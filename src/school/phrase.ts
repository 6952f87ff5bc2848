import type { Attributes } from '../rules/attributes.ts';
import { type Analysis, type DerivationNode, FITTED, range, type Word } from '../trees/analysis.ts';
import { isMark } from '../strings/letters.ts';

/** The role of a phrase that heads a clause without a verb: "bequem" in "… und das Bett bequem". */
const HEAD = 'Head';

/** A head word with all that was attached to it, as in the flattened tree, and with what the derivation knew of it. */
export class Phrase {
  /** The nodes from the whole phrase down to its head word. */
  readonly spine: DerivationNode[] = [];
  /** The one that was attached last comes first. */
  readonly modifiers: Phrase[] = [];
  host: Phrase | undefined;
  role: string | undefined;
  /** The named alternatives of the rule that attached it. */
  alternatives: readonly string[] = [];
  /** The field that it stands in. */
  field: string | undefined;

  /** `verbless` names the categories of phrases that are no clauses. */
  constructor(
    readonly node: DerivationNode,
    private readonly analysis: Analysis,
    verbless: ReadonlySet<string>,
  ) {
    ({ role: this.role, field: this.field } = node);
    for (let at: DerivationNode | undefined = node; at; at = at.children.find(({ isHead }) => isHead)) {
      if (verbless.has(at.category) && !verbless.has(node.category)) {
        this.adopt(new Phrase(at, analysis, verbless), HEAD);
        break;
      }
      this.spine.push(at);
      for (const child of at.children.filter(({ isHead }) => !isHead)) {
        this.adopt(new Phrase(child, analysis, verbless), child.role).alternatives = at.alternatives ?? [];
      }
    }
  }

  get head(): number {
    return this.node.head;
  }

  get word(): Word {
    return this.analysis.words[this.head];
  }

  /** Whether the head word is its own, and not that of a modifier with the role Head. */
  get hasHead(): boolean {
    return this.spine.at(-1)?.children.length === 0;
  }

  /** Its words, without the punctuation at its edges. */
  get words(): number[] {
    return trimmed(this.analysis.words, range(this.node));
  }

  /** The modifiers from left to right. */
  get inOrder(): Phrase[] {
    return this.modifiers.toSorted((a, b) => a.node.from - b.node.from);
  }

  /** The values in the largest of its records that has the attribute. */
  attribute(name: string): Attributes[string] | undefined {
    return this.spine.find(({ record }) => record[name])?.record[name] ?? this.word.attributes[name];
  }

  adopt(modifier: Phrase, role: string | undefined): Phrase {
    modifier.host = this;
    modifier.role = role;
    this.modifiers.push(modifier);
    return modifier;
  }

  /** The phrase, and all phrases within it. */
  all(): Phrase[] {
    return [this, ...this.modifiers.flatMap((modifier) => modifier.all())];
  }
}

export const isQuoteOrBracket = (form: string): boolean => /^[\p{Ps}\p{Pe}\p{Pi}\p{Pf}"']$/u.test(form);

/** Without the marks at either end. A bracket or quotation mark stays if its partner is within the rest. */
export function trimmed(words: readonly Word[], indices: readonly number[]): number[] {
  const first = indices.findIndex((index) => !isMark(words[index]));
  if (first < 0) return [];
  let [from, to] = [first, indices.findLastIndex((index) => !isMark(words[index])) + 1];
  const isPaired = (index: number | undefined): boolean => isQuoteOrBracket(words[index ?? -1]?.form ?? '');
  if (indices.slice(from, to).filter(isPaired).length % 2 === 1) {
    if (isPaired(indices[to])) to++;
    else if (isPaired(indices[from - 1])) from--;
  }
  return indices.slice(from, to);
}

/** The outermost phrases. A piece of a FITTED tree joins the phrase that the dependencies guess for it. */
export function phrasesOf(analysis: Analysis, verbless: ReadonlySet<string>): Phrase[] {
  const { derivation, dependencies } = analysis;
  if (derivation.category !== FITTED) return [new Phrase(derivation, analysis, verbless)];
  const pieces = derivation.children.map((piece) => new Phrase(piece, analysis, verbless));
  const all = pieces.flatMap((piece) => piece.all());
  return pieces.filter((piece) => {
    const { from, to } = piece.node;
    const link = dependencies.slice(from, to).find(({ head }) => head < from || head >= to);
    let host = all.find(({ head }) => head === link?.head);
    // A stem or a predicative has taken the place of the head that the grammar knows.
    if (host?.host && dependencies[host.host.head].head === host.head) host = host.host;
    if (!host || !link?.role || isMark(host.word)) return true;
    host.adopt(piece, link.role);
    return false;
  });
}
