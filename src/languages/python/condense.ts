import { MAX_BRACKET_DEPTH, tooDeep } from "../../limits.ts";
import type { Condensed } from "../condensed.ts";
import { annotatedNameEnd, annotationEnd, importEnd } from "./phrases.ts";
import { stringEndAt } from "./tokens.ts";

/** What a character does in the text. */
const enum Class {
  Word,
  Operator,
  /** Needs no space on either side. */
  Separator,
  Open,
  Close,
  Space,
  Newline,
  Comment,
  Quote,
  Backslash,
  Other,
}

const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const patterns = [
    /\w/,
    /[-+*/%@&|^~<>!.;]/,
    /[,:=]/,
    /[([{]/,
    /[)\]}]/,
    /[ \t]/,
    /\n/,
    /#/,
    /["']/,
    /\\/,
    /[^]/,
  ];
  return patterns.findIndex((pattern) => pattern.test(String.fromCharCode(code)));
});

const [TAB, NEWLINE, SPACE, DOUBLE_QUOTE, COLON, GREATER, UNDERSCORE] = [9, 10, 32, 34, 58, 62, 95];
const PREFIX = /^(?:[rbuft]|r[bft]|[bft]r)$/i;

/**
 * Writes Python without comments, blank lines, needless spaces, the text of strings and the insides of imports and
 * annotations, with one space for each level of indentation. It gives up, returning false, on anything unusual,
 * which is then parsed as written.
 */
export function condense(source: string, out: Condensed): boolean {
  out.reset(source.length);
  const indents = [0];
  let depth = 0;
  // Where the logical line began, until its first token is written; then -1.
  let lineStart = 0;
  // Whether space was passed over since the last token, and whether that token could run into the next.
  let spaced = false;
  let sticky = false;
  // Whether this is the signature of a function; else where the annotation of this statement begins.
  let inSignature = false;
  let annotationAt = -1;

  for (let at = 0; at < source.length;) {
    const char = source.charCodeAt(at);
    const kind: Class = char < 128 ? CLASSES[char] : Class.Other;
    if (kind === Class.Space || (kind === Class.Newline && depth > 0)) {
      spaced = true;
      at++;
      continue;
    }
    if (kind >= Class.Newline && kind !== Class.Quote) {
      if (kind === Class.Newline) {
        if (lineStart < 0) out.push(NEWLINE, at);
        lineStart = ++at;
      } else if (kind === Class.Comment) at = (source.indexOf("\n", at) + 1 || source.length + 1) - 1;
      else if (kind === Class.Backslash && lineStart < 0 && source.charCodeAt(at + 1) === NEWLINE) at += 2;
      else return false;
      spaced = true;
      continue;
    }

    const joins = kind <= Class.Operator || kind === Class.Quote;
    if (lineStart >= 0) {
      if (!indent(source, lineStart, indents, out)) return false;
      lineStart = -1;
      inSignature = source.startsWith("def ", at) || source.startsWith("async def ", at);
      annotationAt = inSignature ? -1 : annotatedNameEnd(source, at);
      const end = source.startsWith("from ", at) ? importEnd(source, at) : -1;
      if (end >= 0) {
        at = standIn("import _", at, end, out);
        continue;
      }
    } else if (spaced && sticky && joins) out.push(SPACE, at);
    spaced = false;
    sticky = joins;

    if (kind === Class.Word || kind === Class.Quote) {
      // The colon of a lambda in a default is no annotation's.
      inSignature &&= !source.startsWith("lambda", at);
      if ((at = wordOrString(source, at, out)) < 0) return false;
      continue;
    }
    out.push(char, at++);
    if (kind === Class.Open && ++depth > MAX_BRACKET_DEPTH) throw tooDeep("Brackets", MAX_BRACKET_DEPTH);
    else if (kind === Class.Close && --depth < 0) return false;
    else if (at === annotationAt || (inSignature && char === (depth === 0 ? GREATER : COLON) && depth < 2)) {
      const end = annotationEnd(source, at);
      if (end >= 0) at = standIn("__", at + 1, end, out);
    } else if (char === COLON && depth === 0) inSignature = false;
  }
  return depth === 0;
}

/** Writes a text in place of the source from `start` to `end`, and returns `end`. */
function standIn(text: string, start: number, end: number, out: Condensed): number {
  for (let i = 0; i < text.length; i++) out.push(text.charCodeAt(i), i === 0 ? start : end - 1);
  return end;
}

/** Writes a line's indentation as its level. False if it matches no level that is open. */
function indent(source: string, at: number, indents: number[], out: Condensed): boolean {
  let width = 0;
  for (let char; (char = source.charCodeAt(at)) === SPACE || char === TAB; at++) {
    width += char === TAB ? 8 : 1;
  }
  if (width > indents[indents.length - 1]) indents.push(width);
  while (width < indents[indents.length - 1]) indents.pop();
  for (let level = 1; level < indents.length; level++) out.push(SPACE, at);
  return width === indents[indents.length - 1];
}

/** Writes the word or string at `start`, and returns where it ends; -1 for a string that does not. */
function wordOrString(source: string, start: number, out: Condensed): number {
  const written = out.length;
  let at = start;
  let char = source.charCodeAt(at);
  for (; char < 128 && CLASSES[char] === Class.Word; char = source.charCodeAt(++at)) out.push(char, at);
  if (!(char < 128) || CLASSES[char] !== Class.Quote) return at;
  const prefix = at === start ? "" : source.slice(start, at);
  if (prefix && !PREFIX.test(prefix)) return at;

  const end = stringEndAt(source, at, prefix);
  if (end < 0) return end;
  if (prefix && /[ft]/i.test(prefix)) {
    for (; at < end; at++) out.push(source.charCodeAt(at) < 128 ? source.charCodeAt(at) : UNDERSCORE, at);
    return end;
  }
  out.length = written;
  out.push(DOUBLE_QUOTE, start);
  out.push(DOUBLE_QUOTE, end - 1);
  // Two empty strings side by side would open a triple quote.
  if (CLASSES[source.charCodeAt(end)] === Class.Quote || CLASSES[source.charCodeAt(end)] === Class.Word) {
    out.push(SPACE, end);
  }
  return end;
}
