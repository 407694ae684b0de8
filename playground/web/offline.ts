// The page's side of the service worker: registering it, having it store the site, and offering its updates.

import { buildName, type ServiceRequest } from "../../worker/web/service-messages";
import { afterEachRun, compilerDownloaded } from "./startup";

/** How long a first visit goes without a Run before the site is stored all the same, in milliseconds. */
const LONG_VISIT = 60_000;
/** How long a Run waits for the service worker of a first visit, in milliseconds. */
const PATIENCE = 20_000;

let registering: Promise<ServiceWorkerRegistration | undefined> | undefined;

function register(): Promise<ServiceWorkerRegistration | undefined> {
  // Service workers are missing on plain HTTP, and refused in some private windows and frames.
  registering ??= (async () => navigator.serviceWorker.register("service.js"))().catch(() => undefined);
  return registering;
}

function ask(worker: ServiceWorker | null, request: ServiceRequest, ports: MessagePort[] = []): void {
  worker?.postMessage(request, ports);
}

/** Tells the service worker, for as long as this page lives, not to delete the build that it came from. */
export function holdBuild(): void {
  const assets = new URL(import.meta.url).pathname.split("/").at(-2) ?? "";
  const name = buildName(new URL(".", location.href).href, assets);
  // Without locks the service worker cannot tell which build this is, and keeps them all.
  (async () => navigator.locks.request(name, { mode: "shared" }, () => new Promise(() => {})))().catch(() => undefined);
}

/** Keeps the site for offline use, once that delays nothing. Calls `onUpdate` when a newer build is whole. */
export async function keepOffline(onUpdate: () => void): Promise<void> {
  await timeToKeep();
  const registration = await register();
  if (!registration) return;
  let kept: ServiceWorker | undefined;
  const keepNewest = () => {
    const worker = registration.waiting ?? registration.active;
    if (!worker || worker === kept) return;
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data: isWhole }: MessageEvent<boolean>) => {
      if (!isWhole || worker === kept) return;
      kept = worker;
      if (worker === registration.waiting && navigator.serviceWorker.controller) onUpdate();
    };
    ask(worker, "keep", [port2]);
  };
  const watch = () => registration.installing?.addEventListener("statechange", keepNewest);
  registration.addEventListener("updatefound", watch);
  watch();
  keepNewest();
  // These carry on after a failure.
  addEventListener("online", keepNewest);
  afterEachRun(keepNewest);
}

async function timeToKeep(): Promise<void> {
  const savesData = (navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
  await new Promise<unknown>((resolve) => {
    addEventListener("appinstalled", resolve);
    if (isControlled()) resolve(undefined);
    if (savesData) return;
    afterEachRun(() => resolve(undefined));
    setTimeout(resolve, LONG_VISIT);
  });
  await compilerDownloaded();
}

/** Whether the site was kept before. A sandboxed frame throws at the question. */
function isControlled(): boolean {
  try {
    return navigator.serviceWorker.controller !== null;
  } catch {
    return false;
  }
}

export async function applyUpdate(): Promise<void> {
  const waiting = (await register())?.waiting;
  if (waiting) {
    ask(waiting, "update");
    await controllerChange();
  }
  location.reload();
}

/** Whether the service worker answers this page's requests, once it has had time to start. */
export async function underServiceWorker(): Promise<boolean> {
  const registration = await register();
  if (!registration) return false;
  if (!navigator.serviceWorker.controller) {
    ask(registration.active, "claim");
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
