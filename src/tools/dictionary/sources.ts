import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Attributes, satisfies } from '../../rules/attributes.ts';
import type { InflectionRules } from '../../morphology/classes.ts';
import { Dictionary } from '../../morphology/dictionary.ts';
import { entriesOf, type Entry, inflectionOf, plainEntry } from '../../morphology/entry.ts';
import { readLexLines } from '../../morphology/lex-file.ts';
import { type Decisions, readDecisions } from '../../morphology/prefix-classes.ts';
import { patternOf, readRewrite } from '../../morphology/rewrite.ts';
import type { GrammarSource } from '../../source/source.ts';
import { readTable } from '../../source/table.ts';
import { readWordLists, under } from './word-lists.ts';

const FOLDER = 'lexicon/sources';
const DEFAULTS = `${FOLDER}/defaults.lex`;
const AFFIXES = `${FOLDER}/affixes.txt`;
const WIKTIONARY = `${FOLDER}/wiktionary.txt`;
export const ATTESTED = `${FOLDER}/attested.txt`;
export const FROM_TEXT = `${FOLDER}/from-text.txt`;
/** `class=none` takes a word of the packages out. */
const NONE = 'none';

/** The files of a grammar folder that the compiler reads. */
export function readSourceFiles(folder: string): Record<string, string> {
  const files: Record<string, string> = {};
  for (const part of ['rules', 'morphology', 'lexicon', FOLDER]) {
    for (const file of readdirSync(join(folder, part), { withFileTypes: true })) {
      if (file.isFile()) files[`${part}/${file.name}`] = readFileSync(join(folder, part, file.name), 'utf8');
    }
  }
  return files;
}

/** What the grammar folder says about words, beside the packages. */
export class Sources {
  /** The function words, and the rules. */
  readonly dictionary: Dictionary;
  readonly rules: InflectionRules;
  readonly decisions: Decisions;
  /** Lines with a class or a form: whole entries. */
  readonly written: Entry[] = [];
  /** Lines without: attributes for the entries of a lemma. */
  readonly notes: Entry[] = [];
  readonly inseparablePrefixes: readonly string[];
  readonly eitherPrefixes: readonly string[];
  /** The words under a heading of each extracted list. */
  readonly wiktionary: (heading: string) => ReadonlySet<string>;
  readonly attested: (heading: string) => ReadonlySet<string>;
  /** What running text attests, by heading. `attested` has these words too. */
  readonly text: ReadonlyMap<string, ReadonlySet<string>>;
  private readonly settled = new Set<string>();
  private readonly defaults: { pattern: RegExp; entry: Entry }[] = [];

  constructor(readonly files: GrammarSource['files']) {
    this.dictionary = new Dictionary({ files, binaries: {} });
    this.rules = this.dictionary.rules;
    this.decisions = readDecisions(files);
    const affixes = readTable(files, AFFIXES, ['inseparable', 'either']);
    const listed = (name: string): string[] => affixes.flatMap((row) => (row.heading === name ? row.cells : []));
    this.inseparablePrefixes = listed('inseparable');
    this.eitherPrefixes = listed('either');
    this.wiktionary = under(readWordLists(files[WIKTIONARY] ?? ''));
    this.text = readWordLists(files[FROM_TEXT] ?? '');
    this.attested = under(readWordLists(files[ATTESTED] ?? ''), this.text);
    for (const name of Object.keys(files).sort()) {
      if (name === DEFAULTS) this.readDefaults();
      else if (name.startsWith(FOLDER) && name.endsWith('.lex')) this.readLexicon(name);
    }
  }

  /** Whether a written line takes the place of what the packages say. Names and other words are settled apart. */
  isSettled(lemma: string, category: string, proper = false): boolean {
    return this.settled.has(`${lemma} ${category} ${proper}`);
  }

  /** The entry of a word of which only the lemma is known. */
  regular(lemma: string, category: string, known: Attributes = {}): Entry | undefined {
    const found = this.defaults.find(
      ({ pattern, entry }) => entry.category === category && satisfies(known, entry.attributes) && pattern.test(lemma),
    );
    return found && plainEntry(lemma, category, { classes: found.entry.classes });
  }

  private readDefaults(): void {
    for (const line of readLexLines(DEFAULTS, this.files[DEFAULTS], this.dictionary.declarations)) {
      const entry = plainEntry('', line.category, { attributes: line.attributes, ...inflectionOf(line, this.rules) });
      line.words.forEach((word, cell) =>
        this.defaults.push({ pattern: patternOf(readRewrite(word, line.fail, cell)), entry }),
      );
    }
  }

  private readLexicon(name: string): void {
    for (const line of readLexLines(name, this.files[name], this.dictionary.declarations)) {
      const dropped = line.settings.class === NONE;
      for (const entry of entriesOf(dropped ? { ...line, settings: {} } : line, this.rules)) {
        const { lemma, category, classes, attributes, prefix } = entry;
        const proper = 'Proper' in attributes || 'Proper' in this.rules.combine(classes).attributes;
        if (dropped || classes.length > 0) this.settled.add(`${prefix ? '|' : ''}${lemma} ${category} ${proper}`);
        if (dropped) continue;
        const isForm =
          entry.form !== undefined ||
          category === 'NUM' ||
          ['Agr', 'Degree', 'Tag', 'Vform'].some((key) => key in attributes);
        (classes.length > 0 || isForm ? this.written : this.notes).push(entry);
      }
    }
  }
}
