// The line that the user is typing for ReadLn, and the lines typed before it.

const HISTORY_LENGTH = 200;
const GRAPHEMES = new Intl.Segmenter();

/** Outlives a run, so that the next one can be given the same input. */
const history: string[] = [];

type Action = (line: LineEditor) => void;

/** The first character of `text`, with its combining marks. */
export function firstCharacter(text: string): string {
  return GRAPHEMES.segment(text).containing(0)?.segment ?? "";
}

function lastCharacter(text: string): string {
  return GRAPHEMES.segment(text).containing(text.length - 1)?.segment ?? "";
}

const firstWord = (text: string) => /^\s*\S*/u.exec(text)?.[0] ?? "";
const lastWord = (text: string) => text.slice(text.trimEnd().search(/(?<!\S)\S*$/u));
const all = (text: string) => text;

/** Each takes a function that picks the part to pass or erase from the text on that side of the cursor. */
const left =
  (part: typeof all): Action =>
  (line) =>
    line.moveTo(line.before.length - part(line.before).length);
const right =
  (part: typeof all): Action =>
  (line) =>
    line.moveTo(line.before.length + part(line.after).length);
const eraseLeft =
  (part: typeof all): Action =>
  (line) =>
    (line.before = line.before.slice(0, line.before.length - part(line.before).length));
const eraseRight =
  (part: typeof all): Action =>
  (line) =>
    (line.after = line.after.slice(part(line.after).length));

/** By what the terminal sends. The control characters are those of a Unix shell. */
const BINDINGS: [string[], Action][] = [
  [["\x1b[D", "\x1bOD"], left(lastCharacter)],
  [["\x1b[C", "\x1bOC"], right(firstCharacter)],
  [["\x1b[1;5D", "\x1b[1;3D"], left(lastWord)],
  [["\x1b[1;5C", "\x1b[1;3C"], right(firstWord)],
  [["\x1b[H", "\x1bOH", "\x01"], left(all)],
  [["\x1b[F", "\x1bOF", "\x05"], right(all)],
  [["\x7f", "\b"], eraseLeft(lastCharacter)],
  [["\x17"], eraseLeft(lastWord)],
  [["\x15"], eraseLeft(all)],
  [["\x1b[3~"], eraseRight(firstCharacter)],
  [["\x0b"], eraseRight(all)],
  [["\x1b[A", "\x1bOA"], (line) => line.recall(1)],
  [["\x1b[B", "\x1bOB"], (line) => line.recall(-1)],
];

export class LineEditor {
  /** The text on each side of the cursor. */
  before = "";
  after = "";
  /** How many lines back in the history this one is from. */
  private age = 0;
  /** What was typed before going back. */
  private draft = "";

  get text(): string {
    return this.before + this.after;
  }

  press(key: string): void {
    const binding = BINDINGS.find(([keys]) => keys.includes(key));
    if (binding) binding[1](this);
    else if (key === "\t" || !/\p{Cc}/u.test(key)) this.before += key;
  }

  moveTo(index: number): void {
    [this.before, this.after] = [this.text.slice(0, index), this.text.slice(index)];
  }

  recall(steps: number): void {
    const age = this.age + steps;
    if (age < 0 || age > history.length) return;
    if (this.age === 0) this.draft = this.text;
    this.age = age;
    [this.before, this.after] = [history[history.length - age] ?? this.draft, ""];
  }

  remember(): void {
    if (this.text !== "" && this.text !== history.at(-1)) history.push(this.text);
    if (history.length > HISTORY_LENGTH) history.shift();
  }
}
