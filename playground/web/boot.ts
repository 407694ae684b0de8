// The first script. It is small and plain, so that a browser that cannot run the rest can at least be told why.

function fail(message: string): void {
  const status = document.getElementById("loading");
  if (status) status.textContent = message;
}

if (typeof WebAssembly !== "object" || typeof Worker !== "function") {
  fail("Kilopascal needs WebAssembly and web workers, which this browser lacks or has turned off.");
} else {
  const module = fetch(new URL("page.wasm", import.meta.url));
  (import(new URL("page.js", import.meta.url).href) as Promise<typeof import("./page")>)
    .then((page) => page.start(module))
    .catch((error: unknown) => {
      fail(`Kilopascal could not start. Reload the page, or try a newer browser. (${String(error)})`);
    });
}

export {};
