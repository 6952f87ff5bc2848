const ENTRY = 'script[type=module]';

/** In milliseconds: by then a page has mostly fetched what it needs. */
const REMINDER = 3000;

/** In Chromium a request that comes just as a release takes over leaves it waiting for minutes, unless it asks again. */
function remindWaiting(registration: ServiceWorkerRegistration): void {
  const remind = (): void => void setTimeout(() => registration.waiting?.postMessage(''), REMINDER);
  const watch = (): void => registration.installing?.addEventListener('statechange', remind, { once: true });
  registration.addEventListener('updatefound', watch);
  watch();
  remind();
}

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
      .then((registration) => {
        remindWaiting(registration);
        return registration.update();
      })
      .catch(() => undefined)
      .then(() => serviceWorker.controller?.postMessage(document.querySelector<HTMLScriptElement>(ENTRY)?.src));
  } catch {
    // Without HTTPS, or in a sandboxed frame, there are no service workers. The page then works online only.
  }
}
