import { didYouMean } from '../errors/suggest.ts';
import type { Names } from '../rules/names.ts';
import type { Attributes } from '../rules/attributes.ts';

/** Throws an error that points at a cell of the line being read. */
export type Fail = (message: string, cell?: number) => never;

/** What follows the colon of a line: `Agr=Dat Proper cost=2`. A name in lower case is a setting for the morphology. */
export interface Description {
  readonly attributes: Attributes;
  readonly settings: Readonly<Record<string, string>>;
  readonly cost: number;
}

/** The names that the syntax rules declare, so that a lexicon can use `Dat` for four values and a typo has a line. */
export class Declarations {
  constructor(private readonly names: Names) {}

  expand(values: readonly string[]): string[] {
    const members = (name: string): string[] => {
      const meaning = this.names.basics.get(name);
      return meaning?.kind === 'value'
        ? this.names.layout.values({ kind: 'set', type: meaning.type }, meaning.bits)
        : [name];
    };
    return [...new Set(values.flatMap(members))];
  }

  isWordClass(name: string | undefined): boolean {
    return name !== undefined && this.names.basics.get(name)?.kind === 'class';
  }

  /** Without rule files, any name with a capital is a category. `orClass` says that a word class would do as well. */
  category(name: string | undefined, fail: Fail, cell: number, orClass = false): string {
    const { basics, categories } = this.names;
    if (name && basics.get(name)?.kind === 'category') return name;
    if (!name || !/^\p{Lu}[\p{L}\w]*$/u.test(name)) return fail('Expected a category in capitals.', cell);
    if (categories.length === 0) return name;
    const classes = orClass ? [...basics.keys()].filter((other) => this.isWordClass(other)) : [];
    const known = [...categories.map((category) => category.name), ...classes];
    const kind = classes.length > 0 && /\p{Ll}/u.test(name) ? 'word class' : 'category';
    return fail(`No rule file declares the ${kind} ${name}.${didYouMean(name, known)}`, cell);
  }

  /** Reads the cells from `start` up to `end`. `allowed` names the settings besides cost; without it, any will do. */
  describe(
    cells: readonly string[],
    [start, end = cells.length]: readonly [number, number?],
    fail: Fail,
    allowed?: readonly string[],
  ): Description {
    const attributes: Record<string, readonly string[]> = {};
    const settings: Record<string, string> = {};
    let cost = 0;
    for (let cell = start; cell < end; cell++) {
      const [, name, value] = /^([\p{L}_][\p{L}\w-]*)(?:=(.*))?$/u.exec(cells[cell]) ?? [];
      if (!name) fail(`Expected Flag or Name=Value, not "${cells[cell]}".`, cell);
      if (name === 'cost') {
        cost = Number(value || NaN);
        if (!(cost >= 0 && cost <= 100)) fail('A cost is a number from 0 to 100, as in cost=2.', cell);
      } else if (/^\p{Ll}/u.test(name)) {
        if (!value) fail(`An attribute begins with a capital, and "${name}" needs a value.`, cell);
        if (allowed && !allowed.includes(name)) {
          fail(`Unknown setting "${name}". Here you can set: ${['cost', ...allowed].join(', ')}.`, cell);
        }
        settings[name] = value;
      } else {
        attributes[name] = this.values(name, value ? value.split(',') : [], (message) => fail(message, cell));
      }
    }
    return { attributes, settings, cost };
  }

  private values(name: string, written: readonly string[], fail: Fail): readonly string[] {
    if (written.includes('')) fail(`A value of ${name} is missing. Write no space after a comma.`);
    const type = this.names.layout.attributes.get(name)?.type;
    if (!type) return written;
    const values = this.expand(written);
    const wrong = values.find((value) => !type.values.includes(value));
    if (wrong) fail(`${wrong} is not a value of ${name}.${didYouMean(wrong, type.bits.keys())}`);
    return values;
  }
}
