/** Fits text to a terminal's columns, of which a character may take two or none. */
import { stringWidth } from "../deps/string_width.ts";

export { stringWidth };

/** The longest start of a text that fits. */
function head(text: string, width: number): string {
  if (/^[ -~]*$/.test(text)) return text.slice(0, width);
  let [kept, used] = ["", 0];
  for (const char of text) {
    if ((used += stringWidth(char)) > width) break;
    kept += char;
  }
  return kept;
}

/** A text cut to a width, with `…` where it goes on. */
export function clipped(text: string, width: number): string {
  return head(text, width) === text ? text : `${head(text, Math.max(0, width - 1))}…`;
}

/** A text as lines that fit, broken at spaces, or inside a word that is too long for any line. */
export function folded(text: string, width: number): string[] {
  const lines: string[] = [];
  for (let fitting; (fitting = head(text, Math.max(2, width))) !== text;) {
    const space = text.lastIndexOf(" ", fitting.length);
    lines.push(space > 0 ? text.slice(0, space) : fitting);
    text = text.slice(space > 0 ? space + 1 : fitting.length);
  }
  return [...lines, text];
}
