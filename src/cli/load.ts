import { existsSync, readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Language } from '../language.ts';
import { rememberDeclarations } from '../rules/grammar.ts';
import { type PackedSyntax, unpackSyntax } from '../rules/packed-syntax.ts';
import { readGrammar } from './folder.ts';
import type { GrammarOptions } from './options.ts';

// Left alone, the V8 of Node 20 optimises so much code that is barely warm that this takes as long as parsing a few
// hundred sentences, and the chart waits its turn. Later versions have a cheaper tier, and other flags.
if (process.versions.v8.startsWith('11.3.')) {
  setFlagsFromString('--interrupt-budget=200000');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');
}

/** It lies beside the bundle only. */
const PACKED_SYNTAX = new URL('syntax.json', import.meta.url);

export function loadLanguage({ grammar, disable }: GrammarOptions): Language {
  const source = readGrammar(grammar);
  if (existsSync(PACKED_SYNTAX)) {
    rememberDeclarations(unpackSyntax(JSON.parse(readFileSync(PACKED_SYNTAX, 'utf8')) as PackedSyntax, source.files));
  }
  return new Language(source, { disable });
}
