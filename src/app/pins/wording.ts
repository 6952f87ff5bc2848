import { isReading, type Pin, quoted } from '../../pins/pin.ts';
import type { Token } from '../../text/token.ts';
import { titleOf } from '../glossary/terms.ts';
import { localised } from '../translate.ts';
import { t } from './messages.ts';
import { school } from '../school/school.svelte.ts';

export function functionName(name: string): string {
  const terms = { ...school.terms?.functions, ...school.terms?.adverbials };
  return Object.hasOwn(terms, name) ? localised(terms[name].name) : titleOf(name);
}

/** What a pin says of its words, and the word of the sentence or the lemma that this ends with. */
export function claimOf(pin: Pin, tokens: readonly Token[]): [text: string, word?: string] {
  if (isReading(pin)) return [pin.category ? titleOf(pin.category) : t.reading, pin.lemma];
  const name = pin.function && functionName(pin.function);
  if (pin.host === undefined) return [name ?? (pin.apart ? t.apart : t.phrase)];
  return [name ? `${name} ${t.of}` : t.belongs, tokens[pin.host].text];
}

export function describe(pin: Pin, tokens: readonly Token[]): string {
  return `${quoted(pin.tokens, tokens)}: ${claimOf(pin, tokens).join(' ').trim()}`;
}
