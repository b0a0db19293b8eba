/**
 * Rewrites valid Python that the grammar rejects into something of the same length that it accepts. Only the
 * parser sees the result: names and lines are still read from the original, at the same offsets.
 */
import { type Span, stringsAndComments } from "./tokens.ts";

const blank = (text: string): string => " ".repeat(text.length);

/** Rewrites of code whose strings are masked and whose every logical line is one physical line. */
const REWRITES: ((code: string) => string)[] = [
  // Type parameters, for their defaults.
  (code) => blankBrackets(code, /\b(?:class|def|type)[ \t]+[\p{L}\p{N}_]+[ \t]*\[/gu),
  // `except A, B, C:`
  (code) =>
    code.replace(/^[ \t]*except\b[^:\n]*:/gm, (line) => /[([]/.test(line) ? line : line.replaceAll(",", "|")),
  // `lazy import a`
  (code) =>
    code.replace(
      /(?<=^[ \t]*|[;:][ \t]*)(lazy[ \t]+)(import|from)\b/gm,
      (_, lazy, word) => word + blank(lazy),
    ),
  // `from __future__ import *`, which only the compiler rejects.
  (code) => code.replaceAll("__future__", "__future_x"),
  // Soft keywords used as names: `type(x).size = 1`, `match[key] = 1`. A `match` statement ends in a colon.
  (code) => code.replace(/(?<=^[ \t]*)match\b(?!.*:[ \t]*$)/gm, "_atch"),
  (code) => code.replace(/\b(?:type|print|exec)(?=[ \t]*[(.[=,:)\]])/g, (word) => "_" + word.slice(1)),
];

/** The text with every known form rewritten. With `plainStrings`, the contents of strings go as well. */
export function repair(text: string, { plainStrings = false } = {}): string {
  // A string that is never closed is an error, which no repair may hide.
  const spans = stringsAndComments(text).filter(({ kind, start, end, prefix }) => {
    return kind === "comment" || (end - start > prefix + 1 && text[end - 1] === text[start + prefix]);
  });
  const masked = replaceSpans(text, spans, (span) => {
    const length = span.end - span.start;
    return span.kind === "comment" ? " ".repeat(length) : `"${"_".repeat(length)}`.slice(0, length - 1) + '"';
  });
  const code = REWRITES.reduce((code, rewrite) => rewrite(code), joinLogicalLines(masked));
  if (plainStrings) return code;
  // A string that a rewrite blanked stays blank. Template strings are written as f-strings.
  const kept = spans.filter((span) => span.kind === "string" && code[span.start] === '"');
  return replaceSpans(code, kept, ({ start, end, prefix }) => {
    return text.slice(start, start + prefix).replace(/t/i, "f") + text.slice(start + prefix, end);
  });
}

function replaceSpans(text: string, spans: Span[], replacement: (span: Span) => string): string {
  let [result, from] = ["", 0];
  for (const span of spans) {
    result += text.slice(from, span.start) + replacement(span);
    from = span.end;
  }
  return result + text.slice(from);
}

/** Indentation means nothing inside brackets or after a backslash, but the grammar's scanner heeds it there. */
function joinLogicalLines(code: string): string {
  let depth = 0;
  return code.replace(/[()[\]{}\n]|\\\n/g, (token) => {
    if (token === "\\\n") return "  ";
    if (token === "\n") return depth > 0 ? " " : token;
    depth = Math.max(0, depth + ("([{".includes(token) ? 1 : -1));
    return token;
  });
}

/** Blanks the bracket that ends each match of `opening`, up to its partner. */
function blankBrackets(code: string, opening: RegExp): string {
  const spans: Span[] = [];
  for (let match; (match = opening.exec(code));) {
    const start = match.index + match[0].length - 1;
    let end = start + 1;
    for (let depth = 1; depth > 0 && end < code.length; end++) {
      if (code[end] === "[") depth++;
      else if (code[end] === "]") depth--;
    }
    spans.push({ kind: "comment", start, end, prefix: 0, quote: 0 });
    opening.lastIndex = end;
  }
  return replaceSpans(code, spans, ({ start, end }) => " ".repeat(end - start));
}
