import { gunzipSync } from 'fflate';

export async function gunzip(
  stream: ReadableStream<Uint8Array<ArrayBuffer>>,
  onChunk?: (size: number) => void,
): Promise<ArrayBuffer> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let reader = stream.getReader(), read; !(read = await reader.read()).done;) {
    onChunk?.(read.value.length);
    chunks.push(read.value);
  }
  return gunzipSync(new Uint8Array(await new Blob(chunks).arrayBuffer())).slice().buffer;
}
