import type { Condensed } from "../condensed.ts";
import { asciiTable, IS_WORD, wordWriter } from "../words.ts";

const [NEWLINE, SPACE, UNDERSCORE] = [10, 32, 95];

const writeWord = wordWriter(
  "abstract accessor any as assert asserts async await bigint boolean break case catch class const continue debugger " +
    "declare default delete do else enum export extends false finally for from function get global if implements " +
    "import in infer instanceof interface is keyof let meta module namespace never new null number object of override " +
    "private protected public readonly require return satisfies set static string super switch symbol target template this " +
    "throw true try type typeof undefined unique unknown using var void while with yield",
);

const GAP = /[ \t\n]*/y;
/** After these, neither a space nor a line end means anything. */
const NEEDS_NO_GAP = asciiTable(/[([{,;\0]/);

/**
 * Writes masked code without its layout and the spelling of its names and literals. It gives up, returning false,
 * on a character that is neither ASCII nor a letter.
 */
export function condense(code: string, out: Condensed): boolean {
  out.reset(code.length);
  for (let at = 0; at < code.length;) {
    const char = code.charCodeAt(at);
    if (char >= 128) {
      if (!/\p{ID_Continue}/u.test(code[at])) return false;
      out.push(UNDERSCORE, at++);
    } else if (char <= SPACE) at = writeGap(code, at, out);
    else if (IS_WORD[char]) at = writeWord(code, at, out);
    else out.push(char, at++);
  }
  return true;
}

/** A line end may end a statement, so a gap that has one is written as one. */
function writeGap(code: string, start: number, out: Condensed): number {
  let end = start + 1;
  // Blanked comments are long, and a pattern crosses them faster.
  if (code.charCodeAt(end) <= SPACE) end = endOfGap(code, end);
  const gap = end === start + 1
    ? code.charCodeAt(start)
    : code.slice(start, end).includes("\n")
    ? NEWLINE
    : SPACE;
  if (!NEEDS_NO_GAP[out.back(1)]) out.push(gap, start, end);
  return end;
}

function endOfGap(code: string, at: number): number {
  GAP.lastIndex = at;
  GAP.test(code);
  return GAP.lastIndex;
}
