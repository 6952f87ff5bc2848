/** Has the browser keep the site. A new release takes the old one's place as soon as it is fetched. */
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
      .catch(() => undefined);
  } catch {
    // Without HTTPS, or in a sandboxed frame, there are no service workers. The page then works online only.
  }
}
