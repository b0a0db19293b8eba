import type { Condensed } from "./condensed.ts";

const [DOT, ZERO, NINE, NAME] = [46, 48, 57, 120];
const HASHES = 1 << 15;

/** By ASCII code: whether the pattern matches that character. */
export function asciiTable(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => +pattern.test(String.fromCharCode(code)));
}

/** The characters of a word. `$` is not among them, as it may open a template's substitution. */
export const IS_WORD: Uint8Array = asciiTable(/\w/);

/** Writes the word at `start`, and returns where it ends. */
export type WriteWord = (source: string, start: number, out: Condensed) => number;

/**
 * Writes every name as `x` and every run of digits as `0`. A language's keywords, and any other number, are copied.
 * So is the odd name that hashes as a keyword does, which costs only time.
 */
export function wordWriter(keywords: string): WriteWord {
  const isKeyword = new Uint8Array(HASHES);
  for (const keyword of keywords.split(" ")) {
    isKeyword[[...keyword].reduce((hash, char) => mixed(hash, char.charCodeAt(0)), 0)] = 1;
  }
  return (source, start, out) => {
    let end = start;
    let hash = 0;
    for (let char; end < source.length && (char = source.charCodeAt(end)) < 128 && IS_WORD[char]; end++) {
      hash = mixed(hash, char);
    }
    const standIn = isKeyword[hash] ? undefined : standInFor(source, start, end, out);
    if (standIn) out.push(standIn, start, end);
    else for (let at = start; at < end; at++) out.push(source.charCodeAt(at), at);
    return end;
  };
}

function mixed(hash: number, char: number): number {
  return (hash * 37 + char) & (HASHES - 1);
}

function standInFor(source: string, start: number, end: number, out: Condensed): number | undefined {
  // In `1.e5`, what looks like a name is part of the number.
  if (!isDigit(source.charCodeAt(start))) {
    return out.back(1) === DOT && isDigit(out.back(2)) ? undefined : NAME;
  }
  for (let at = start + 1; at < end; at++) if (!isDigit(source.charCodeAt(at))) return undefined;
  return ZERO;
}

function isDigit(char: number): boolean {
  return char >= ZERO && char <= NINE;
}
