import type { Flaw } from "../facts/facts.ts";

/** Bytes that are not text in any encoding. */
export class UndecodableError extends Error {}

/** Byte-order marks. UTF-32's come first, as one begins with UTF-16's. */
const MARKS: [string, number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
];

const utf8 = new TextDecoder("utf-8", { fatal: true });

/**
 * A file's text, with `\n` for every line end. A byte-order mark decides the encoding, then `declared`, then UTF-8.
 * Text that fits none is read as Windows-1252, which keeps all ASCII as it is, and the guess is returned as a flaw.
 */
export function decodeSource(bytes: Uint8Array, declared?: string): { text: string; flaw?: Flaw } {
  const encoding = markedEncoding(bytes) ?? declared ?? "utf-8";
  let text: string;
  let flaw: Flaw | undefined;
  try {
    if (encoding.startsWith("utf-32")) text = decodeUtf32(bytes, encoding.endsWith("le"));
    else text = (encoding === "utf-8" ? utf8 : new TextDecoder(encoding, { fatal: true })).decode(bytes);
  } catch (error) {
    text = new TextDecoder("windows-1252").decode(bytes);
    // A code page that only Python knows is still valid source, and its ASCII is all that matters here.
    if (!(error instanceof RangeError && encoding === declared)) flaw = invalidText(bytes, encoding);
  }
  if (text.includes("\0")) throw new UndecodableError("Holds binary data, not source. Rename or exclude it.");
  return { text: text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text, flaw };
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  if (marked || bytes.length < 4) return marked?.[0];
  // Source begins with ASCII, so every other byte of unmarked UTF-16 is zero.
  const alternates = (zero: number) => [0, 1, 2, 3].every((i) => (bytes[i] === 0) === (i % 2 === zero));
  return alternates(1) ? "utf-16le" : alternates(0) ? "utf-16be" : undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = "";
  for (let at = 4; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, littleEndian));
  return text;
}

function invalidText(bytes: Uint8Array, encoding: string): Flaw {
  const lenient = new TextDecoder(encoding.startsWith("utf-32") ? "utf-8" : encoding).decode(bytes);
  const line = lenient.slice(0, Math.max(0, lenient.indexOf("\ufffd"))).split(/\r\n?|\n/).length;
  const message = `Not valid ${encoding.toUpperCase()}; read as Windows-1252. Save it as UTF-8.`;
  return { kind: "encoding", line, message };
}
