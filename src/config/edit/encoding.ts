import { Buffer } from "node:buffer";
import { UsageError } from "../../errors.ts";
import { readConfigText } from "../load.ts";

/** A file's text with its own line ends, and the way back to bytes like its own. */
export interface Editable {
  text: string;
  encode(text: string): Uint8Array;
}

const ENCODERS: Record<string, Editable["encode"]> = {
  "utf-8": (text) => Buffer.from(text),
  "utf-16le": (text) => Buffer.from(text, "utf16le"),
  "utf-16be": (text) => Buffer.from(text, "utf16le").swap16(),
  // Only comments can be in a code page. Whatever else is not ASCII is in a new string, where it can be escaped.
  "windows-1252": (text) => {
    const page = new TextDecoder("windows-1252").decode(Uint8Array.from({ length: 256 }, (_, i) => i));
    const escaped = (char: string) => `\\U${char.codePointAt(0)!.toString(16).padStart(8, "0")}`;
    const plain = text.replace(
      /#.*|"(?:[^"\\\n]|\\.)*"/g,
      (part) => part[0] === "#" ? part : part.replace(/[^\0-\x7f]/gu, escaped),
    );
    return Uint8Array.from(plain, (char) => page.indexOf(char));
  },
};

/** Reads a configuration so that what is not edited is written back byte for byte. */
export function readEditable(path: string, file: string): Editable {
  const expected = readConfigText(path, file);
  const bytes = Deno.readFileSync(path);
  for (const [encoding, encode] of Object.entries(ENCODERS)) {
    const marked = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    const mark = marked.startsWith("\ufeff") ? "\ufeff" : "";
    const text = marked.slice(mark.length);
    if (text.replace(/\r\n?/g, "\n") === expected && Buffer.compare(encode(marked), bytes) === 0) {
      return { text, encode: (edited) => encode(mark + edited) };
    }
  }
  throw new UsageError(`Cannot edit ${file} and keep its encoding. Save it as UTF-8.`);
}
