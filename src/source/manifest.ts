import { GrammarError } from '../errors/errors.ts';
import { type Editions, FIRST_EDITION } from './edition.ts';
import type { GrammarSource } from './source.ts';
import { readTable, type Row } from './table.ts';

export const MANIFEST = 'grammar.txt';
/** Format 2 has the line `edition`, which a reader of format 1 would take for a typo. */
const FORMAT = 2;
/** In place of an edition's number: whichever is the current one. */
const LATEST = 'latest';
/** The paths in a grammar's folder that are not read as its text. */
export const LEFT_OUT = new RegExp(
  [
    // Compiled data, and what only the dictionary compiler and training read.
    /\.bin$|^(lexicon\/sources|ranking\/trees|correction\/examples)(\/|$)/,
    // What editors and file managers leave behind.
    /(^|\/)(\.|~\$|__MACOSX(\/|$)|Thumbs\.db$|desktop\.ini$|#[^/]*#$)|(~|\.(bak|zip))$/,
    // Handouts and pictures that are kept with a grammar.
    /\.(pdf|docx?|xlsx?|pptx?|od[tsp]|png|jpe?g|gif)$/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);

export interface Manifest {
  /** The edition that the folder was written for. Its data are the ones that are meant below. */
  readonly edition: number;
  /** The built-in grammars whose compiled data the folder uses. */
  readonly dictionary?: string;
  readonly weights?: string;
}

export const WEIGHTS = 'weights.bin';
export const [COUNTS, READER, ODDS] = ['counts.bin', 'reader.bin', 'odds.bin'] as const;
/** Only corrections need these. They are trained, and go with the weights. */
export const CORRECTION_DATA: readonly string[] = [COUNTS, READER, ODDS];
export const BINARIES = ['automaton.bin', 'dictionary.bin', WEIGHTS, COUNTS, READER, ODDS] as const;
export type Binary = (typeof BINARIES)[number];

/** The built-in grammar from which a folder takes this file of compiled data, if it does. */
export function lenderOf({ dictionary, weights }: Manifest, binary: string): string | undefined {
  return binary === WEIGHTS || CORRECTION_DATA.includes(binary) ? weights : dictionary;
}

interface Setting {
  readonly key: string;
  readonly value: string;
  /** Throws a GrammarError that points at the value. */
  refuse(message: string): never;
}

function settingOf({ cells, fail }: Row): Setting {
  const [, key, value] = /^(format|edition|dictionary|weights) ?: ?(\S+)$/.exec(cells.join(' ')) ?? [];
  if (!key) fail(`Expected "format: ${FORMAT}", "edition: NUMBER", "dictionary: NAME" or "weights: NAME".`);
  return { key, value, refuse: (message) => fail(message, cells.length - 1) };
}

const numberOf = (value: string): number | undefined => (/^[1-9]\d*$/.test(value) ? Number(value) : undefined);

function checkFormat({ value, refuse }: Setting): void {
  const format = numberOf(value) ?? refuse(`A format is a whole number. Write "format: ${FORMAT}".`);
  if (format > FORMAT) {
    refuse(`This version of Satzklammer reads formats up to ${FORMAT}, not ${value}. Update Satzklammer.`);
  }
}

function editionOf([setting, second]: readonly Setting[], current: number): number {
  if (!setting) return FIRST_EDITION;
  const { value, refuse } = setting;
  if (second && second.value !== value) second.refuse(`The edition is already given as ${value}. Keep one line.`);
  if (value === LATEST) return current;
  const edition = numberOf(value) ?? refuse(`An edition is a whole number up to ${current}, or "${LATEST}".`);
  if (edition > current) {
    refuse(`This version of Satzklammer has editions up to ${current}, not ${value}. Update Satzklammer.`);
  }
  return edition;
}

export function readManifest(files: GrammarSource['files'], editions: Editions): Manifest {
  const settings: Setting[] = [];
  for (const row of readTable(files, MANIFEST)) {
    const setting = settingOf(row);
    // At once, since a later format may have lines that this one does not know.
    if (setting.key === 'format') checkFormat(setting);
    settings.push(setting);
  }
  const given = (wanted: string): Setting[] => settings.filter(({ key }) => key === wanted);
  if (given('format').length === 0) {
    throw new GrammarError([{ file: MANIFEST, line: 1, column: 1, message: `Add the line "format: ${FORMAT}".` }]);
  }
  const edition = editionOf(given('edition'), editions.length);
  const { grammars } = editions[edition - 1];
  const [dictionary, weights] = ['dictionary', 'weights'].map((key) => {
    const setting = given(key).at(-1);
    if (!setting || grammars.includes(setting.value)) return setting?.value;
    return setting.refuse(`There is no built-in grammar "${setting.value}". Name one of: ${grammars.join(', ')}.`);
  });
  return { edition, dictionary, weights };
}
