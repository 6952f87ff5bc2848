import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CORRECTION_DATA } from '../source/manifest.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.txt': 'text/plain',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export interface PlainHost {
  readonly url: string;
  /** The bytes sent for each path so far. */
  readonly sent: Map<string, number>;
  close(): void;
}

interface Settings {
  readonly folder?: string;
  /** Changes a file on its way. */
  readonly edit?: (path: string, content: Buffer) => Buffer | string;
  /** Sends text gzipped, as most hosts do. */
  readonly compress?: boolean;
  readonly headers?: Readonly<Record<string, string>>;
}

/** A static host for tests and the benchmark. Without settings it is the worst: nothing is compressed or cached. */
export async function plainHost({ folder = 'build', edit, compress, headers }: Settings = {}): Promise<PlainHost> {
  const sent = new Map<string, number>();
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? '/', 'http://host').pathname.slice(1) || 'index.html';
    try {
      const stored = readFileSync(join(folder, path));
      const edited = edit?.(path, stored) ?? stored;
      const type = TYPES[extname(path)];
      const content = compress && type ? gzipSync(edited) : edited;
      sent.set(path, (sent.get(path) ?? 0) + Buffer.byteLength(content));
      if (content !== edited) response.setHeader('content-encoding', 'gzip');
      response.writeHead(200, { 'content-type': type ?? 'application/octet-stream', ...headers }).end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    sent,
    close: () => server.close().closeAllConnections(),
  };
}

/**
 * The bytes sent until the first trees stand. The data for corrections are asked for as those arrive from the parser.
 * From then on the trees wait only for their typefaces.
 */
export function beforeTrees({ sent }: PlainHost): number {
  let [bytes, parsed] = [0, false];
  for (const [path, size] of sent) {
    parsed ||= CORRECTION_DATA.some((name) => path.includes(`-${basename(name, '.bin')}-`));
    if (!parsed || extname(path) === '.woff2') bytes += size;
  }
  return bytes;
}
