// The service worker. It keeps the site for use offline, and relays a program's waits where JSPI is missing.
//
// A build's files, but for the page itself, sit in a folder named after their hash. The page names that folder, so
// whichever page a visitor gets, every other file comes from the same build.
//
// Installing downloads nothing: a build is stored when a page asks, and its page is stored last, to mark it as whole.

import { type RelayedWait, WAIT_PATH, type Wait, type Wake } from "./messages";
import { buildName, type ServiceRequest } from "./service-messages";

declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;
const CACHE_PREFIX = buildName(scope, "");
const CACHE = buildName(scope, BUILD.assets);
/** How long past its own timeout a wait may take before its page is taken to be gone, in milliseconds. */
const RELAY_GRACE = 90_000;

let keeping: Promise<boolean> | undefined;

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim().then(deleteUnused)));

self.addEventListener("message", (event) => {
  const request = event.data as ServiceRequest;
  if (request === "keep") event.waitUntil(keep().then((isWhole) => event.ports[0]?.postMessage(isWhole)));
  if (request === "update") event.waitUntil(self.skipWaiting());
  // A forced reload leaves a page outside the worker's control.
  if (request === "claim") event.waitUntil(self.clients.claim());
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = addressOf(request);
  if (address === scope + WAIT_PATH) event.respondWith(relay(request));
  else if (isPage(request)) event.respondWith(ownOrFetched(request, scope));
  else if (request.method !== "GET" || !address.startsWith(scope)) return;
  else if (address.startsWith(`${scope}assets-`)) event.respondWith(stored(address).then((it) => it ?? fetch(request)));
  else event.respondWith(ownOrFetched(request, address));
});

function addressOf({ url }: { url: string }): string {
  return url.split(/[?#]/)[0] ?? "";
}

function isPage(source: { url: string }): boolean {
  return [scope, `${scope}index.html`].includes(addressOf(source));
}

function stored(address: string, cacheName?: string): Promise<Response | undefined> {
  return caches.match(address, { cacheName, ignoreVary: true }).catch(() => undefined);
}

/** Until this build is whole, an older one serves when the host cannot be reached. */
async function ownOrFetched(request: Request, address: string): Promise<Response> {
  const older = async () => (await stored(address)) ?? Response.error();
  return (await stored(address, CACHE)) ?? fetch(request).catch(older);
}

/** Whether this build is whole. After a failure, the next call goes on from where this one stopped. */
function keep(): Promise<boolean> {
  keeping ??= store()
    .then(deleteUnused)
    .then(
      () => true,
      () => false,
    )
    .finally(() => (keeping = undefined));
  return keeping;
}

/** One file at a time, which leaves most of a slow line to the page. */
async function store(): Promise<void> {
  if (await stored(scope, CACHE)) return;
  const page = await fetch(scope, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(BUILD.assets)) throw new Error("the host is between two builds");
  const cache = await caches.open(CACHE);
  for (const name of BUILD.files) {
    if (await cache.match(name, { ignoreVary: true })) continue;
    // The browser's cache has what the page downloaded, which is never stale, but it may also have an old failure.
    const cached = name.startsWith(BUILD.assets) && (await fetch(name, { cache: "force-cache", priority: "low" }));
    const response = cached && cached.ok ? cached : await fetch(name, { cache: "reload", priority: "low" });
    if (!response.ok) throw new Error(`the host lacks ${name}`);
    await cache.put(name, response);
  }
  await cache.put(scope, page);
}

/** Deletes the other builds that no page uses. If in doubt it deletes nothing, and a later visit tries again. */
async function deleteUnused(): Promise<void> {
  const { installing, waiting } = self.registration;
  if (installing || waiting || !(await stored(scope, CACHE))) return;
  const pages = (await self.clients.matchAll({ type: "window", includeUncontrolled: true })).filter(isPage);
  const { held = [] } = await self.navigator.locks.query();
  const locks = held.filter(({ name }) => name?.startsWith(CACHE_PREFIX));
  // A page without a lock is still starting, is an embed that nobody has used, or is from before there were locks.
  // They are counted, because Chromium does not give a lock the id of its page.
  if (locks.length < pages.length) return;
  const isUnused = (cache: string) => cache !== CACHE && locks.every(({ name }) => name !== cache);
  const unused = (await caches.keys()).filter((cache) => cache.startsWith(CACHE_PREFIX) && isUnused(cache));
  await Promise.all(unused.map((cache) => caches.delete(cache)));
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
