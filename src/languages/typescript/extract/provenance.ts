/** Tells, from its text alone, code that is the output of a build from code that someone maintains. */
import { isGeneratedHeader } from "../../comments.ts";
import type { Dialect } from "../vocabulary.ts";

/** How much of a file's start is searched for a header or a bundler's wrapper. */
const HEAD = 2000;
/** A line with this much code, not counting spaces, comments and the text of literals, is a minifier's. */
const DENSE_LINE = 250;
const LONG_LINE = 400;

/** What webpack puts around a bundle or a chunk, and Rollup around a universal module. */
const BUNDLER =
  /\bwebpack(?:UniversalModuleDefinition|Chunk\w*\s*=)|\(function \(global, factory\) \{\s*typeof exports/;
/** A comment that minifiers keep, with a release's number. That has three parts, and a licence's has two. */
const BANNER = /^\/[*/]\*?![^]*\d\.\d+\.\d/m;
const VERSION = /\bv\d+\.\d+\.\d/;
const RIGHTS = /copyright|\(c\)|©|licen[cs]e/i;

/** Whether most of a file's code is on dense lines. `code` is the masked source. */
export function isMinified(source: string, code: string): boolean {
  if (!hasLongLine(source)) return false;
  const bare = code.replace(/[_ \t]+/g, "");
  const dense = bare.split("\n").reduce((sum, { length }) => length > DENSE_LINE ? sum + length : sum, 0);
  return dense * 2 > bare.length;
}

function hasLongLine(source: string): boolean {
  for (let start = 0; start + LONG_LINE <= source.length;) {
    const next = source.lastIndexOf("\n", start + LONG_LINE - 1) + 1;
    if (next <= start) return true;
    start = next;
  }
  return false;
}

/** Whether a file bears the mark of a generator, a compiler or a bundler, or is a copy of a library's release. */
export function isBuilt(source: string, code: string, dialect: Dialect): boolean {
  const head = code.slice(0, HEAD);
  const header = source.slice(0, head.search(/\S|$/));
  if (isGeneratedHeader(header) || source.includes("\n//# sourceMappingURL=")) return true;
  return dialect === "javascript" && (BUNDLER.test(head) || isReleaseHeader(header));
}

function isReleaseHeader(header: string): boolean {
  return BANNER.test(header) || (VERSION.test(header) && RIGHTS.test(header));
}
