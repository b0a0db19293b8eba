/** Finds comments and the text of literals without a parser. JSX text can mislead it, though only to the end of a line. */

/** A comment, a string with its quotes, or a regular expression or piece of a template without its delimiters. */
export interface Span {
  kind: "comment" | "string" | "text";
  start: number;
  end: number;
}

const REGEX = /^\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//;
const BEFORE_REGEX = /(?:^|[(,=:[!&|?{;+\-*%~^]|=>|\b(?:return|typeof|case|of|in|yield|await))\s*$/;

/** The comments and literal text of a source, in order. */
export function commentsAndText(source: string): Span[] {
  const spans: Span[] = [];
  const marks = /["'`/{}]/g;
  // For each template whose substitution we are in, how many braces are open there.
  const templates: number[] = [];
  const lastCloser = source.lastIndexOf("*/");
  while (marks.test(source)) {
    const at = marks.lastIndex - 1;
    const char = source[at];
    // What opens a comment that never ends is JSX text, or an error for the parser to report.
    if (at + 2 > lastCloser && source.startsWith("/*", at)) continue;
    if (char === "/") marks.lastIndex = readSlash(source, at, spans);
    else if (char === '"' || char === "'") marks.lastIndex = readString(source, at, spans);
    else if (char === "`" || endsSubstitution(char, templates)) {
      marks.lastIndex = readTemplateText(source, at, spans, templates);
    }
  }
  return spans;
}

/** Counts a brace, and says whether it is the one that leads back into a template's text. */
function endsSubstitution(brace: string, templates: number[]): boolean {
  const top = templates.length - 1;
  if (top < 0 || (templates[top] += brace === "{" ? 1 : -1) >= 0) return false;
  templates.pop();
  return true;
}

// Each reader adds the span that starts at `at`, if there is one, and gives the offset at which code resumes.

function readTemplateText(source: string, at: number, spans: Span[], templates: number[]): number {
  const end = templateTextEnd(source, at + 1);
  spans.push({ kind: "text", start: at + 1, end });
  if (source[end] !== "$") return end + 1;
  templates.push(0);
  return end + 2;
}

function readString(source: string, at: number, spans: Span[]): number {
  const end = stringEnd(source, at);
  if (end < 0) return at + 1;
  spans.push({ kind: "string", start: at, end });
  return end;
}

/** A comment, a regular expression, or a division. */
function readSlash(source: string, at: number, spans: Span[]): number {
  if (source[at + 1] === "/" || source[at + 1] === "*") {
    const end = commentEnd(source, at);
    spans.push({ kind: "comment", start: at, end });
    return end;
  }
  if (!BEFORE_REGEX.test(source.slice(Math.max(0, at - 24), at))) return at + 1;
  const literal = REGEX.exec(source.slice(at, at + 2000))?.[0];
  if (!literal) return at + 1;
  spans.push({ kind: "text", start: at + 1, end: at + literal.length - 1 });
  return at + literal.length;
}

function commentEnd(source: string, start: number): number {
  const isBlock = source[start + 1] === "*";
  const closer = source.indexOf(isBlock ? "*/" : "\n", start + 2);
  return closer < 0 ? source.length : closer + (isBlock ? 2 : 0);
}

/** Where the string that opens at `start` ends; -1 if its line ends first. */
function stringEnd(source: string, start: number): number {
  for (let at = start + 1; at < source.length && source[at] !== "\n"; at++) {
    if (source[at] === source[start]) return at + 1;
    if (source[at] === "\\") at++;
  }
  return -1;
}

function templateTextEnd(source: string, at: number): number {
  while (at < source.length && source[at] !== "`" && !source.startsWith("${", at)) {
    at += source[at] === "\\" ? 2 : 1;
  }
  return Math.min(at, source.length);
}

/** A source with its comments blank and the text of its literals as underscores, at the same offsets. */
export function masked(source: string, spans: Span[]): string {
  let [result, from] = ["", 0];
  for (const { kind, start, end } of spans) {
    const edge = kind === "string" ? 1 : 0;
    // A line end inside a comment still ends a statement.
    const isTall = kind === "comment" && source.slice(start, end).includes("\n");
    const filler = isTall
      ? " ".repeat(end - start - 1) + "\n"
      : (kind === "comment" ? " " : "_").repeat(end - start - 2 * edge);
    result += source.slice(from, start + edge) + filler;
    from = end - edge;
  }
  return result + source.slice(from);
}
