// Keeps the site for working offline. A new release takes over at once, while pages of older ones may still be open.
import { PrecacheController } from 'workbox-precaching';

/** The types of a service worker cannot be had beside those of a page. */
interface Scope {
  readonly __WB_MANIFEST: { url: string; revision: string | null }[];
  readonly clients: { claim(): Promise<void>; matchAll(options: object): Promise<unknown[]> };
  readonly registration: ServiceWorkerRegistration;
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: ScopeEvent) => void): void;
}
interface ScopeEvent extends MessageEvent<string> {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: Scope;

const release = new PrecacheController();
release.addToCacheList(self.__WB_MANIFEST);

/** The files of older releases are in the same cache, under the names that their pages ask for. */
async function answer(request: Request): Promise<Response> {
  const address = request.url.replace(/[?#].*/, '').replace(/\/$/, '/index.html');
  const key = release.getCacheKeyForURL(address) ?? address;
  const kept = await caches.match(key, { cacheName: release.strategy.cacheName, ignoreVary: true }).catch(() => {});
  return kept ?? fetch(request);
}

/** Drops the files of older releases, once the only open page is of this one. `script` is a file of that page. */
async function tidy(event: ScopeEvent, script: string): Promise<void> {
  const pages = await self.clients.matchAll({ type: 'window' });
  const { installing, waiting } = self.registration;
  if (pages.length === 1 && release.getCacheKeyForURL(script) && !installing && !waiting) await release.activate(event);
}

self.addEventListener('install', (event) => event.waitUntil(release.install(event).then(() => self.skipWaiting())));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => {
  // A page that sends no script reminds a waiting release to take over.
  if (event.data) event.waitUntil(tidy(event, event.data));
  else void self.skipWaiting();
});
self.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method === 'GET' && url.startsWith(self.registration.scope)) event.respondWith(answer(event.request));
});
