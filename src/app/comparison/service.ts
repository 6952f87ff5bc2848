import type { Language } from '../../language.ts';
import { counterparts } from '../../rephrase/counterparts.ts';
import type { Wording } from '../../rephrase/recipe.ts';
import { partTerm, verbFormNames } from '../../school/naming.ts';
import { textOf } from '../../school/text.ts';
import type { Parse } from '../../trees/analysis.ts';

export interface NamedPart {
  readonly name: Wording;
  readonly words: string;
}

/** Each list has an item for each of the two sentences. */
export interface Contrast {
  /** Tense, mood and voice. Missing where the two do not differ in them. */
  readonly forms?: readonly Wording[];
  readonly parts: readonly (readonly (NamedPart | undefined)[])[];
}

/** How two sentences differ in the terms of school grammar, by the first analysis of each. */
export function contrast({ school }: Language, first: Parse, second: Parse): Contrast | undefined {
  const parses = [first, second];
  const found =
    parses.every(({ status }) => status === 'complete') && counterparts(first.analyses[0], second.analyses[0]);
  if (!school || !found) return undefined;
  const [a, b] = found.clauses;
  // What goes without saying is said where it is the difference: Aktiv against Passiv.
  const forms = found.clauses.map((clause) => {
    const named = (lang: 'de' | 'en'): string => {
      const [short, full] = [true, false].map((brief) => verbFormNames(school.terms, clause, lang, brief));
      return [...new Set([...short, ...(a.voice === b.voice ? [] : full.slice(-1))])].join(' ');
    };
    return { de: named('de'), en: named('en') };
  });
  const parts = found.parts.map((pair) =>
    pair.map(
      (part, side) => part && { name: partTerm(school.terms, part).name, words: textOf(parses[side], part.tokens) },
    ),
  );
  return { ...(forms[0].en !== forms[1].en && { forms }), parts };
}
