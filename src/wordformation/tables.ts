import { deflateSync, inflateSync } from 'fflate';
import { hashText } from '../strings/hash.ts';
import { ahead } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import { type Automaton, minimise } from './automaton.ts';
import { compile, type CompiledGrammar } from './compile.ts';
import { determinise } from './determinise.ts';
import type { WordGrammar } from './grammar.ts';
import { formationRules, readWordGrammar, wordGrammarFiles } from './reader.ts';
import { approximate, type Approximation } from './rtn.ts';

/** All that the analysis of a word needs besides the dictionary. */
export interface Tables {
  readonly grammar: WordGrammar;
  readonly compiled: CompiledGrammar;
  readonly automaton: Automaton;
}

export const AUTOMATON_FILE = 'automaton.bin';

/*
 * automaton.bin has a header of 32-bit numbers: the magic, the version, the fingerprint of the grammar files and the
 * size of the JSON. The rest is deflated: the JSON, and after it the transitions, 16 bits each.
 */
const MAGIC = 0x414b5a53;
const VERSION = 1;
const HEADER = 16;
const MAX_STORED_STATES = 0x7fff;

export function buildTables(
  files: GrammarSource['files'],
  approximation: Approximation,
  disable: readonly string[] = [],
): Tables {
  const whole = readWordGrammar(files);
  const grammar = {
    ...whole,
    rules: whole.rules.filter(({ name }) => !disable.includes(name)),
    conversion: disable.includes(whole.conversion ?? '') ? undefined : whole.conversion,
  };
  const compiled = compile(grammar);
  return {
    grammar,
    compiled,
    automaton: minimise(determinise(approximate(compiled, approximation), MAX_STORED_STATES)),
  };
}

/**
 * Stored tables are unpacked when they are first needed, if they were built from these very files and no rule of them
 * is off. Otherwise they are built at once, so that an error in the files shows now, and without a history, which is
 * quick. That automaton lets more segmentations through to the exact grammar, and the results are the same.
 */
export function tablesOf(source: GrammarSource, disable: readonly string[] = []): () => Tables {
  const { files, binaries } = source;
  const build = (): Tables => buildTables(files, { method: 'selective', d: 1 }, disable);
  const stored = binaries[AUTOMATON_FILE];
  const lacksRules = disable.length > 0 && formationRules(files).some((name) => disable.includes(name));
  if (stored && !lacksRules && ahead(source, 'automaton fits', () => isBuiltFrom(stored, files))) {
    return () => ahead(source, 'word formation', () => decodeTables(stored) ?? build());
  }
  const tables = build();
  return () => tables;
}

function fingerprint(files: GrammarSource['files']): number {
  const texts = wordGrammarFiles(files).map((file) => files[file]);
  return hashText(texts.join('\n')) >>> 0;
}

export function encodeTables({ grammar, compiled, automaton }: Tables, files: GrammarSource['files']): Uint8Array {
  const json = new TextEncoder().encode(JSON.stringify({ grammar, compiled, final: automaton.final }));
  const header = new Uint8Array(Uint32Array.of(MAGIC, VERSION, fingerprint(files), json.length).buffer);
  return joined(header, deflateSync(joined(json, new Uint8Array(Int16Array.from(automaton.next).buffer))));
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

function headerOf(bytes: Uint8Array): Uint32Array {
  return new Uint32Array(new Uint8Array(bytes.subarray(0, HEADER)).buffer);
}

function isBuiltFrom(bytes: Uint8Array, files: GrammarSource['files']): boolean {
  const [magic, version, source] = bytes.length < HEADER ? [] : headerOf(bytes);
  return magic === MAGIC && version === VERSION && source === fingerprint(files);
}

/** Nothing if the bytes are damaged. */
function decodeTables(bytes: Uint8Array): Tables | undefined {
  const size = headerOf(bytes)[3];
  try {
    const body = inflateSync(bytes.subarray(HEADER));
    const { grammar, compiled, final } = JSON.parse(new TextDecoder().decode(body.subarray(0, size)));
    const { terminals } = compiled as CompiledGrammar;
    const next = new Int16Array(body.slice(size).buffer);
    return next.length === final.length * terminals
      ? { grammar, compiled, automaton: { terminals, final, next } }
      : undefined;
  } catch {
    return undefined;
  }
}
