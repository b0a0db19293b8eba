/** Finds Python's strings and comments without a parser, for text that the parser may not accept. */

/** A comment, or a string from its prefix to its closing quote. */
export interface Span {
  kind: "comment" | "string";
  start: number;
  end: number;
  /** For a string, the lengths of its prefix and of its quote. */
  prefix: number;
  quote: number;
}

/** An open string, and how deep in brackets its current replacement field is. */
interface Open {
  quote: string;
  formatted: boolean;
  raw: boolean;
  /** One entry for each open replacement field: its bracket depth, or -1 inside its format specification. */
  fields: number[];
}

const PREFIX = /(?<![\p{L}\p{N}_])(?:[rbuft]|r[bft]|[bft]r)$/iu;

/** The comments and outermost strings of a text, in order. */
export function stringsAndComments(text: string): Span[] {
  const spans: Span[] = [];
  const opener = /["'#]/g;
  for (let match; (match = opener.exec(text));) {
    const at = match.index;
    if (match[0] === "#") {
      opener.lastIndex = lineEnd(text, at);
      spans.push({ kind: "comment", start: at, end: opener.lastIndex, prefix: 0, quote: 0 });
      continue;
    }
    const prefix = prefixAt(text, at).length;
    const string = openAt(text, at);
    opener.lastIndex = stringEnd(text, at + string.quote.length, string);
    spans.push({
      kind: "string",
      start: at - prefix,
      end: opener.lastIndex,
      prefix,
      quote: string.quote.length,
    });
  }
  return spans;
}

/** Where the string ends whose opening quote is at `at`, after `prefix`; -1 if it does not. */
export function stringEndAt(text: string, at: number, prefix: string): number {
  const quote = quoteAt(text, at);
  if (prefix && /[ft]/i.test(prefix)) {
    const end = stringEnd(text, at + quote.length, openAt(text, at));
    return text.endsWith(quote, end) && end >= at + 2 * quote.length ? end : -1;
  }
  for (let end = text.indexOf(quote, at + quote.length); end >= 0; end = text.indexOf(quote, end + 1)) {
    if (isEscaped(text, end)) continue;
    return quote.length === 1 && breaksLine(text, at, end) ? -1 : end + quote.length;
  }
  return -1;
}

function breaksLine(text: string, from: number, end: number): boolean {
  for (let at = from; at < end; at++) if (text.charCodeAt(at) === 10 && !isEscaped(text, at)) return true;
  return false;
}

function isEscaped(text: string, at: number): boolean {
  let start = at;
  while (text.charCodeAt(start - 1) === 92) start--;
  return (at - start) % 2 === 1;
}

function quoteAt(text: string, at: number): string {
  const isTriple = text[at + 1] === text[at] && text[at + 2] === text[at];
  return !isTriple ? text[at] : text[at] === '"' ? '"""' : "'''";
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

function prefixAt(text: string, at: number): string {
  return PREFIX.exec(text.slice(Math.max(0, at - 3), at))?.[0] ?? "";
}

function openAt(text: string, at: number): Open {
  const [prefix, quote] = [prefixAt(text, at), quoteAt(text, at)];
  return { quote, formatted: /[ft]/i.test(prefix), raw: /r/i.test(prefix), fields: [] };
}

/** Replacement fields may hold strings with the same quotes, comments and line ends, to any depth. */
function stringEnd(text: string, from: number, outermost: Open): number {
  const open = [outermost];
  let at = from;
  while (at < text.length && open.length > 0) {
    const { quote, fields } = open[open.length - 1];
    if (fields.length === 0 && quote.length === 1 && text[at] === "\n") return at;
    at = fields.length > 0 && fields[fields.length - 1] >= 0
      ? readCode(text, at, open)
      : readText(text, at, open);
  }
  return Math.min(at, text.length);
}

/** Reads on in a replacement field, and returns the next offset. */
function readCode(text: string, at: number, open: Open[]): number {
  const char = text[at];
  if (char === "#") return lineEnd(text, at) + 1;
  if (`"'`.includes(char)) return at + open[open.push(openAt(text, at)) - 1].quote.length;
  const { fields } = open[open.length - 1];
  const top = fields.length - 1;
  if ("([{".includes(char)) fields[top]++;
  else if (fields[top] > 0) fields[top] -= ")]}".includes(char) ? 1 : 0;
  else if (char === "}") fields.pop();
  else if (char === ":") fields[top] = -1;
  return at + 1;
}

/** Reads on in the text of a string or of a format specification, and returns the next offset. */
function readText(text: string, at: number, open: Open[]): number {
  const string = open[open.length - 1];
  const { quote, fields, formatted } = string;
  if (text.startsWith(quote, at)) return at + open.pop()!.quote.length;
  if (text[at] === "\\") return at + escapeLength(text, at, string);
  if (text[at] === "}") fields.pop();
  else if (formatted && text[at] === "{") {
    if (fields.length === 0 && text[at + 1] === "{") return at + 2;
    fields.push(0);
  }
  return at + 1;
}

function escapeLength(text: string, at: number, { formatted, raw }: Open): number {
  if (formatted && !raw && text.startsWith("N{", at + 1)) return 3;
  return formatted && "{}".includes(text[at + 1]) ? 1 : 2;
}
