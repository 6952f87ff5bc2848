import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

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

/** The worst static host, for tests and the benchmark: it compresses nothing. `edit` stands in for a new release. */
export async function plainHost(edit?: (path: string, content: Buffer) => Buffer | string): Promise<PlainHost> {
  const sent = new Map<string, number>();
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? '/', 'http://host').pathname.slice(1) || 'index.html';
    try {
      const stored = readFileSync(join('build', path));
      const content = edit?.(path, stored) ?? stored;
      sent.set(path, (sent.get(path) ?? 0) + Buffer.byteLength(content));
      response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' }).end(content);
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
