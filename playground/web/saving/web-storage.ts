// `localStorage` and `sessionStorage`, either of which may be blocked or full.

/** Gives nothing if the storage refuses. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The names and texts in `localStorage` whose names start with `prefix`. */
export function localEntries(prefix: string): [string, string][] {
  const names = attempt(() => Object.keys(localStorage)) ?? [];
  return names.filter((name) => name.startsWith(prefix)).map((name) => [name, localStorage.getItem(name) ?? ""]);
}
