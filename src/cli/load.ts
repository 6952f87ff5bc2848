import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize } from 'node:v8';
import { Language } from '../language.ts';
import { type PackedRules, type UnpackedRules, unpackRules } from '../rules/packed-rules.ts';
import { rememberDeclarations } from '../rules/rule-files.ts';
import { attachStore } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import { binaryPaths, builtInGrammars, HERE, imagePath, readGrammar, ROOT } from './folder.ts';
import { checksumOf, openImage, stampOf } from './image.ts';
import type { GrammarOptions } from './options.ts';

/** Changes with any file of a built-in grammar. */
export function checksumOfGrammar(name: string, { files, binaries }: GrammarSource): number {
  const folder = join(ROOT, 'grammar', name);
  const texts = Object.keys(files).map((path) => [path, readFileSync(`${folder}/${path}`)] as const);
  return checksumOf([...texts, ...Object.entries(binaries)]);
}

/** Changes when a file of a built-in grammar is touched, added or renamed. */
export function stampOfGrammar(name: string, { files }: GrammarSource): string {
  const [folder, texts] = [join(ROOT, 'grammar', name), Object.keys(files)];
  return `${texts.join()} ${stampOf([...texts.map((path) => `${folder}/${path}`), ...binaryPaths(name)])}`;
}

/** An older Node may not read what a newer one wrote. */
function storedRules({ files }: GrammarSource): UnpackedRules | undefined {
  try {
    return unpackRules(deserialize(readFileSync(join(HERE, 'rules.bin'))) as PackedRules, files);
  } catch {
    return undefined;
  }
}

/** The source is that of the grammar that the options name, as `readGrammar` gives it. */
export function languageOf(source: GrammarSource, { grammar, disable }: GrammarOptions): Language {
  const store = builtInGrammars().includes(grammar)
    ? openImage(
        imagePath(grammar),
        () => checksumOfGrammar(grammar, source),
        () => stampOfGrammar(grammar, source),
      )
    : undefined;
  if (store) {
    attachStore(source, store);
    rememberDeclarations(() => storedRules(source)?.declarations);
    return new Language(source, { disable });
  }
  // Even of an edited grammar, most rule files are as they were.
  const rules = storedRules(source);
  if (rules) rememberDeclarations(() => rules.declarations);
  return new Language(source, { disable }, { program: rules?.program });
}

export function loadLanguage(options: GrammarOptions): Language {
  return languageOf(readGrammar(options.grammar), options);
}
