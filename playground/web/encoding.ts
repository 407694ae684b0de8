// Between a file's bytes and the text that the editor and the terminal show.
//
// A file stays in the encoding that it came in, because a Pascal string is bytes: in code page 437 `'═'` is a Char,
// and in UTF-8 it is not.

/** An encoding's label as `TextDecoder` knows it, or one of these two. */
const WITH_MARK = "utf-8 with BOM";
const DOS = "cp437";
const UTF8 = "utf-8";

const DOS_UPPER_HALF =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";
const GUESSES = ["windows-1252", DOS, "windows-1251", "ibm866"];
const ASCII = String.fromCharCode(...Array(128).keys());
const UPPER_BYTES = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
/** In a text of one character for each byte: a UTF-8 sequence, or another byte that is not ASCII. */
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** Pairs that are likelier to be box drawing than the rare letters that they are in UTF-8. Crt has the same list. */
const DRAWING = /^(?:[╚╦╠═█▄▌▐▀][░▒▓│┤╡╢╖╕╣║╗╝╜╛┐]|╔[╡╕╣╗╝╛]|─[┤┐]|┌┐)$/;
/** Covers what those pairs are in UTF-8. */
const MAY_BE_DRAWING = /[\u0300-\u037f\u0134\u013f\u0230-\u02ff\u06bf-\u07ff]/;
/** These are common letters, unless they end a line that is being drawn. */
const DRAWING_END = /^─[╢╖╜]$/;

export interface Decoded {
  text: string;
  encoding: string;
}

/** The text of a file, or nothing if it is binary. */
export function decodeFile(bytes: Uint8Array): Decoded | undefined {
  const wide = utf16Label(bytes);
  // Once edited, UTF-16 is kept as what the compiler makes of it.
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: WITH_MARK };
  if (bytes.includes(0)) return undefined;
  const text = strictUtf8(bytes);
  if (text?.startsWith("\ufeff")) return { text: text.slice(1), encoding: WITH_MARK };
  if (text !== undefined) return { text, encoding: UTF8 };
  const encoding = declaredCodePage(bytes) ?? guessCodePage(bytes);
  return { text: decodeCodePage(bytes, encoding), encoding };
}

/** `text` in `encoding`, or in UTF-8 if it has a character that the encoding lacks. */
export function encodeFile(text: string, encoding: string): Uint8Array {
  if (isCodePage(encoding)) {
    const table = codePage(encoding);
    const codes = Array.from(text, (character) => table.indexOf(character));
    if (!codes.includes(-1)) return Uint8Array.from(codes);
  }
  return new TextEncoder().encode(encoding === WITH_MARK ? `\ufeff${text}` : text);
}

/** Typed or prepared input, for a program whose source is in `encoding`. */
export function encodeInput(text: string, encoding: string): Uint8Array {
  return encodeFile(text, isCodePage(encoding) ? encoding : UTF8);
}

/** Decodes a program's output: in its source's code page, or else as UTF-8, with code page 437 for what is not. */
export class OutputDecoder {
  private held: Uint8Array = new Uint8Array();

  constructor(
    private readonly encoding: string,
    private readonly usesCrt: boolean,
  ) {}

  decode(more: Uint8Array): string {
    if (!isCodePage(this.encoding)) return this.decodeUnicode(more);
    if (!this.usesCrt) return decodeCodePage(more, this.encoding);
    // Crt has taken the bytes for code page 437 and written them as UTF-8, so that is undone.
    const table = codePage(this.encoding);
    const original = (character: string) => table[codePage(DOS).indexOf(character)] ?? character;
    return this.decodeUnicode(more).replace(/\P{ASCII}/gu, original);
  }

  /** A character that may be completed by the next bytes is held back. */
  private decodeUnicode(more: Uint8Array): string {
    const bytes = new Uint8Array(this.held.length + more.length);
    bytes.set(this.held);
    bytes.set(more, this.held.length);
    const end = bytes.length - unfinishedTail(bytes);
    this.held = bytes.subarray(end);
    return decodeMixed(bytes.subarray(0, end));
  }

  flush(): string {
    const text = decodeCodePage(this.held, DOS);
    this.held = new Uint8Array();
    return text;
  }
}

function decodeMixed(bytes: Uint8Array): string {
  const plain = strictUtf8(bytes);
  if (plain !== undefined && !MAY_BE_DRAWING.test(plain)) return plain;
  let endOfDos = -1;
  const decode = (match: string, index: number) => {
    const sequence = bytes.subarray(index, index + match.length);
    const dos = decodeCodePage(sequence, DOS);
    const isDrawing = DRAWING.test(dos) || (index === endOfDos && DRAWING_END.test(dos));
    const text = isDrawing || match.length === 1 ? undefined : strictUtf8(sequence);
    if (text === undefined) endOfDos = index + match.length;
    return text ?? dos;
  };
  return Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join("")
    .replace(HIGH_BYTES, decode);
}

function unfinishedTail(bytes: Uint8Array): number {
  for (let count = 1; count <= 3; count++) {
    const byte = bytes.at(-count) ?? 0;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return count < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? count : 0;
  }
  return 0;
}

const STRICT_UTF8 = new TextDecoder(UTF8, { fatal: true, ignoreBOM: true });

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

function utf16Label([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

export function isCodePage(encoding: string): boolean {
  return encoding !== UTF8 && encoding !== WITH_MARK;
}

/** The 256 characters of a single-byte code page. */
function codePage(encoding: string): string {
  return ASCII + (encoding === DOS ? DOS_UPPER_HALF : new TextDecoder(encoding).decode(UPPER_BYTES));
}

function decodeCodePage(bytes: Uint8Array, encoding: string): string {
  const table = codePage(encoding);
  return Array.from(bytes, (byte) => table[byte]).join("");
}

function declaredCodePage(bytes: Uint8Array): string | undefined {
  const number = /\{\$codepage\s+(?:cp)?(437|866|125[0-8])\s*\}/i.exec(decodeCodePage(bytes, DOS))?.[1];
  if (number === undefined) return undefined;
  return number === "437" ? DOS : `cp${number}`;
}

/** The code page in which the most characters look like what people write. The first wins a tie. */
function guessCodePage(bytes: Uint8Array): string {
  const accentInWord = /(?<=[a-zA-Z])[ß-öø-ÿ]|[À-ÖØ-öø-ÿ](?=[a-z])/g;
  const cyrillicWord = /(?<![a-zA-Z\u0080-\uffff])(?!(.)\1\1)[А-ЯЁа-яё](?:[а-яё]+|[А-ЯЁ]+)(?![a-zA-Z\u0080-\uffff])/g;
  const frame = /[┌└├╔╚╠]?(?:[─═]{2,}|[░▒▓█]{2,})[┐┘┤╗╝╣]?|(?<=['\s])[│║─═┌┐└┘╔╗╚╝█](?=['\s])/g;
  const sample = bytes.subarray(0, 65536);
  const scores = GUESSES.map((encoding) => {
    const text = decodeCodePage(sample, encoding);
    return [accentInWord, cyrillicWord, frame].flatMap((pattern) => text.match(pattern) ?? []).join("").length;
  });
  return GUESSES[scores.indexOf(Math.max(...scores))] ?? DOS;
}
