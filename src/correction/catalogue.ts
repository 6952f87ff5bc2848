import { didYouMean } from '../errors/suggest.ts';
import type { Declarations } from '../morphology/declarations.ts';
import { ahead } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable, type Row } from '../source/table.ts';
import type { Finding, Level } from './finding.ts';
import { type Requirement, requirementsOf } from './notation.ts';

export const CATALOGUE = 'correction/errors.txt';

/** The ways in which the engine makes up repairs. */
export const GENERATED = [
  'word',
  'capital',
  'join',
  'phrase',
  'article',
  'preposition',
  'verb',
  'order',
  'advice',
] as const;
/** Here each line lists its repairs itself. */
export const LISTED = ['comma', 'stray', 'swap', 'insert', 'drop'] as const;
export const FAMILIES = [...GENERATED, ...LISTED] as const;
export type Family = (typeof FAMILIES)[number];

/** In place of a kind: what fits this line is right as it is. */
const CORRECT = 'correct';
/** In `old>new`, for no word. */
const NOTHING = '_';
const LANGUAGE = /^[a-z]{2}:$/;

export interface Kind {
  readonly name: string;
  readonly level: Level;
  readonly label: Record<string, string>;
}

export interface Explained {
  readonly requirements: readonly Requirement[];
  /** With the names of facts in braces. */
  readonly reason: Record<string, string>;
}

/** A line that says what is wrong where a repair fits its conditions. */
export interface Diagnosis extends Explained {
  /** None where nothing is wrong. */
  readonly kind: Kind | undefined;
  /** Added to the trained log odds. */
  readonly bonus: number;
  /** Pairs of the old word and the new one. Either may be empty. */
  readonly swaps: readonly (readonly [string, string])[];
}

/** A line about a comma of a correct sentence. */
export interface CommaRule extends Explained {
  readonly required: boolean;
}

/** The kinds of error that a grammar declares, and its words for them. */
export interface Catalogue {
  readonly kinds: Map<string, Kind>;
  readonly diagnoses: Record<Family, Diagnosis[]>;
  /** What is said of a place that looks wrong, where no repair is found. */
  readonly doubts: Diagnosis[];
  readonly commas: CommaRule[];
  readonly terms: Map<string, Record<string, string>>;
}

export function readCatalogue(files: GrammarSource['files'], declarations: Declarations): Catalogue {
  return ahead(files, CATALOGUE, () => new CatalogueReader(files, declarations).catalogue);
}

/** Fills in the braces. `{case:term}` is the grammar's term for a value, and `{"word"}` is cited as it stands. */
export function explain(
  { terms }: Catalogue,
  line: Explained,
  value: (fact: string) => string,
): Pick<Finding, 'reason' | 'cited'> {
  const reason: Record<string, string> = {};
  const cited: Record<string, [number, number][]> = {};
  for (const [language, template] of Object.entries(line.reason)) {
    [reason[language], cited[language]] = ['', []];
    template.split(/[{}]/).forEach((part, index) => {
      const [fact, term] = part.split(':');
      const start = reason[language].length;
      if (index % 2 === 0) reason[language] += part;
      else if (term) reason[language] += terms.get(value(fact).split(',')[0])?.[language] ?? value(fact);
      else {
        reason[language] += part.startsWith('"') ? part.slice(1, -1) : value(fact);
        cited[language].push([start, reason[language].length]);
      }
    });
  }
  return { reason, cited };
}

class CatalogueReader {
  readonly catalogue: Catalogue = {
    kinds: new Map(),
    diagnoses: Object.fromEntries(FAMILIES.map((family) => [family, []])) as unknown as Catalogue['diagnoses'],
    doubts: [],
    commas: [],
    terms: new Map(),
  };

  constructor(
    files: GrammarSource['files'],
    private readonly declarations: Declarations,
  ) {
    let wording: Record<string, string> | undefined;
    for (const row of readTable(files, CATALOGUE, ['kinds', 'terms', ...FAMILIES, 'doubts', 'commas'])) {
      const { heading, cells } = row;
      if (LANGUAGE.test(cells[0])) {
        const text: Record<string, string> = wording ?? row.fail('A text needs a line above it that it belongs to.');
        text[cells[0].slice(0, 2)] = cells.slice(1).join(' ');
      } else if (heading === 'terms') this.catalogue.terms.set(cells[0], (wording = wordingOf(cells.slice(1))));
      else if (heading === 'kinds') {
        const [name, level] = cells;
        if (level !== 'error' && level !== 'hint') return row.fail('Expected "error" or "hint".', 1);
        this.catalogue.kinds.set(name, { name, level, label: (wording = wordingOf(cells.slice(2))) });
      } else {
        // Lines without a text of their own share that of the next.
        if (!wording || Object.keys(wording).length > 0) wording = {};
        if (heading === 'commas') this.catalogue.commas.push(this.commaRuleOf(row, wording));
        else
          (heading === 'doubts' ? this.catalogue.doubts : this.catalogue.diagnoses[heading as Family]).push(
            this.diagnosisOf(row, wording),
          );
      }
    }
  }

  private commaRuleOf(row: Row, reason: Record<string, string>): CommaRule {
    const { cells, requirements } = requirementsOf(row, this.declarations);
    if (cells[0] !== 'required' && cells[0] !== 'optional') row.fail('Expected "required" or "optional".');
    return { required: cells[0] === 'required', requirements, reason };
  }

  private diagnosisOf(row: Row, reason: Record<string, string>): Diagnosis {
    const { cells, requirements } = requirementsOf(row, this.declarations);
    const kind = this.catalogue.kinds.get(cells[0]);
    if (!kind && cells[0] !== CORRECT)
      row.fail(`Expected a name from [kinds].${didYouMean(cells[0], this.catalogue.kinds.keys())}`);
    const listed = LISTED.some((family) => family === row.heading);
    let bonus = 0;
    const swaps: [string, string][] = [];
    for (let cell = 1; cell < cells.length; cell++) {
      const sides = cells[cell].split('>').map((side) => (side === NOTHING ? '' : side.replaceAll(NOTHING, ' ')));
      if (/^[-+]\d+(\.\d+)?$/.test(cells[cell])) bonus = Number(cells[cell]);
      else if (listed && sides.length === 2) swaps.push([sides[0], sides[1]]);
      else row.fail(`Expected ${listed ? 'old>new, ' : ''}a bonus such as +2, or a colon.`, cell);
    }
    return { kind, bonus, swaps, requirements, reason };
  }
}

/** Reads "en: words de: words". */
function wordingOf(cells: readonly string[]): Record<string, string> {
  const wording: Record<string, string> = {};
  let language = 'en';
  for (const cell of cells) {
    if (LANGUAGE.test(cell)) language = cell.slice(0, 2);
    else wording[language] = wording[language] ? `${wording[language]} ${cell}` : cell;
  }
  return wording;
}
