// Colours Pascal without Monaco, by the rules that `language.ts` gives Monaco.

import { editorDefinition } from "./language";

export interface Token {
  /** In UTF-16 units, from the start of its line. */
  offset: number;
  /** Such as `keyword`; empty for plain text. */
  type: string;
}

/** The part of Monaco's Monarch format that the grammar uses. */
type Action = string | { cases: Record<string, string> };
type Grammar = { tokenizer: Record<string, [RegExp, Action, string?][]> } & Record<string, unknown>;

const grammar = editorDefinition("grammar") as Grammar;
const states = new Map(
  Object.entries(grammar.tokenizer).map(([state, rules]) => [
    `@${state}`,
    rules.map(([pattern, action, next]) => ({ pattern: new RegExp(pattern.source, "iy"), action, next })),
  ]),
);

function typeOf(action: Action, text: string): string {
  if (typeof action === "string") return action.startsWith("@") ? "" : action;
  const has = (list: string) =>
    list === "@default" || (grammar[list.slice(1)] as string[]).includes(text.toLowerCase());
  return Object.entries(action.cases).find(([list]) => has(list))?.[1] ?? "";
}

/** The tokens of each line. */
export function tokenize(text: string): Token[][] {
  const stack = ["@root"];
  const next = (line: string, offset: number): [string, number] => {
    for (const { pattern, action, next } of states.get(stack.at(-1) ?? "") ?? []) {
      pattern.lastIndex = offset;
      const [found] = pattern.exec(line) ?? [];
      if (!found) continue;
      if (next === "@pop") stack.pop();
      else if (next) stack.push(next);
      return [typeOf(action, found), found.length];
    }
    return ["", 1];
  };
  return text.split("\n").map((line) => {
    const tokens: Token[] = [];
    for (let offset = 0; offset < line.length;) {
      const [type, length] = next(line, offset);
      if (type !== tokens.at(-1)?.type) tokens.push({ offset, type });
      offset += length;
    }
    return tokens;
  });
}

/** An element for each line. */
export function colouredLines(text: string, isColoured: boolean): DocumentFragment {
  const all = isColoured ? tokenize(text) : [];
  const lines = document.createDocumentFragment();
  text.split("\n").forEach((line, number) => {
    const row = lines.appendChild(document.createElement("div"));
    const tokens = all[number] ?? [{ offset: 0, type: "" }];
    tokens.forEach(({ offset, type }, index) => {
      const span = row.appendChild(document.createElement("span"));
      span.className = `code-${type.split(".")[0]}`;
      span.textContent = line.slice(offset, tokens[index + 1]?.offset);
    });
  });
  return lines;
}
