// The first script. It shows the link's code at once, and downloads the rest: in an embed, only once that is used.
//
// It is small and plain, so that a browser that cannot run the rest can at least be told why.

import { Downloads } from "./start/downloads";
import { Preview } from "./start/preview";

async function start(preview: Preview): Promise<void> {
  if (typeof WebAssembly !== "object" || typeof Worker !== "function") {
    return preview.fail("Kilopascal needs WebAssembly and web workers, which this browser lacks or has turned off.");
  }
  downloads.watch((percent) => preview.showProgress(percent));
  try {
    const [page, module] = await downloads.page();
    await page.start(module, { downloads, takeOver: () => preview.takeOver() });
  } catch (error) {
    downloads.watch(() => undefined);
    const message = `Kilopascal could not start. Check the connection, or try a newer browser. (${String(error)})`;
    preview.fail(message, () => void start(preview));
  }
}

const downloads = new Downloads();
const isEmbedded = location.search.split(/[?&]/).includes("embed");
const preview = new Preview(isEmbedded);
void (isEmbedded ? preview.used : Promise.resolve()).then(() => start(preview));
