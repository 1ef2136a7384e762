// Keeps the whole app for use offline. The build puts `version` and `files` before this.
// A new version takes over at once, but an older one's files stay until no open page can want them.
const prefix = `markeys ${registration.scope} `;
const cacheName = prefix + version;
const startPage = new URL('index.html', registration.scope).href;
const vimRuntime = new URL('vim-runtime/', registration.scope).href;
const addresses = new Set(files.map((file) => new URL(file, registration.scope).href));
/** How long a slow server is waited for where the cache has an answer too, in milliseconds. */
const patience = 2000;

async function keepAll() {
  const cache = await caches.open(cacheName);
  const keep = async (address) => {
    // A file under assets/ is named by its contents, so an earlier version's is the same.
    const kept = address.includes('/assets/') && (await caches.match(address, { ignoreVary: true }));
    const response = kept || (await fetch(address, { cache: 'no-cache' }));
    // A server that has moved on to yet another version may answer with its start page.
    const isStartPage = address !== startPage && response.headers.get('content-type')?.includes('html');
    if (!response.ok || isStartPage) throw new Error(`${address} could not be fetched.`);
    // A page may not be answered with a response that was redirected.
    await cache.put(address, new Response(response.body, response));
  };
  const waiting = [...addresses];
  const lane = async () => {
    while (waiting.length) await keep(waiting.pop());
  };
  await Promise.all([lane(), lane(), lane()]);
  await skipWaiting();
}

async function cached(address) {
  const options = { ignoreVary: true, ignoreSearch: true };
  return (await caches.match(address, { ...options, cacheName })) ?? caches.match(address, options);
}

async function serverFirst(request, fallback) {
  const answer = fetch(request);
  const slow = new Promise((done) => setTimeout(done, patience));
  const response = await Promise.race([answer.catch(() => {}), slow]);
  if (!response || response.status >= 500) return (await cached(fallback)) ?? answer;
  // The machine's Vim is no part of the build, so its files are kept as they are used.
  if (request.url.startsWith(vimRuntime) && response.ok)
    await (await caches.open(cacheName)).put(request, response.clone()).catch(() => {});
  return response;
}

async function dropOlderVersions() {
  const pages = await clients.matchAll({ type: 'window', includeUncontrolled: true });
  const names = (await caches.keys()).filter((name) => name.startsWith(prefix));
  if (pages.length === 1)
    for (const name of names.slice(0, Math.max(0, names.indexOf(cacheName)))) await caches.delete(name);
}

addEventListener('install', (event) => event.waitUntil(keepAll()));
addEventListener('activate', (event) => event.waitUntil(clients.claim()));
// Each page names its script as it starts.
addEventListener('message', (event) => addresses.has(event.data) && event.waitUntil(dropOlderVersions()));
addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(registration.scope)) return;
  if (request.mode === 'navigate') event.respondWith(serverFirst(request, startPage));
  else if (request.url.startsWith(vimRuntime)) event.respondWith(serverFirst(request, request.url));
  else event.respondWith(cached(request.url).then((response) => response ?? fetch(request)));
});
