// The debugger's dock and gutter, as a user works them.

import { workspaceLink } from "./links.js";

/**
 * A link with a breakpoint on each line that ends with `{*}`.
 * @param {string | Record<string, string>} files one source, or several with the main one first
 */
export function debuggerLink(files) {
  const entries = Object.entries(typeof files === "string" ? { "main.pas": files } : files);
  const marked = (/** @type {string} */ text) =>
    text.split("\n").flatMap((line, index) => (line.endsWith("{*}") ? [index + 1] : []));
  const breakpoints = Object.fromEntries(entries.map(([name, text]) => [name, marked(text)]));
  return workspaceLink(Object.fromEntries(entries.map(([name, text]) => [name, text.replaceAll(" {*}", "")])), {
    breakpoints,
  });
}

export class Debugger {
  /** @param {import("./playground.js").Playground} site */
  constructor(site) {
    this.site = site;
    this.page = site.page;
  }

  state = () => this.page.locator(".debugger .state").innerText();
  stack = () => this.page.locator("#stack [role=option]").allTextContents();
  picture = async () => (await this.page.locator("#heap svg").getAttribute("aria-label")) ?? "";

  /** Changed values have a star. */
  variables = () =>
    this.page.locator("[role=treeitem]").evaluateAll((rows) =>
      rows.map((row) => {
        const text = (/** @type {string} */ part) => row.querySelector(part)?.textContent ?? "";
        return `${text(".name")} = ${text(".value")}${row.querySelector(".changed") ? " *" : ""}`;
      }),
    );

  /** The heap's boxes, each as its title and then its cells. */
  blocks = () =>
    this.page.locator("#heap .node:not(.frame)").evaluateAll((nodes) =>
      nodes.map((node) => {
        const texts = [...node.querySelectorAll(".title"), ...node.querySelectorAll(".name, .value")];
        return texts
          .map((text) => text.textContent)
          .join(" ")
          .trim();
      }),
    );

  /** Presses a button of a paused program, and waits for the next pause. @param {string} name */
  async step(name) {
    const paused = this.page.locator(".parts:not(.stale)");
    await paused.waitFor();
    const time = await paused.getAttribute("data-time");
    await this.site.button(name).click();
    await this.page.locator(`.parts:not(.stale, [data-time="${time ?? ""}"])`).waitFor();
  }

  /** Opens the first closed variable or part with this name. @param {string} name */
  async open(name) {
    const count = await this.page.locator("[role=treeitem][aria-expanded=true]").count();
    await this.page
      .getByRole("treeitem", { name: new RegExp(`^\\s*${name} =`), expanded: false })
      .first()
      .click();
    await this.page.locator("[role=treeitem][aria-expanded=true]").nth(count).waitFor();
  }

  /** @param {number} line */
  lineNumber(line) {
    return this.page.locator(".monaco .line-numbers").getByText(String(line), { exact: true });
  }

  /** @param {number} line */
  async toggleBreakpoint(line) {
    await this.lineNumber(line).click();
  }

  /**
   * @param {string} source
   * @param {string} text
   */
  lineOf(source, text) {
    return source.split("\n").findIndex((line) => line.includes(text)) + 1;
  }

  /**
   * What the editor shows when the pointer rests on the first mention of a name on a line.
   * @param {number} line
   * @param {string} name
   */
  async hover(line, name) {
    const point = await this.lineNumber(line).evaluate((number, name) => {
      const { top, height } = number.getBoundingClientRect();
      const row = [...document.querySelectorAll(".monaco .view-line")].find(
        (it) => Math.abs(it.getBoundingClientRect().top - top) < 2,
      );
      const { left = 0, width = 0 } = row?.firstElementChild?.getBoundingClientRect() ?? {};
      const text = row?.textContent ?? "";
      return {
        x: left + (width * (text.search(new RegExp(`\\b${name}\\b`)) + 0.5)) / text.length,
        y: top + height / 2,
      };
    }, name);
    // The editor may not have drawn the line yet; the caller asks again.
    if (!Number.isFinite(point.x)) return "";
    await this.page.mouse.move(0, 0);
    await this.page.mouse.move(point.x, point.y);
    const hover = this.page.locator(".monaco-hover:not(.hidden)").filter({ hasText: name });
    return (await hover.innerText()).replaceAll("\u00a0", " ");
  }
}
