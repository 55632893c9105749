/**
 * The service worker. Each release has a cache of its own, which outlives the release while another tab is
 * open: that tab may still ask for code that the host no longer has.
 */
declare const self: ServiceWorkerGlobalScope & {
  /** The build lists every file here. One without a revision has a hash in its name. */
  __WB_MANIFEST: { url: string; revision: string | null }[];
};

const FILES = self.__WB_MANIFEST;
const { scope } = self.registration;
/** One host may serve several copies of the app. */
const PREFIX = `timestep-lab ${scope} `;
const CACHE = PREFIX + FILES.map(({ revision }) => revision ?? '').join('');

async function download({ url, revision }: (typeof FILES)[number]): Promise<Response> {
  // The revision in the query gets past a stale copy in a cache on the way.
  const response = revision
    ? await fetch(`${url}?${revision}`)
    : ((await caches.match(url)) ?? (await fetch(url)));
  if (!response.ok) throw new Error(`${url} could not be fetched.`);
  // A copy, since a browser will not open a page from a response that was redirected.
  return new Response(response.body, response);
}

async function storeRelease(): Promise<void> {
  const cache = await caches.open(CACHE);
  await Promise.all(FILES.map(async (file) => cache.put(file.url, await download(file))));
}

async function respond(request: Request): Promise<Response> {
  const [address] = request.url.split(/[?#]/);
  const file = address === scope ? 'index.html' : address;
  return (await caches.match(file, { cacheName: CACHE })) ?? (await caches.match(file)) ?? fetch(request);
}

async function dropOtherReleases(): Promise<void> {
  const names = await caches.keys();
  const tabs = await self.clients.matchAll();
  if (tabs.length > 1 || self.registration.installing || self.registration.waiting) return;
  const others = names.filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
}

self.addEventListener('install', (event) => event.waitUntil(storeRelease()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(scope)) event.respondWith(respond(request));
});
self.addEventListener('message', (event) => {
  const { type } = event.data as { type: string };
  if (type === 'SKIP_WAITING') event.waitUntil(self.skipWaiting());
  if (type === 'PAGE_LOADED') event.waitUntil(dropOtherReleases());
});

export {};
