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
  const add = (kind: Span["kind"], start: number, end: number, resume = end) => {
    spans.push({ kind, start, end });
    marks.lastIndex = resume;
  };
  while (marks.test(source)) {
    const at = marks.lastIndex - 1;
    const char = source[at];
    const top = templates.length - 1;
    if (char === "`" || (char === "}" && templates[top] === 0)) {
      if (char === "}") templates.pop();
      const end = templateTextEnd(source, at + 1);
      if (source[end] === "$") templates.push(0);
      add("text", at + 1, end, end + (source[end] === "$" ? 2 : 1));
    } else if (char === "{" || char === "}") {
      if (top >= 0) templates[top] += char === "{" ? 1 : -1;
    } else if (char !== "/") {
      const end = stringEnd(source, at);
      if (end > 0) add("string", at, end);
    } else if (source[at + 1] === "/") {
      add("comment", at, (source.indexOf("\n", at) + 1 || source.length + 1) - 1);
    } else if (source[at + 1] === "*") {
      add("comment", at, (source.indexOf("*/", at + 2) + 1 || source.length - 1) + 1);
    } else if (BEFORE_REGEX.test(source.slice(Math.max(0, at - 24), at))) {
      const literal = REGEX.exec(source.slice(at, at + 2000))?.[0];
      if (literal) add("text", at + 1, at + literal.length - 1, at + literal.length);
    }
  }
  return spans;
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
