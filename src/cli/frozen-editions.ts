import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Edition } from '../source/edition.ts';
import { BINARIES } from '../source/manifest.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTexts } from './texts.ts';

/** All the text files of a grammar, as one JSON object. */
export const TEXTS = 'files.json';
const ADDED = 'added';

/**
 * The grammars of earlier releases: `1/de/dictionary.bin.gz` and so on, with plain text files in `1/added/`. Each
 * part is gzipped by itself, so that the site can serve it as it is and git keeps an unchanged one only once.
 */
export class FrozenEditions {
  constructor(private readonly folder: string) {}

  get count(): number {
    let count = 0;
    while (this.grammars(count + 1).length > 0) count++;
    return count;
  }

  list(): Edition[] {
    return Array.from({ length: this.count }, (_, index) => {
      const added = join(this.folder, String(index + 1), ADDED);
      return { grammars: this.grammars(index + 1), added: existsSync(added) ? readTexts(added, true) : {} };
    });
  }

  /** A part of a grammar, still gzipped, unless it has no such part. */
  packed(edition: number, grammar: string, part: string): Uint8Array | undefined {
    const path = this.path(edition, grammar, part);
    return existsSync(path) ? readFileSync(path) : undefined;
  }

  binary(edition: number, grammar: string, name: string): Uint8Array | undefined {
    const packed = this.packed(edition, grammar, name);
    // A Buffer may be a view into a larger one, at an offset that typed arrays cannot take.
    return packed && new Uint8Array(gunzipSync(packed));
  }

  /** The grammar as it was released, without the added files. */
  read(edition: number, grammar: string): GrammarSource {
    const files = JSON.parse(gunzipSync(readFileSync(this.path(edition, grammar, TEXTS))).toString());
    const binaries = BINARIES.flatMap((name) => {
      const bytes = this.binary(edition, grammar, name);
      return bytes ? [[name, bytes] as const] : [];
    });
    return { files, binaries: Object.fromEntries(binaries) };
  }

  /** Freezes these grammars as the next edition. */
  add(grammars: ReadonlyMap<string, GrammarSource>): void {
    const edition = this.count + 1;
    for (const [grammar, { files, binaries }] of grammars) {
      mkdirSync(join(this.folder, String(edition), grammar), { recursive: true });
      for (const [part, content] of Object.entries({ [TEXTS]: JSON.stringify(files), ...binaries })) {
        writeFileSync(this.path(edition, grammar, part), gzipSync(content, { level: 9 }));
      }
    }
  }

  private grammars(edition: number): string[] {
    const folder = join(this.folder, String(edition));
    return existsSync(folder) ? readdirSync(folder).filter((name) => existsSync(this.path(edition, name, TEXTS))) : [];
  }

  private path(edition: number, grammar: string, part: string): string {
    return join(this.folder, String(edition), grammar, `${part}.gz`);
  }
}
