import { MAX_BRACKET_DEPTH, tooDeep } from "../../limits.ts";
import type { Condensed } from "../condensed.ts";
import { wordWriter } from "../words.ts";
import { annotatedNameEnd, annotationEnd, importEnd } from "./phrases.ts";
import { stringEndAt } from "./tokens.ts";

/** What a character does in the text. */
const enum Class {
  Word,
  Quote,
  Operator,
  /** Needs no space on either side. */
  Separator,
  Open,
  Close,
  Space,
  Newline,
  Comment,
  Other,
}

const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const patterns = [/\w/, /["']/, /[-+*/%@&|^~<>!.;]/, /[,:=]/, /[([{]/, /[)\]}]/, /[ \t]/, /\n/, /#/, /[^]/];
  return patterns.findIndex((pattern) => pattern.test(String.fromCharCode(code)));
});

const [TAB, NEWLINE, SPACE, COLON, GREATER, UNDERSCORE] = [9, 10, 32, 58, 62, 95];
const GIVE_UP = -1;
const PREFIX = /^(?:[rbuft]|r[bft]|[bft]r)$/i;
/** An f-string with only names and attributes in its fields. */
const SIMPLE_FORMAT = /^(["'])(?:[^"'{}\\\n]|\\[nt]|\{[A-Za-z_][\w.]*\})*\1$/;

const writeWord = wordWriter(
  "False None True _ __future__ and as assert async await break case class continue def del elif else except exec " +
    "finally for from global if import in is lambda match nonlocal not or pass print raise return try type while with yield",
);

/**
 * Writes Python without comments, blank lines, needless spaces, the spelling of names, the text of strings and the
 * insides of imports and annotations. Each logical line becomes one line, with one space for each level of
 * indentation. It gives up, returning false, on anything unusual, which is then parsed as written.
 */
export function condense(source: string, out: Condensed): boolean {
  out.reset(source.length);
  const condenser = new Condenser(source, out);
  let at = 0;
  while (at !== GIVE_UP && at < source.length) at = condenser.read(at);
  return at !== GIVE_UP && condenser.depth === 0;
}

/** Each method reads what begins at an offset, and returns where that ends, or `GIVE_UP`. */
class Condenser {
  /** How many brackets are open. */
  depth = 0;
  readonly #indents = [0];
  /** Where the logical line began, until its first token is written; then -1. */
  #lineStart = 0;
  /** Where the last token ended, if it could run into the next; else -1. */
  #stickyEnd = -1;
  #inSignature = false;
  /** Where the annotation of this statement begins, or -1. */
  #annotationAt = -1;

  constructor(private readonly source: string, private readonly out: Condensed) {}

  read(at: number): number {
    const kind = classAt(this.source, at);
    if (kind >= Class.Space) return this.#layout(at, kind);
    if (this.#lineStart < 0) return this.#token(at, kind);
    const end = this.#openStatement(at);
    return end === at ? this.#token(at, kind) : end;
  }

  #layout(at: number, kind: Class): number {
    const { source } = this;
    if (kind === Class.Space) {
      while (source.charCodeAt(++at) === SPACE);
      return at;
    }
    if (kind === Class.Newline) return this.depth > 0 ? at + 1 : this.#closeStatement(at);
    if (kind === Class.Comment) return (source.indexOf("\n", at) + 1 || source.length + 1) - 1;
    return this.#lineStart < 0 && source.startsWith("\\\n", at) ? at + 2 : GIVE_UP;
  }

  /** Reads nothing, unless the whole statement has a stand-in. */
  #openStatement(at: number): number {
    const { source, out } = this;
    if (!indent(source, this.#lineStart, this.#indents, out)) return GIVE_UP;
    this.#lineStart = this.#stickyEnd = -1;
    this.#inSignature = source.startsWith("def ", at) || source.startsWith("async def ", at);
    this.#annotationAt = this.#inSignature ? -1 : annotatedNameEnd(source, at);
    const end = source.startsWith("from ", at) ? importEnd(source, at) : -1;
    return end < 0 ? at : standIn("import _", at, end, out);
  }

  #closeStatement(at: number): number {
    if (this.#lineStart < 0) this.out.push(NEWLINE, at);
    return this.#lineStart = at + 1;
  }

  #token(at: number, kind: Class): number {
    const joins = kind <= Class.Operator;
    if (joins && this.#stickyEnd >= 0 && this.#stickyEnd < at) this.out.push(SPACE, at);
    // The colon of a lambda in a default is no annotation's.
    if (this.#inSignature && this.source.startsWith("lambda", at)) this.#inSignature = false;
    const end = kind <= Class.Quote ? wordOrString(this.source, at, this.out) : this.#symbol(at, kind);
    this.#stickyEnd = joins ? end : -1;
    return end;
  }

  #symbol(at: number, kind: Class): number {
    const char = this.source.charCodeAt(at);
    this.out.push(char, at++);
    if (kind === Class.Open && ++this.depth > MAX_BRACKET_DEPTH) throw tooDeep("Brackets", MAX_BRACKET_DEPTH);
    if (kind === Class.Close && --this.depth < 0) return GIVE_UP;
    if (this.#opensAnnotation(char, at)) {
      const end = annotationEnd(this.source, at);
      return end < 0 ? at : standIn("__", at + 1, end, this.out);
    }
    if (char === COLON && this.depth === 0) this.#inSignature = false;
    return at;
  }

  #opensAnnotation(char: number, after: number): boolean {
    if (!this.#inSignature) return after === this.#annotationAt;
    return this.depth < 2 && char === (this.depth === 0 ? GREATER : COLON);
  }
}

function classAt(source: string, at: number): Class {
  const char = source.charCodeAt(at);
  return char < 128 ? CLASSES[char] : Class.Other;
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

/** Writes the word or string at `start`, and returns where it ends; `GIVE_UP` for a string that does not. */
function wordOrString(source: string, start: number, out: Condensed): number {
  const before = out.length;
  const at = classAt(source, start) === Class.Word ? writeWord(source, start, out) : start;
  if (classAt(source, at) !== Class.Quote) return at;
  const prefix = source.slice(start, at);
  if (prefix && !PREFIX.test(prefix)) return at;

  const end = stringEndAt(source, at, prefix);
  if (end < 0) return GIVE_UP;
  out.length = before;
  if (prefix && /[ft]/i.test(prefix)) writeFormat(source, [start, at, end], out);
  else standIn('""', start, end, out);
  // Two empty strings side by side would open a triple quote.
  if (classAt(source, end) <= Class.Quote) out.push(SPACE, end);
  return end;
}

/** Writes an f-string, given where its prefix and its quote begin and where it ends. */
function writeFormat(source: string, [start, quote, end]: number[], out: Condensed): void {
  if (!SIMPLE_FORMAT.test(source.slice(quote, end))) return copyOnOneLine(source, start, end, out);
  copyOnOneLine(source, start, quote + 1, out);
  let inField = false;
  for (let at = quote + 1; at < end - 1;) {
    inField ||= source[at] === "{";
    if (!inField) at++;
    else if (classAt(source, at) === Class.Word) at = writeWord(source, at, out);
    else {
      out.push(source.charCodeAt(at), at);
      inField = source[at++] !== "}";
    }
  }
  copyOnOneLine(source, end - 1, end, out);
}

function copyOnOneLine(source: string, at: number, end: number, out: Condensed): void {
  for (; at < end; at++) {
    const char = source.charCodeAt(at);
    out.push(char === NEWLINE ? SPACE : char < 128 ? char : UNDERSCORE, at);
  }
}
