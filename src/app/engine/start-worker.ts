import script from '../worker.ts?worker&url';

/** Fetches the module, and hands it the messages that came before it. A failure reaches the page as an error event. */
const starter = (url: string): string => `
  const early = [];
  onmessage = ({ data }) => early.push(data);
  import(${JSON.stringify(url)}).then(
    () => {
      onmessage = null;
      for (const data of early) dispatchEvent(new MessageEvent('message', { data }));
    },
    (error) => setTimeout(() => { throw error; }),
  );`;

/** A sandboxed frame has no origin, and may only start a worker from a classic script that it has made itself. */
export function startWorker(): Worker {
  if (origin !== 'null') return new Worker(script, { type: 'module' });
  const source = new Blob([starter(new URL(script, location.href).href)], { type: 'text/javascript' });
  return new Worker(URL.createObjectURL(source));
}
