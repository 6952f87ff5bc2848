const ENTRY = 'script[type=module]';

/** Has the browser keep the site. The page tells the service worker which release it is of, by one of its scripts. */
export function keepOffline(onUpdate: () => void): void {
  if (import.meta.env.DEV) return;
  try {
    const { serviceWorker } = navigator;
    let kept = serviceWorker.controller !== null;
    serviceWorker.addEventListener('controllerchange', () => {
      if (kept) onUpdate();
      kept = true;
    });
    serviceWorker
      .register('sw.js')
      .then((registration) => registration.update())
      .catch(() => undefined)
      .then(() => serviceWorker.controller?.postMessage(document.querySelector<HTMLScriptElement>(ENTRY)?.src));
  } catch {
    // Without HTTPS, or in a sandboxed frame, there are no service workers. The page then works online only.
  }
}
