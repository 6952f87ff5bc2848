import { isRefusal } from '../errors/errors.ts';
import type { Token } from '../text/token.ts';
import type { Analysis, Parse } from '../trees/analysis.ts';
import { NOT_THERE, type Notation, refuse } from './notation.ts';
import type { Pin } from './pin.ts';
import type { PinnedSearch } from './search.ts';

/** A pin that was left out. */
export interface Unmet {
  readonly index: number;
  /** It could be met, but for the pins before it. */
  readonly clashes: boolean;
}

/** The best that can be done for some pins: the parse meets all but the unmet ones. */
export interface Pinned {
  readonly parse: Parse;
  readonly unmet: readonly Unmet[];
}

/** One sentence, ready to be parsed under pins. It is void once its language has parsed another. */
export class Pinning {
  constructor(
    private readonly search: PinnedSearch,
    private readonly notation: Notation,
    /** The most analyses to give. */
    private readonly count: number,
  ) {}

  get tokens(): readonly Token[] {
    return this.search.free.tokens;
  }

  /** The analyses that meet all the pins. Throws an InputError that names the first one that cannot be met. */
  insist(given: readonly (Pin | string)[]): Parse {
    const { tokens } = this;
    const pins = given.map((pin) => (typeof pin === 'string' ? this.place(pin) : this.notation.checked(pin, tokens)));
    const { parse, unmet } = this.attempt(pins);
    if (unmet.length === 0) return parse;
    const texts = given.map((pin, i) => (typeof pin === 'string' ? pin : this.notation.write(pins[i], tokens)));
    const [{ index, clashes }] = unmet;
    const others = texts.slice(0, index).map((text) => `"${text}"`);
    return refuse(texts[index], `is met by no analysis${clashes ? ` that also meets ${others.join(' and ')}` : ''}.`);
  }

  /** Where the pins cannot all be met, an earlier one wins over a later. One that makes no sense is unmet. */
  attempt(given: readonly Pin[]): Pinned {
    const { search, count } = this;
    const pins = given.map((pin) => this.sound(pin));
    const sound = pins.filter((pin) => !!pin);
    const whole = sound.length === pins.length && search.parse(sound, count);
    if (whole) return { parse: whole, unmet: [] };
    const kept: Pin[] = [];
    const unmet: Unmet[] = [];
    let parse = search.free;
    pins.forEach((pin, index) => {
      const tried = kept.length + 1 === pins.length;
      const next = pin && !tried && search.parse([...kept, pin], count);
      if (next) [parse, kept[kept.length]] = [next, pin];
      else unmet.push({ index, clashes: !!pin && kept.length > 0 && !!search.parse([pin], 1) });
    });
    return { parse, unmet };
  }

  /** The analysis with a signature, or else the nearest one, of those that meet the pins. */
  nearest(signature: string, pins: readonly Pin[]): Analysis | undefined {
    return this.search.nearest(
      signature,
      pins.flatMap((pin) => this.sound(pin) ?? []),
    );
  }

  private sound(pin: Pin): Pin | undefined {
    try {
      return this.notation.checked(pin, this.tokens);
    } catch (error) {
      if (isRefusal(error)) return undefined;
      throw error;
    }
  }

  /** Words that recur are meant where the pin can be met, if there is only one such place. */
  private place(text: string): Pin {
    const { tokens } = this;
    const pins = this.notation.read(text, tokens);
    if (pins.length === 0) refuse(text, NOT_THERE);
    const possible: Pin[] = [];
    for (const pin of pins.length > 1 ? pins : []) {
      if (this.search.parse([pin], 1) && possible.push(pin) > 1) {
        const choices = possible.map((one) => `"${this.notation.write(one, tokens)}"`).join(' or ');
        refuse(text, `fits in more than one place. Count from the left: ${choices}.`);
      }
    }
    return possible[0] ?? pins[0];
  }
}
