import { ahead } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable, type Row } from '../source/table.ts';
import { type Attributes, satisfies, unify } from '../rules/attributes.ts';
import type { Dictionary } from './dictionary.ts';
import type { Reading } from './reading.ts';

const FILE = 'morphology/clitics.txt';
/** Letters, perhaps the prefix of a separable verb before them, perhaps the rest of a word before or after them. */
const INPUT = /^(?:(<prefix>)|(<word>))?([^<>]+)(<word>)?$/;

/** A word that a clitic rule puts out, and what it has to be. */
interface Element {
  readonly text: string;
  readonly category?: string;
  readonly attributes: Attributes;
}

export interface CliticRule {
  readonly afterPrefix: boolean;
  readonly afterWord: boolean;
  readonly letters: string;
  readonly beforeWord: boolean;
  readonly output: readonly Element[];
  readonly cost: number;
  /** Tried only on a word that is not listed. */
  readonly fallback: boolean;
}

/** A word with its readings. */
export interface Part {
  readonly form: string;
  readonly readings: readonly Reading[];
}

/** Rules that take a written word apart into several. */
export class Clitics {
  readonly rules: readonly CliticRule[];

  constructor(
    files: GrammarSource['files'],
    private readonly dictionary: Dictionary,
  ) {
    this.rules = ahead(files, 'clitics', () =>
      readTable(files, FILE, ['always', 'fallback']).map((row) => this.readRule(row)),
    );
  }

  /** The ways to split a word. `read` gives the readings of a part. */
  split(word: string, listed: boolean, read: (form: string) => readonly Reading[]): Part[][] {
    const splits: Part[][] = [];
    for (let i = 0; i < this.rules.length; i++) {
      const rule = this.rules[i];
      if ((rule.fallback && listed) || !mayFit(rule, word)) continue;
      for (const [prefix, rest] of this.match(rule, word)) {
        const parts = rule.output.map((element, index) => {
          const form = fill(element.text, prefix, rest);
          return { form, readings: restrict(read(form), element, index === 0 ? rule.cost : 0) };
        });
        if (parts.every(({ readings }) => readings.length > 0)) splits.push(parts);
      }
    }
    return splits;
  }

  /** The rules run backwards: the single words that hold a form of a separable verb, with the words that they add. */
  join(prefix: string, text: string, category: string, attributes: Attributes): { text: string; added: string[] }[] {
    return this.rules.flatMap(({ afterPrefix, letters, output }) => {
      const verb = output.find((element) => element.text === '<prefix><word>');
      if (!afterPrefix || verb?.category !== category || !satisfies(attributes, verb.attributes)) return [];
      const added = output.filter((element) => element !== verb).map((element) => element.text);
      return [{ text: prefix + letters + text.slice(prefix.length), added }];
    });
  }

  /** The prefix and the rest of the word, for each way in which the rule fits. */
  private match({ afterPrefix, afterWord, letters, beforeWord }: CliticRule, word: string): [string, string][] {
    if (afterWord)
      return word.length > letters.length && word.endsWith(letters) ? [['', word.slice(0, -letters.length)]] : [];
    const prefixes = afterPrefix ? this.dictionary.prefixes(word).map(({ lemma }) => lemma) : [''];
    return prefixes
      .filter((prefix) => word.startsWith(prefix + letters) && word.length > (prefix + letters).length === beforeWord)
      .map((prefix) => [prefix, word.slice((prefix + letters).length)]);
  }

  private readRule({ heading, cells, fail }: Row): CliticRule {
    const [, prefix, before, letters, after] = INPUT.exec(cells[0]) ?? [];
    if (!letters || (before && after)) fail('Expected letters, which may have <prefix> before or <word> on one side.');
    if (cells[1] !== '=') fail('Expected " = " and the words that it stands for.', 1);
    const { declarations } = this.dictionary;
    const output: Element[] = [];
    let cost = 0;
    for (let start = 2, end; start <= cells.length; start = end + 1) {
      end = cells.includes('+', start) ? cells.indexOf('+', start) : cells.length;
      if (start === end) fail('Expected a word.', start);
      const unknown = cells[start].match(/<\w*>/g)?.find((name) => !cells[0].includes(name));
      if (unknown) fail(`${unknown} does not stand on the left.`, start);
      const category = end > start + 1 ? declarations.category(cells[start + 1], fail, start + 1) : undefined;
      const description = declarations.describe(cells, [start + 2, end], fail, []);
      output.push({ text: cells[start], category, attributes: description.attributes });
      cost += description.cost;
    }
    if (output.length < 2) fail('Expected two words or more, with " + " between them.', 2);
    const fallback = heading === 'fallback';
    return { afterPrefix: !!prefix, afterWord: !!before, letters, beforeWord: !!after, output, cost, fallback };
  }
}

function mayFit({ afterPrefix, afterWord, letters }: CliticRule, word: string): boolean {
  return afterWord ? word.endsWith(letters) : afterPrefix ? word.includes(letters) : word.startsWith(letters);
}

function fill(text: string, prefix: string, word: string): string {
  return text.replace(/<prefix>|<word>/g, (name) => (name === '<word>' ? word : prefix));
}

/** The rule has chosen among the readings, so the likeliest one that is left costs no more than the rule. */
function restrict(readings: readonly Reading[], { category, attributes }: Element, cost: number): Reading[] {
  const fitting = readings.filter(
    (reading) => (category ?? reading.category) === reading.category && satisfies(reading.attributes, attributes),
  );
  const least = Math.min(...fitting.map((reading) => (reading.origin === 'guessed' ? 0 : reading.cost)));
  return fitting.map((reading) => ({
    ...reading,
    attributes: unify(reading.attributes, attributes)!,
    cost: reading.cost - least + cost,
  }));
}
