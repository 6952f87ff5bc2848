import type { GrammarSource } from '../../source/source.ts';

/** A gzipped file of the site. */
export interface PackedFile {
  readonly url: string;
  readonly size: number;
}

export interface PackedGrammar {
  /** All the text files, as one JSON object. */
  readonly files: PackedFile;
  readonly binaries: Readonly<Record<string, PackedFile>>;
  /** The link parameters that the page opens with. */
  readonly opening: Readonly<Record<string, string>>;
}

/** Fetches a grammar, and reports the share that has arrived. */
export async function download(grammar: PackedGrammar, onProgress: (share: number) => void): Promise<GrammarSource> {
  const total = [grammar.files, ...Object.values(grammar.binaries)].reduce((sum, { size }) => sum + size, 0);
  let arrived = 0;
  const unpack = async ({ url }: PackedFile): Promise<Response> => {
    const response = await fetch(url);
    if (!response.ok || !response.body) throw new Error(`${url}: HTTP ${response.status}`);
    const counter = new TransformStream<Uint8Array<ArrayBuffer>, BufferSource>({
      transform(chunk, controller) {
        onProgress((arrived += chunk.length) / total);
        controller.enqueue(chunk);
      },
    });
    return new Response(response.body.pipeThrough(counter).pipeThrough(new DecompressionStream('gzip')));
  };
  const [files, binaries] = await Promise.all([
    unpack(grammar.files).then((response) => response.json() as Promise<GrammarSource['files']>),
    Promise.all(
      Object.entries(grammar.binaries).map(
        async ([name, file]) => [name, new Uint8Array(await (await unpack(file)).arrayBuffer())] as const,
      ),
    ),
  ]);
  return { files, binaries: Object.fromEntries(binaries) };
}
