import type { Names } from '../rules/names.ts';
import { declaredNames } from '../rules/rule-files.ts';
import { ahead } from '../source/ahead.ts';
import { LazyMap } from '../source/lazy-map.ts';
import type { GrammarSource } from '../source/source.ts';
import { Beginning } from './beginning.ts';
import { Declarations } from './declarations.ts';
import { Cache, keepable } from './cache.ts';
import { InflectionRules } from './classes.ts';
import { DictionaryFile, keyOf } from './dictionary-file.ts';
import { entriesOf, type Entry, MAX_FREQUENCY } from './entry.ts';
import { type Form, inflect, isConverted, keysOf } from './inflection.ts';
import { isLexiconFile, readLexLines } from './lex-file.ts';
import { type Rows, rowsOf } from './rows.ts';
import {
  detaches,
  isStem,
  linkSeparableVerbs,
  prefixed,
  readSeparableRules,
  SEPARABLE_FILE,
  type SeparableRules,
} from './separable.ts';
import { WordClasses } from './word-classes.ts';

/** A word that somebody took the trouble to write down counts as a common one. */
const WRITTEN_FREQUENCY = MAX_FREQUENCY - 2;
const MIN_STEM = 2;

function append<T>(map: LazyMap<T[]>, key: string, value: T): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

/** The compiled entries together with those of the lexicon files. */
export class Dictionary {
  readonly declarations: Declarations;
  readonly rules: InflectionRules;
  readonly separable: SeparableRules | undefined;
  readonly wordClasses: WordClasses;
  private readonly file: DictionaryFile | undefined;
  /** A short stem is a candidate for many words. */
  private readonly compiled = new Cache<readonly Entry[]>(2000);
  /** The entries of the lexicon files by key, and those keys by the texts with which their forms begin. */
  private readonly written = new LazyMap<Entry[]>();
  private readonly keysByStem = new LazyMap<string[]>();
  /** All keys of those two, in order. */
  private readonly writtenRows: Rows;
  private lastKeys: { readonly word?: string; readonly keys: readonly string[] } = { word: undefined, keys: [] };

  constructor(source: GrammarSource, names: Names = declaredNames(source.files)) {
    const { files } = source;
    this.declarations = new Declarations(names);
    this.rules = new InflectionRules(files, this.declarations);
    this.separable = ahead(files, 'separable', () => readSeparableRules(files, this.declarations, this.rules));
    this.file = DictionaryFile.of(source);
    const lexicon = ahead(source, 'lexicon', (keeping) => {
      const { written, keysByStem } = this;
      const { classes } = this.readLexicon(files);
      const sorted = [...new Set([...written.keys(), ...keysByStem.keys()])].sort();
      return { written: written.contents(keeping), keysByStem: keysByStem.contents(keeping), classes, sorted };
    });
    this.written = new LazyMap(lexicon.written);
    this.keysByStem = new LazyMap(lexicon.keysByStem);
    this.writtenRows = rowsOf(lexicon.sorted);
    this.wordClasses = new WordClasses(this.declarations, lexicon.classes);
  }

  private readLexicon(files: GrammarSource['files']): WordClasses {
    const wordClasses = new WordClasses(this.declarations);
    const verbs: Entry[] = [];
    for (const name of Object.keys(files).sort()) {
      if (!isLexiconFile(name)) continue;
      for (const line of readLexLines(name, files[name], this.declarations)) {
        if (this.declarations.isWordClass(line.category)) {
          wordClasses.addLine(line);
          continue;
        }
        entriesOf(line, this.rules, WRITTEN_FREQUENCY).forEach((entry, cell) => {
          wordClasses.addEntry(entry);
          if (!entry.prefix) return this.add(entry);
          const category = this.separable?.formation.category;
          if (entry.category === category) return verbs.push(entry);
          line.fail(category ? `Only a ${category} can be separable.` : `A bar needs ${SEPARABLE_FILE}.`, cell);
        });
      }
    }
    if (this.separable) this.link(this.separable, verbs);
    return wordClasses;
  }

  /** The entries with this lemma that have no detachable prefix. */
  simple(lemma: string): Entry[] {
    return this.filed(lemma.toLowerCase()).filter((entry) => entry.lemma === lemma);
  }

  /** The entries with this lemma, separable verbs first. */
  entries(lemma: string): Entry[] {
    const verbs = this.prefixes(lemma).flatMap(({ lemma: prefix }) => this.filed(keyOf({ lemma, prefix })));
    return [...verbs.filter((entry) => entry.lemma === lemma), ...this.simple(lemma)];
  }

  *all(): Generator<Entry> {
    for (const entry of this.file ?? []) if (!this.written.get(keyOf(entry))) yield entry;
    for (const key of this.written.keys()) yield* this.filed(key);
  }

  /** The entries of the separable prefixes with which a word begins, longest first. */
  prefixes(word: string): Entry[] {
    if (!this.separable) return [];
    const lower = word.toLowerCase();
    const flag = this.separable.formation.prefix;
    const prefixes: Entry[] = [];
    this.keys(lower).forEach((key) => {
      const fits = key.length + MIN_STEM <= lower.length && lower.startsWith(key);
      const prefix = fits && this.filed(key).find((entry) => flag in entry.attributes);
      if (prefix) prefixes.push(prefix);
    });
    return prefixes.sort((a, b) => b.lemma.length - a.lemma.length);
  }

  /** The forms that are spelled like the word but for capitals. */
  forms(word: string): Form[] {
    const lower = word.toLowerCase();
    const entries = this.candidates(lower);
    const forms: Form[] = [];
    for (let i = 0; i < entries.length; i++) forms.push(...this.inflect(entries[i], lower));
    const flag = this.separable?.formation.prefix;
    for (let i = 0; flag && i < entries.length; i++) {
      const { lemma: prefix, attributes } = entries[i];
      if (!(flag in attributes) || !lower.startsWith(prefix)) continue;
      for (const stem of this.keys(lower.slice(prefix.length))) {
        for (const verb of this.filed(`${prefix}|${stem}`)) forms.push(...this.inflect(verb, lower));
      }
    }
    return forms;
  }

  /** The forms of verbs that are not listed, though their prefix and their stem are. */
  unlistedVerbs(word: string): Form[] {
    const lower = word.toLowerCase();
    for (const { lemma: prefix } of this.prefixes(lower)) {
      const { formation } = this.separable!;
      const forms = this.candidates(lower.slice(prefix.length))
        .filter((stem) => isStem(formation, stem) && !(formation.bound in stem.attributes))
        .flatMap((stem) => this.inflect(prefixed(formation, prefix, stem), lower));
      if (forms.length > 0) return forms;
    }
    return [];
  }

  /** A bound stem has only those forms that a prefix can follow at a distance. */
  inflect(entry: Entry, wanted?: string): Form[] {
    const forms = inflect(this.rules, entry, wanted);
    const { separable } = this;
    if (!separable || forms.length === 0 || !entry.attributes[separable.formation.bound]) return forms;
    return forms.filter((form) => !isConverted(form) && detaches(separable, form.attributes));
  }

  /** All keys. With this, they can be walked as a letter tree. */
  get keyTree(): Beginning {
    return new Beginning('', this.file?.rows, this.writtenRows);
  }

  /** The entries without a prefix that have a stem with which the text begins. */
  candidates(lower: string): Entry[] {
    const keys = this.keys(lower);
    const entries: Entry[] = [];
    for (let k = 0; k < keys.length; k++) {
      const filed = this.filed(keys[k]);
      for (let i = 0; i < filed.length; i++) entries.push(filed[i]);
    }
    return entries;
  }

  /** A word is mostly asked about several times in a row. */
  private keys(lower: string): readonly string[] {
    if (this.lastKeys.word === lower) return this.lastKeys.keys;
    const keys: string[] = [];
    this.file?.collectKeys(lower, keys);
    let rows: Rows | undefined = this.writtenRows;
    for (let length = 1; length <= lower.length && (rows = rows.after(lower.charCodeAt(length - 1))); length++) {
      if (!rows.isWhole()) continue;
      this.keysByStem.get(lower.slice(0, length))?.forEach((key) => keys.includes(key) || keys.push(key));
    }
    this.lastKeys = { word: lower, keys };
    return keys;
  }

  /** A written entry that inflects takes the place of the compiled ones with its lemma and category. */
  filed(key: string, rows?: Rows): readonly Entry[] {
    const compiled = this.compiled.get(key, () => (this.file?.entries(key, rows) ?? []).map(keepable));
    const written = this.written.get(key);
    if (!written) return compiled;
    const hides = (own: Entry, other: Entry): boolean =>
      own.classes.length > 0 &&
      other.classes.length > 0 &&
      own.lemma === other.lemma &&
      own.category === other.category;
    return written.concat(compiled.filter((other) => !written.some((own) => hides(own, other))));
  }

  private add(entry: Entry): void {
    const key = keyOf(entry);
    append(this.written, key, entry);
    if (!entry.prefix) for (const stem of keysOf(this.rules, entry)) append(this.keysByStem, stem, key);
  }

  private link({ formation }: SeparableRules, verbs: readonly Entry[]): void {
    // A stem that is written anew keeps the prefixes that the compiled dictionary knows for it.
    for (const key of this.written.keys()) {
      const entries = this.written.get(key)!;
      entries.forEach((entry, index) => {
        if (!isStem(formation, entry)) return;
        const known = this.file?.entries(key).flatMap(({ attributes }) => attributes[formation.stem] ?? []) ?? [];
        if (known.length > 0)
          entries[index] = { ...entry, attributes: { [formation.stem]: [...new Set(known)], ...entry.attributes } };
      });
    }
    const homographs = new Map<string, Entry[]>();
    const { added, replaced } = linkSeparableVerbs(formation, verbs, (lemma) => {
      if (!homographs.has(lemma)) homographs.set(lemma, this.simple(lemma));
      return homographs.get(lemma)!;
    });
    // Writing one homograph of a stem hides the compiled others, so all of them are written.
    for (const [lemma, entries] of homographs) {
      const stems = entries.filter((entry) => isStem(formation, entry));
      const others = this.written.get(lemma.toLowerCase())?.filter((entry) => !stems.includes(entry)) ?? [];
      this.written.set(lemma.toLowerCase(), others);
      for (const stem of stems) this.add(replaced.get(stem) ?? stem);
    }
    for (const entry of added) this.add(entry);
  }
}
