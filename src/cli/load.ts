import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { Language } from '../language.ts';
import { type PackedRules, unpackRules } from '../rules/packed-rules.ts';
import { rememberDeclarations } from '../rules/rule-files.ts';
import type { GrammarSource } from '../source/source.ts';
import { readGrammar } from './folder.ts';
import type { GrammarOptions } from './options.ts';

/** They lie beside the bundle only, and an older Node may not read what a newer one wrote. */
function packedRules(): PackedRules | undefined {
  try {
    return deserialize(readFileSync(new URL('rules.bin', import.meta.url))) as PackedRules;
  } catch {
    return undefined;
  }
}

export function languageOf(source: GrammarSource, disable: GrammarOptions['disable']): Language {
  const packed = packedRules();
  const unpacked = packed && unpackRules(packed, source.files);
  if (unpacked) rememberDeclarations(unpacked.declarations);
  return new Language(source, { disable }, { program: unpacked?.program });
}

export function loadLanguage({ grammar, disable }: GrammarOptions): Language {
  return languageOf(readGrammar(grammar), disable);
}
