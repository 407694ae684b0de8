// What a page and the service worker agree on.

/** `keep` stores the worker's build, and comes with a port that is told whether that is now whole. */
export type ServiceRequest = "keep" | "update" | "claim";

/** The name of a build's cache, and of the lock that a page holds while it uses that build. */
export function buildName(scope: string, assets: string): string {
  return `kilopascal ${scope} ${assets}`;
}
