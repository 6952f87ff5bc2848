import { existsSync, readFileSync } from 'node:fs';
import { Language } from '../language.ts';
import { rememberDeclarations } from '../rules/rule-files.ts';
import { type PackedSyntax, unpackSyntax } from '../rules/packed-syntax.ts';
import { readGrammar } from './folder.ts';
import type { GrammarOptions } from './options.ts';

/** It lies beside the bundle only. */
const PACKED_SYNTAX = new URL('syntax.json', import.meta.url);

export function loadLanguage({ grammar, disable }: GrammarOptions): Language {
  const source = readGrammar(grammar);
  if (existsSync(PACKED_SYNTAX)) {
    rememberDeclarations(unpackSyntax(JSON.parse(readFileSync(PACKED_SYNTAX, 'utf8')) as PackedSyntax, source.files));
  }
  return new Language(source, { disable });
}
