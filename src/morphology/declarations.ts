import { didYouMean } from '../errors/suggest.ts';
import type { GrammarSource } from '../source/source.ts';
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
  private readonly categories = new Set<string>();
  private readonly groups = new Map<string, string[]>();
  private readonly types = new Map<string, string[]>();
  private readonly sets = new Map<string, string>();

  // Read apart from the rule compiler: words can be looked up without it, and while a rule is broken.
  constructor(files: GrammarSource['files']) {
    for (const [file, text] of Object.entries(files)) {
      if (!file.endsWith('.g')) continue;
      const statements = text
        .replace(/\w#\d|#.*|"(?:[^"\\\n]|\\.)*"/g, ' ')
        .matchAll(/\b(category|type|value|set)\s+(\w+)\s*[=:]?([\w\s]*);/g);
      for (const [, keyword, name, rest] of statements) {
        const words = rest.match(/\w+/g) ?? [];
        if (keyword === 'category') this.categories.add(name);
        else if (keyword === 'type') this.types.set(name, words);
        else if (keyword === 'value') this.groups.set(name, this.expand(words));
        else this.sets.set(name, words[0] ?? '');
      }
    }
  }

  expand(values: readonly string[]): string[] {
    return [...new Set(values.flatMap((value) => this.groups.get(value) ?? value))];
  }

  category(name: string | undefined, fail: Fail, cell: number): string {
    if (!name || !/^\p{Lu}\w*$/u.test(name)) return fail('Expected a category in capitals.', cell);
    if (this.categories.size > 0 && !this.categories.has(name)) {
      fail(`No rule file declares the category ${name}.${didYouMean(name, this.categories)}`, cell);
    }
    return name;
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
      const [, name, value] = /^([A-Za-z][\w-]*)(?:=(.*))?$/.exec(cells[cell]) ?? [];
      if (!name) fail(`Expected Flag or Name=Value, not "${cells[cell]}".`, cell);
      if (name === 'cost') {
        cost = Number(value || NaN);
        if (!(cost >= 0 && cost <= 100)) fail('A cost is a number from 0 to 100, as in cost=2.', cell);
      } else if (name[0] >= 'a') {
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
    const type = this.types.get(this.sets.get(name) ?? '');
    if (!type) return written;
    const values = this.expand(written);
    const wrong = values.find((value) => !type.includes(value));
    if (wrong) fail(`${wrong} is not a value of ${name}.${didYouMean(wrong, [...type, ...this.groups.keys()])}`);
    return values;
  }
}
