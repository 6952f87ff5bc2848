import type { GrammarSource } from '../../source/source.ts';

/** A gzipped file of the site. */
export interface PackedFile {
  readonly url: string;
  readonly size: number;
}

export interface PackedSource {
  /** All the text files, as one JSON object. */
  readonly files: PackedFile;
  readonly binaries: Readonly<Record<string, PackedFile>>;
}

export interface PackedGrammar extends PackedSource {
  /** The data that the first trees do not need. */
  readonly later: PackedSource['binaries'];
  /** The link parameters that the page opens with. */
  readonly opening: Readonly<Record<string, string>>;
}

/** An edition of an earlier release. */
export interface PackedEdition {
  readonly grammars: Readonly<Record<string, PackedSource>>;
  readonly added: GrammarSource['files'];
}

const KEPT = 'satzklammer.editions';

/** The browser's own unpacking keeps up with the download. Safari has it from 16.4. */
async function unpack(url: string, response: Response, onChunk?: (size: number) => void): Promise<ArrayBuffer> {
  if (!response.ok || !response.body) throw new Error(`${url}: HTTP ${response.status}`);
  if (typeof DecompressionStream === 'undefined') return (await import('./gunzip.ts')).gunzip(response.body, onChunk);
  const counter = new TransformStream<Uint8Array<ArrayBuffer>, BufferSource>({
    transform(chunk, controller) {
      onChunk?.(chunk.length);
      controller.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter).pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
}

type Read = (url: string) => Promise<ArrayBuffer>;

/** Fetches compiled data. */
export async function downloadData(
  packed: PackedSource['binaries'],
  read: Read = async (url) => unpack(url, await fetch(url)),
): Promise<GrammarSource['binaries']> {
  const each = Object.entries(packed).map(async ([name, { url }]) => [name, new Uint8Array(await read(url))] as const);
  return Object.fromEntries(await Promise.all(each));
}

async function assemble(packed: PackedSource, read: Read): Promise<GrammarSource> {
  const [texts, binaries] = await Promise.all([read(packed.files.url), downloadData(packed.binaries, read)]);
  return { files: JSON.parse(new TextDecoder().decode(texts)), binaries };
}

/** Fetches a grammar, and reports the share that has arrived. */
export function download(grammar: PackedSource, onProgress: (share: number) => void): Promise<GrammarSource> {
  const total = [grammar.files, ...Object.values(grammar.binaries)].reduce((sum, { size }) => sum + size, 0);
  let arrived = 0;
  return assemble(grammar, async (url) =>
    unpack(url, await fetch(url), (size) => onProgress((arrived += size) / total)),
  );
}

/**
 * Fetches a grammar that the service worker leaves out, and keeps it for working offline. The page does that itself,
 * because on a first visit there is no service worker yet to see the request.
 */
export async function downloadAndKeep(grammar: PackedSource): Promise<GrammarSource> {
  const cache = await openCache();
  return assemble(grammar, async (url) => {
    const kept = await cache?.match(url, { ignoreVary: true }).catch(() => undefined);
    if (kept) return unpack(url, kept);
    const response = await fetch(url);
    // Unpacking comes first, so that a page of error that some host sends in its place is never kept.
    const content = await unpack(url, response.clone());
    await cache?.put(url, response).catch(() => undefined);
    return content;
  });
}

/** Without HTTPS, or where storage is blocked, there is none. The grammar is then fetched on each visit. */
async function openCache(): Promise<Cache | undefined> {
  try {
    return await caches.open(KEPT);
  } catch {
    return undefined;
  }
}
