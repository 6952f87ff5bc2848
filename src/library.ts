import { gunzipSync, strFromU8 } from 'fflate';
import grammars from 'virtual:packed-grammars';
import { mindTheHeap } from './collector.ts';
import { parseChecked } from './correction/checked.ts';
import type { Correction } from './correction/finding.ts';
import { correctText, linesIn } from './correction/text.ts';
import { toSvg } from './formats/svg.ts';
import { WRITERS } from './formats/writers.ts';
import { rulesFromJson, unpackRules } from './rules/packed-rules.ts';
import { rememberDeclarations } from './rules/rule-files.ts';
import { Language } from './language.ts';
import { InputError } from './errors/errors.ts';
import type { Pin } from './pins/pin.ts';
import type { Parse } from './trees/analysis.ts';

export { InputError } from './errors/errors.ts';
export type { Clause, Part } from './trees/clause.ts';
export type { Pin } from './pins/pin.ts';
export type { Correction, Finding } from './correction/finding.ts';
export type { Token } from './text/token.ts';
export type { Analysis, Dependency, DerivationNode, ErrorFlag, FlatNode, Parse, Word } from './trees/analysis.ts';

export type Format =
  | 'tree'
  | 'derivation'
  | 'school'
  | 'conllu'
  | 'json'
  | 'brackets'
  | 'rsyntaxtree'
  | 'jssyntaxtree'
  | 'nltk'
  | 'forest'
  | 'svg';

export interface Parser {
  /** Splits running text. Each sentence is exactly `text.slice(start, end)`. */
  sentences(text: string): { readonly text: string; readonly start: number; readonly end: number }[];
  /**
   * Parses one sentence into up to `analyses` analyses that meet the `pins`, such as "seiner Oma=dative". Throws an
   * InputError for no words, past a limit, or for a pin that no analysis meets.
   */
  parse(sentence: string, options?: { readonly analyses?: number; readonly pins?: readonly (Pin | string)[] }): Parse;
  /** Repairs running text, or with `lines` one sentence a line. Throws an InputError for a grammar without corrections. */
  correct(text: string, options?: { readonly lines?: boolean }): Correction;
  /** The first analysis as the command `parse` writes it. `id` is its number in CoNLL-U. */
  format(parse: Parse, format: Format, options?: { readonly id?: number }): string;
}

function unpack(base64: string): Uint8Array {
  const packed = atob(base64);
  const bytes = new Uint8Array(packed.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = packed.charCodeAt(at);
  return gunzipSync(bytes);
}

function lookUp<Value>(table: Readonly<Record<string, Value>>, name: string, what: string): Value {
  if (Object.hasOwn(table, name)) return table[name];
  throw new InputError(`There is no ${what} "${name}". Name one of: ${Object.keys(table).join(', ')}.`);
}

/** Loads a built-in grammar, with the rules in `disable` switched off. */
export async function load(grammar = 'de', options: { readonly disable?: readonly string[] } = {}): Promise<Parser> {
  const packed = (await lookUp(grammars, grammar, 'grammar')()).default();
  const files = JSON.parse(strFromU8(unpack(packed.files)));
  const binaries = Object.fromEntries(Object.entries(packed.binaries).map(([name, data]) => [name, unpack(data)]));
  const { declarations, program } = unpackRules(rulesFromJson(strFromU8(unpack(packed.rules))), files);
  rememberDeclarations(() => declarations);
  const language = new Language({ files, binaries }, options, { program });
  return {
    sentences: (text) => language.tokenizer.sentences(text),
    parse(sentence, settings) {
      const parse = parseChecked(language, sentence, settings);
      mindTheHeap(sentence);
      return parse;
    },
    correct(text, { lines = false } = {}) {
      const { text: corrected, findings } = correctText(language, text, lines ? linesIn(text) : undefined);
      mindTheHeap(text);
      return { text: corrected, findings };
    },
    format(parse, format, { id = 1 } = {}) {
      const { start = '', end = '', write } = lookUp(WRITERS, format, 'format');
      const output = write(language, parse, id);
      return typeof output === 'string' ? start + output + end : toSvg([output], parse.text);
    },
  };
}
