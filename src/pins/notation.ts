import { InputError } from '../errors/errors.ts';
import { didYouMean } from '../errors/suggest.ts';
import type { Names } from '../rules/names.ts';
import { PREDICATE } from '../school/naming.ts';
import type { School } from '../school/school.ts';
import { runsOf } from '../school/text.ts';
import type { Token } from '../text/token.ts';
import { isMark } from '../strings/letters.ts';
import { isReading, type Pin, quoted, trimmed } from './pin.ts';
import { placesOf } from './places.ts';

/** In place of a function: the words are not one phrase. */
const APART = 'apart';

export const NOT_THERE = 'has words that are not in the sentence. Give them just as they are written there.';

type Claim = Omit<Pin, 'tokens' | 'host'>;

/** Reads and checks pins: `WORDS`, `WORDS=FUNCTION`, `WORDS=FUNCTION@HOST`, `WORD=CATEGORY:LEMMA`, `WORDS#2=…`. */
export class Notation {
  constructor(
    private readonly names: Names,
    private readonly school: School | undefined,
  ) {}

  /** The pins that a text can stand for in a sentence: none if its words are not there, several if they recur. */
  read(text: string, tokens: readonly Token[]): Pin[] {
    const { words, what, host } = this.divide(text, tokens);
    if (words === '' || isMark({ form: words })) refuse(text, 'names no word. Write "WORDS" or "WORDS=FUNCTION".');
    const claim = this.claim(text, what);
    const places = numbered(words, tokens, claim.function === PREDICATE);
    if (places.length === 0) return [];
    const hosts = host === undefined ? [undefined] : numbered(host, tokens, false);
    if (hosts.length === 0) refuse(text, `is attached to "${host}", which is not in the sentence.`);
    if (hosts.some((place) => place && place.length > 1)) refuse(text, 'can be attached to one word only.');
    const pins = places.flatMap((own) =>
      hosts.map((place) => ({ tokens: own, ...claim, ...(place && { host: place[0] }) })),
    );
    const sound = pins.filter((pin) => !this.fault(pin, tokens));
    return sound.length > 0 ? sound : refuse(text, this.fault(pins[0], tokens)!);
  }

  /** Whether a sentence has the words of a pin, and the one that they are attached to. */
  occursIn(text: string, tokens: readonly Token[]): boolean {
    const { words, what, host } = this.divide(text, tokens);
    const has = (own: string, scattered = false): boolean => numbered(own, tokens, scattered).length > 0;
    return has(words, this.named(what)?.function === PREDICATE) && (host === undefined || has(host));
  }

  /** The text that `read` takes for just this pin. */
  write(pin: Pin, tokens: readonly Token[]): string {
    const cite = (own: readonly number[]): string => {
      const places = placesOf(quoted(own, tokens), tokens);
      const place = places.findIndex((other) => other.join() === own.join());
      return quoted(own, tokens) + (places.length > 1 ? `#${place + 1}` : '');
    };
    const reading = isReading(pin) ? `${pin.category ?? ''}${pin.lemma === undefined ? '' : `:${pin.lemma}`}` : '';
    const said =
      (pin.apart ? APART : (pin.function ?? reading)) + (pin.host === undefined ? '' : `@${cite([pin.host])}`);
    const words = cite(pin.tokens);
    return said || words.includes('=') ? `${words}=${said}` : words;
  }

  /** A pin that a program made, without the punctuation at its edges. Throws if it makes no sense. */
  checked(pin: Pin, tokens: readonly Token[]): Pin {
    const isToken = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < tokens.length;
    if (!Array.isArray(pin?.tokens) || ![...pin.tokens, pin.host ?? 0].every(isToken)) {
      throw new InputError(`A pin needs "tokens", and may have a "host": numbers from 0 to ${tokens.length - 1}.`);
    }
    const sorted = [...new Set(pin.tokens)].sort((a, b) => a - b);
    const own = { ...pin, tokens: trimmed(sorted, tokens) };
    if (own.tokens.length === 0) throw new InputError('A pin needs a word. Punctuation is not enough.');
    const text = this.write(own, tokens);
    if (own.function !== undefined)
      own.function = this.claim(text, own.function).function ?? this.unknown(text, own.function);
    const fault = this.fault(own, tokens);
    return fault ? refuse(text, fault) : own;
  }

  private fault(pin: Pin, tokens: readonly Token[]): string | undefined {
    if (isReading(pin) && pin.tokens.length > 1) return 'gives a reading, which belongs to one word.';
    if (pin.host !== undefined && pin.tokens.includes(pin.host)) return 'is attached to one of its own words.';
    if (runsOf(pin.tokens).length === 1 || pin.function === PREDICATE) return undefined;
    const [[, last], [first]] = runsOf(pin.tokens);
    return `leaves out "${tokens[last + 1].text}${first - last > 2 ? ' …' : ''}". Only a predicate can have a gap.`;
  }

  /** The words, and what is said of them. That follows the last "=", unless this is one of the words. */
  private divide(text: string, tokens: readonly Token[]): { words: string; what: string; host?: string } {
    const at = text.lastIndexOf('=');
    const said = text.slice(at + 1).trim();
    const whole =
      at < 0 ||
      (/^[^@:]/.test(said) && !this.named(said.split(/[@:]/)[0].trim()) && numbered(text, tokens, false).length > 0);
    if (whole) return { words: text.trim(), what: '' };
    const [what, ...host] = said.split('@');
    const words = text.slice(0, at).trim();
    return { words, what: what.trim(), host: host.length > 0 ? host.join('@').trim() : undefined };
  }

  private get functions(): string[] {
    const { functions = {}, adverbials = {} } = this.school?.terms ?? {};
    return Object.keys({ ...functions, ...adverbials });
  }

  /** A name as it is declared wins over one in other capitals, since "Predicate" is a role and "predicate" is not. */
  private named(name: string): Claim | undefined {
    const { roles, categories } = this.names;
    const { functions = {}, adverbials = {} } = this.school?.terms ?? {};
    const claims = [
      ...this.functions.map((own): [string, Claim] => [own, { function: own }]),
      ...Object.entries({ ...functions, ...adverbials }).flatMap(([own, term]) =>
        Object.values(term.name).map((title): [string, Claim] => [title, { function: own }]),
      ),
      ...roles.map((role): [string, Claim] => [role.name, { function: role.name }]),
      ...categories.map((category): [string, Claim] => [category.name, { category: category.name }]),
      [APART, { apart: true }] satisfies [string, Claim],
    ];
    const declared = roles.some((role) => role.name === name) ? { function: name } : undefined;
    const wanted = name.normalize().toLowerCase();
    return (
      declared ?? (claims.find(([own]) => own === name) ?? claims.find(([own]) => own.toLowerCase() === wanted))?.[1]
    );
  }

  private claim(text: string, said: string): Claim {
    const [, name, lemma] = /^([^:]*)(?::(.+))?$/s.exec(said) ?? ['', said];
    const claim = name === '' ? {} : (this.named(name.trim()) ?? this.unknown(text, name));
    if (lemma === undefined) return claim;
    if (claim.function || claim.apart) refuse(text, 'has a lemma after a function. Write "WORD=CATEGORY:LEMMA".');
    return { ...claim, lemma: lemma.trim().normalize() };
  }

  private unknown(text: string, name: string): never {
    const roles = this.names.roles.map((role) => role.name);
    const hint = didYouMean(name, [...this.functions, ...roles]);
    const choices =
      this.functions.length > 0 ? `${this.functions.join(', ')}, or a role of the grammar` : roles.join(', ');
    return refuse(text, `has the unknown function "${name}".${hint || ` Name one of: ${choices}.`}`);
  }
}

export function refuse(pin: string, fault: string): never {
  throw new InputError(`The pin "${pin}" ${fault}`);
}

/** Where words stand. With "#2" after them, only their second place. */
function numbered(words: string, tokens: readonly Token[], scattered: boolean): number[][] {
  const places = placesOf(words, tokens, scattered);
  const [, own, number] = /^(.+)#([1-9]\d*)$/s.exec(words) ?? [];
  return places.length > 0 || !own
    ? places
    : placesOf(own, tokens, scattered).slice(Number(number) - 1, Number(number));
}
