// The page's side of the service worker: registering it, and offering its updates.

/** How long a Run waits for the service worker of a first visit, in milliseconds. */
const PATIENCE = 20_000;

let registering: Promise<ServiceWorkerRegistration | undefined> | undefined;

function register(): Promise<ServiceWorkerRegistration | undefined> {
  // Service workers are missing on plain HTTP, and refused in some private windows and frames.
  registering ??= (async () => navigator.serviceWorker.register("service.js"))().catch(() => undefined);
  return registering;
}

/** Keeps the site for offline use. Calls `onUpdate` when a newer build is ready to take over. */
export async function keepOffline(onUpdate: () => void): Promise<void> {
  const registration = await register();
  if (!registration) return;
  const offer = () => {
    if (registration.waiting && navigator.serviceWorker.controller) onUpdate();
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
}

export async function applyUpdate(): Promise<void> {
  const waiting = (await register())?.waiting;
  if (waiting) {
    waiting.postMessage("update");
    await controllerChange();
  }
  location.reload();
}

/** Whether the service worker answers this page's requests, once it has had time to start. */
export async function underServiceWorker(): Promise<boolean> {
  const registration = await register();
  if (!registration) return false;
  if (!navigator.serviceWorker.controller) {
    registration.active?.postMessage("claim");
    await controllerChange();
  }
  return navigator.serviceWorker.controller !== null;
}

function controllerChange(): Promise<unknown> {
  return new Promise((resolve) => {
    navigator.serviceWorker.addEventListener("controllerchange", resolve, { once: true });
    setTimeout(resolve, PATIENCE);
  });
}
