/** Names from scanned code, written into Markdown so that they stay text. */
import { printable } from "./terminal.ts";

/**
 * Places inside a mention, an issue or commit reference, an address or an emoji's name. GitHub finds these
 * after it has undone escapes, so only a character in between stops it.
 */
const LINKABLE =
  /(?<=[@#])(?=\S)|(?<=:)(?=\/|[\w+-]+:)|(?<=www)(?=\.)|(?<=\bgh-)(?=\d)|(?<=\b[\da-f]{6})(?=[\da-f]{1,34}\b)/gi;
const WORD_JOINER = "&#8288;";

function escaped(text: string): string {
  return text.split(LINKABLE).map((part) => part.replace(/[\\`*_~[\]<>&|#$]/g, "\\$&")).join(WORD_JOINER);
}

/** Text that shows as written, on one line: never markup, HTML, a link, a mention or a table break. */
export function markdownText(text: string): string {
  return withoutBlockStart(escaped(printable(text)));
}

/** At the start of a line, these would open a list, a rule or a code block. */
function withoutBlockStart(markdown: string): string {
  return markdown.replace(/^ /, "&#32;").replace(/^[-+=]/, "\\$&").replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

/** Text as one code span. It is safe in a table cell; `inTable: false` spares `|` a backslash elsewhere. */
export function markdownCode(text: string, { inTable = true }: { inTable?: boolean } = {}): string {
  let code = printable(text) || " ";
  // Renderers disagree on whether `\\|` ends a cell, so a bar after a backslash is spelled out.
  if (inTable) code = code.replace(/\\?\|/g, (bar) => bar === "|" ? "\\|" : "\\\\x7c");
  // Renderers also bound a fence's length, so long runs are spelled out rather than outdone.
  code = code.replace(/`{9,}/g, (run) => "\\x60".repeat(run.length));
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = "`".repeat(longest + 1);
  const pad = /^[` ]|[` ]$/.test(code) && code.trim() ? " " : "";
  return fence + pad + code + pad + fence;
}

/**
 * A message or fix, whose names are in backticks. Each piece is escaped afresh, so a name that holds
 * backticks can shift what looks like code, but cannot become markup.
 */
export function markdownProse(text: string, options: { inTable?: boolean } = {}): string {
  // A span that touched the next would merge their fences.
  const pieces = printable(text).split(/(?<!`)`([^`]+)`(?!`)/);
  return withoutBlockStart(
    pieces.map((piece, i) => i % 2 ? markdownCode(piece, options) : escaped(piece)).join(""),
  );
}
