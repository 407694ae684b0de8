// The service worker. It keeps the site for use offline, and relays a program's waits where JSPI is missing.
//
// A build's files, but for the page itself, sit in a folder named after their hash. The page names that folder, so
// whichever page a visitor gets, every other file comes from the same build.

import { type RelayedWait, WAIT_PATH, type Wait, type Wake } from "./messages";

declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;
const CACHE_PREFIX = `kilopascal ${scope} `;
const CACHE = CACHE_PREFIX + BUILD.assets;
/** How long past its own timeout a wait may take before its page is taken to be gone, in milliseconds. */
const RELAY_GRACE = 90_000;

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));

self.addEventListener("message", (event) => {
  if (event.data === "update") event.waitUntil(self.skipWaiting());
  // A forced reload leaves a page outside the worker's control.
  if (event.data === "claim") event.waitUntil(self.clients.claim());
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const [address = ""] = request.url.split(/[?#]/);
  if (address === scope + WAIT_PATH) event.respondWith(relay(request));
  else if (address === scope || address === `${scope}index.html`) event.respondWith(kept(request, scope, CACHE));
  else if (request.method === "GET" && address.startsWith(scope)) event.respondWith(kept(request, address));
});

async function install(): Promise<void> {
  try {
    await keepSite();
  } catch (error) {
    // A first visit needs the relay even without storage. An update must be whole, or wait for another time.
    if (self.registration.active) throw error;
  }
}

async function keepSite(): Promise<void> {
  const page = await fetch(scope, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(BUILD.assets)) throw new Error("the host is between two builds");
  const cache = await caches.open(CACHE);
  await cache.addAll(BUILD.files);
  await cache.put(scope, page);
}

async function activate(): Promise<void> {
  await self.clients.claim();
  const older = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  // Tabs that are still open go on using the build before this one.
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
}

async function kept(request: Request, address: string, cacheName?: string): Promise<Response> {
  const response = await caches.match(address, { cacheName, ignoreVary: true }).catch(() => undefined);
  return response ?? fetch(request);
}

/** Offers the wait to every page. The one whose run it names answers. */
async function relay(request: Request): Promise<Response> {
  const message: RelayedWait = { url: request.url, wait: (await request.json()) as Wait };
  const pages = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(new Response(null, { status: 504 })), RELAY_GRACE);
    for (const page of pages) {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (event: MessageEvent<Wake>) => {
        clearTimeout(timer);
        resolve(Response.json(event.data));
      };
      page.postMessage(message, [port2]);
    }
  });
}
