// Satzglieder against sentences with brackets: [subject Tim] [predicate räumt] [temporal|modal oft] [predicate auf].
import { InputError } from '../errors/errors.ts';
import { ADVERBIAL, PREDICATE } from '../school/naming.ts';
import { hasAlphanumeric } from '../strings/letters.ts';
import type { Token } from '../text/token.ts';
import type { Clause, Part } from '../trees/clause.ts';

export interface Bracket {
  /** Each of them is right. One that is no function is the kind of an adverbial. */
  readonly labels: readonly string[];
  /** Offsets into the text. */
  readonly start: number;
  readonly end: number;
}

export interface Labelled {
  readonly text: string;
  readonly brackets: readonly Bracket[];
}

export function readLabelled(line: string): Labelled {
  const brackets: Bracket[] = [];
  let text = '';
  for (const [whole, labels, words] of line.matchAll(/\[([a-z|]+) ([^[\]]+)\]|[^[\]]+|./g)) {
    if (whole === '[' || whole === ']') throw new InputError(`A bracket reads [label words]: ${line}`);
    if (labels) brackets.push({ labels: labels.split('|'), start: text.length, end: text.length + words.length });
    text += words ?? whole;
  }
  return { text, brackets };
}

export interface Judged {
  readonly bracket: Bracket;
  /** Its tokens, without punctuation. */
  readonly tokens: readonly number[];
  /** The part with its words and one of its functions, if the clause has that. */
  readonly part: Part | undefined;
  /** Whether that is an adverbial of one of its kinds. Not set for other parts, or where it names no kind. */
  readonly rightKind: boolean | undefined;
}

/** Compares a clause with the brackets. Words outside all brackets do not count, in whichever part they are. */
export function judgeParts(
  { brackets }: Labelled,
  tokens: readonly Token[],
  clause: Clause | undefined,
  kinds: readonly string[],
): Judged[] {
  const owners = tokens.map(({ start, text }) =>
    hasAlphanumeric(text) ? brackets.find((bracket) => bracket.start <= start && start < bracket.end) : undefined,
  );
  return brackets.map((bracket) => {
    const { labels } = bracket;
    const own = owners.flatMap((owner, token) => (owner === bracket ? token : []));
    const named = labels.filter((label) => kinds.includes(label));
    const part = clause?.parts.find(({ function: name, tokens: held }) => {
      if (!labels.includes(name) && !(name === ADVERBIAL && named.length > 0)) return false;
      const fits = (owner: Bracket | undefined): boolean =>
        !owner || owner === bracket || (name === PREDICATE && owner.labels.includes(PREDICATE));
      return own.every((token) => held.includes(token)) && held.every((token) => fits(owners[token]));
    });
    const judged = part?.function === ADVERBIAL && named.length > 0;
    return { bracket, tokens: own, part, rightKind: judged ? labels.includes(part.kind ?? ADVERBIAL) : undefined };
  });
}
