import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { binaryPath, builtInGrammars, readBytes } from '../cli/folder.ts';
import { FrozenEditions } from '../cli/frozen-editions.ts';
import { readTexts } from '../cli/texts.ts';
import { BINARIES, MANIFEST } from '../source/manifest.ts';
import type { GrammarSource } from '../source/source.ts';

const SEAL = 'editions/current.txt';
/** No tree depends on these, so changing them needs no new edition. */
const INERT = /^(lessons|tests)\//;

/** The editions of a copy of this project, in which `npm run generate` has run. */
export class Checkout {
  readonly frozen: FrozenEditions;

  constructor(readonly root: string) {
    this.frozen = new FrozenEditions(join(root, 'editions'));
  }

  get edition(): number {
    return this.frozen.count + 1;
  }

  grammars(): Map<string, GrammarSource> {
    const read = (grammar: string): GrammarSource => {
      const binaries = BINARIES.flatMap((name) => {
        const bytes = readBytes(binaryPath(this.root, grammar, name));
        return bytes ? [[name, bytes] as const] : [];
      });
      return { files: readTexts(join(this.root, 'grammar', grammar)), binaries: Object.fromEntries(binaries) };
    };
    return new Map(builtInGrammars(this.root).map((grammar) => [grammar, read(grammar)]));
  }

  /** A hash of all in the current edition that a tree may depend on. */
  fingerprint(): string {
    const hash = createHash('sha256');
    for (const [grammar, { files, binaries }] of this.grammars()) {
      for (const [path, content] of Object.entries({ ...files, ...binaries })) {
        if (!INERT.test(path)) hash.update(`${grammar}/${path} ${content.length}\n`).update(content);
      }
    }
    return hash.digest('hex');
  }

  /** Keeps the grammars of a release as they are, and makes those here the next edition. */
  freeze(released: Checkout): void {
    this.frozen.add(released.grammars());
    for (const grammar of builtInGrammars(this.root)) {
      const path = join(this.root, 'grammar', grammar, MANIFEST);
      writeFileSync(path, readFileSync(path, 'utf8').replace(/^edition:.*/m, `edition: ${this.edition}`));
    }
  }

  /** Records that the grammars as they stand may be released under the current number. */
  seal(): void {
    writeFileSync(join(this.root, SEAL), this.#seal());
  }

  get sealed(): boolean {
    return new TextDecoder().decode(readBytes(join(this.root, SEAL))) === this.#seal();
  }

  #seal(): string {
    return `# Written by "npm run freeze". See docs/releases.md.\nedition ${this.edition} ${this.fingerprint()}\n`;
  }
}
