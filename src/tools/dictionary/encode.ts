// Writes dictionary.bin. Its reader, src/morphology/dictionary-file.ts, describes the format.
import { InputError } from '../../errors/errors.ts';
import type { InflectionRules } from '../../morphology/classes.ts';
import {
  BLOCKS,
  type Described,
  type Edit,
  keyOf,
  MAGIC,
  SHORT_KINDS,
  VERSION,
} from '../../morphology/dictionary-file.ts';
import { MAX_SHARED } from '../../morphology/key-list.ts';
import type { Entry } from '../../morphology/entry.ts';
import { keysOf } from '../../morphology/inflection.ts';
import { capitalise } from '../../morphology/rewrite.ts';
import { type Kind, kindsOf, type Row } from './kinds.ts';

const BLOCK = BLOCKS[VERSION];
const MAX_KINDS = SHORT_KINDS + (256 - SHORT_KINDS) * 256;

function editBetween(from: string, to: string): Edit {
  let [start, shared] = [0, 0];
  for (let skip = 0; skip < Math.min(4, from.length); skip++) {
    let length = 0;
    while (length < to.length && from[skip + length] === to[length]) length++;
    if (length > shared) [start, shared] = [skip, length];
  }
  return [start, from.length - start - shared, to.slice(shared)];
}

function describe(entry: Entry): Described {
  const { lemma, category, attributes, cost, classes, form } = entry;
  const lower = lemma.toLowerCase();
  const stems = Object.entries(entry.stems).map(([name, stem]) => [
    name,
    editBetween(lemma.slice(entry.prefix?.length), stem),
  ]);
  return {
    category,
    ...(lemma !== lower && (lemma === capitalise(lower) ? { capital: 1 } : { lemma })),
    ...(classes.length > 0 && { classes }),
    ...(stems.length > 0 && { stems: Object.fromEntries(stems) }),
    ...(Object.keys(attributes).length > 0 && { attributes }),
    ...(cost > 0 && { cost }),
    ...(form !== undefined && { form }),
  };
}

function rowsOf(entries: readonly Entry[], rules: InflectionRules): (Row & { frequency: number })[] {
  const rows = new Map<string, { key: string; record: string; frequency: number }>();
  const add = (key: string, value: Described | Edit, frequency: number): void => {
    const record = JSON.stringify(value);
    rows.set(key + record, { key, record, frequency });
  };
  for (const entry of entries) {
    const key = keyOf(entry);
    add(key, describe(entry), entry.frequency);
    if (!entry.prefix) for (const stem of keysOf(rules, entry)) if (stem !== key) add(stem, editBetween(stem, key), 0);
  }
  const sorted = [...rows.values()].sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
  return sorted.map((row, index) => {
    const previous = index % BLOCK === 0 ? '' : sorted[index - 1].key;
    let shared = 0;
    while (shared < Math.min(MAX_SHARED, row.key.length) && row.key[shared] === previous[shared]) shared++;
    return { ...row, shared };
  });
}

/** The commonest get the lowest numbers. Those about as common compress best beside their like. */
function numbered(kinds: readonly Kind[]): Kind[] {
  const counts = new Map<Kind, number>();
  for (const kind of kinds) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  if (counts.size > MAX_KINDS) throw new InputError(`The dictionary has more than ${MAX_KINDS} kinds of entry.`);
  const band = (kind: Kind): number => Math.floor(Math.log2(counts.get(kind)!));
  const text = ({ record, ending }: Kind): string => record + ending;
  return [...counts.keys()].sort((a, b) => band(b) - band(a) || (text(a) < text(b) ? -1 : 1));
}

export function encodeDictionary(entries: readonly Entry[], rules: InflectionRules): Uint8Array {
  const rows = rowsOf(entries, rules);
  const kindOf = kindsOf(rows);
  const kinds = numbered(kindOf);
  const records = [...new Set(kinds.map(({ record }) => record))].sort();
  const indexOf = <T>(items: readonly T[]): Map<T, number> => new Map(items.map((item, index) => [item, index]));
  const [kindNumbers, recordNumbers] = [indexOf(kinds), indexOf(records)];

  const texts: string[] = [];
  let base = 0;
  rows.forEach(({ key, shared }, index) => {
    if (index % BLOCK === 0) [texts[index / BLOCK], base] = ['', 0];
    const front = key.slice(0, key.length - kindOf[index].ending.length);
    const kept = Math.min(shared, front.length);
    texts[texts.length - 1] += String.fromCharCode((kept - base) & MAX_SHARED) + front.slice(kept);
    base = front.length;
  });
  const encoder = new TextEncoder();
  const parts = [texts, records, kinds.map(({ ending }) => ending)].map((all) =>
    all.map((text) => encoder.encode(text)),
  );
  const size = (some: readonly Uint8Array[]): number => some.reduce((sum, part) => sum + part.length, 0);
  const [keyBytes, recordBytes, endingBytes] = parts.map(size);
  const numbers = kindOf.map((kind) => kindNumbers.get(kind)! - SHORT_KINDS);
  const seconds = numbers.filter((number) => number >= 0);
  const header = [
    MAGIC,
    VERSION,
    rows.length,
    texts.length,
    records.length,
    keyBytes,
    recordBytes,
    kinds.length,
    endingBytes,
    seconds.length,
  ];
  const halves = (all: readonly number[]): Uint8Array[] =>
    [0, 8].map((shift) => Uint8Array.from(all, (number) => number >> shift));
  const sections = [
    new Uint8Array(Uint32Array.from(header).buffer),
    new Uint8Array(Uint16Array.from(parts.flat(), (part) => part.length).buffer),
    Uint8Array.from(numbers, (number) => SHORT_KINDS + (number < 0 ? number : number >> 8)),
    Uint8Array.from(seconds),
    Uint8Array.from(rows, ({ frequency }) => frequency),
    ...halves(kinds.map(({ record }) => recordNumbers.get(record)!)),
    ...parts.flat(),
  ];
  const bytes = new Uint8Array(size(sections));
  sections.reduce((offset, section) => (bytes.set(section, offset), offset + section.length), 0);
  return bytes;
}
