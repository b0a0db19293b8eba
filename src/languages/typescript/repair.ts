/**
 * Rewrites valid TypeScript that the grammar rejects into something of the same length that it accepts. It works on
 * masked code, which only the parser sees: names, strings and lines are still read from the original.
 */
import type { Parse } from "../grammar.ts";
import { Kind } from "./vocabulary.ts";

const blank = (text: string): string => " ".repeat(text.length);

const REWRITES: ((code: string) => string)[] = [
  // Variance: `<in out A>`.
  (code) =>
    code.replace(
      /([<,]\s*)((?:in\s+out|in|out)\s+)(?=[A-Z_$])/g,
      (_, before, words) => before + blank(words),
    ),
  endBeforeCallSignatures,
  (code) => code.replace(/(\bexport\s+)(type\s*)(?=\*)/g, (_, before, word) => before + blank(word)),
  (code) =>
    code.replace(
      /(\bfrom\s*["']_*["'][ \t]*)((?:with|assert)\s*\{[^{}]*\})/g,
      (_, before, clause) => before + blank(clause),
    ),
  (code) => code.replace(/\baccessor(?=[ \t]+(?!(?:as|in|of|instanceof|satisfies)\b)[#[\w$])/g, blank),
  (code) => code.replace(/(\bimport\s+)(defer)(?=\s*\*)/g, (_, before, word) => before + blank(word)),
  // A property or variable named `abstract`.
  (code) => code.replace(/\babstract(?=\??:|\s*[=.])/g, "_bstract"),
  // `import("a").B<T>[]`. In code, the call would be followed by `.then`.
  (code) =>
    code.replace(
      /\bimport\s*\(\s*["']_*["']\s*(?:,\s*\{[^()]*\}\s*)?\)(?=\s*\.\s*(?!then\b|catch\b|finally\b))/g,
      (text) => "_".padEnd(text.length),
    ),
  endBeforeColons,
  // `a?.5:1` is a conditional.
  (code) => code.replace(/\?\.(?=\d)/g, "?1"),
  // A function type whose one parameter is named after a type: `(any) => void`.
  (code) =>
    code.replace(
      /\((?:any|string|number|boolean|object|symbol|unknown)(?=\)\s*=>)/g,
      (text) => "(".padEnd(text.length, "_"),
    ),
  // A variable named `as` or `satisfies`.
  (code) =>
    code.replace(
      /(?<![.\w$])((?:let|new)\s+)(as|satisfies)(?=\s*[=;,:(])/g,
      (_, before, name) => before + "_".repeat(name.length),
    ),
];

/** Masked code with every known form rewritten. */
export function repair(code: string): string {
  return REWRITES.reduce((code, rewrite) => rewrite(code), code);
}

/** Whether a text may hold a JSX element. */
export function hasJsx(text: string): boolean {
  return /<\/|\/>/.test(text);
}

/**
 * Text without the `&` in JSX text and attribute strings, where the grammar takes it only as the start of an entity.
 * `|` is valid wherever `&` is, so a parse with that in its place shows which are text.
 */
export function repairJsx(text: string, parse: Parse): string {
  if (!text.includes("&") || !hasJsx(text)) return text;
  const tree = parse(text.replaceAll("&", "|"));
  let latest = 0;
  return text.replaceAll("&", (mark, at: number) => {
    while (latest + 1 < tree.length && tree.start[latest + 1] <= at) latest++;
    let around = latest;
    while (around > 0 && tree.end[around] <= at) around = tree.parent[around];
    return tree.is(around, Kind.string) || tree.is(around, Kind.jsx_element) ? "_" : mark;
  });
}

/** The furthest that brackets are followed. */
const MAX_REACH = 4000;

/** In `a ? () => { b() } : c`, the grammar infers no semicolon, since it takes `} :` for the end of a typed pattern. */
function endBeforeColons(code: string): string {
  return code.replace(/(?<=[^\s;,{])(?: \}|\} )(?=\s*:)/g, (text, at: number) => {
    const opener = openerOf(code, at + text.indexOf("}"));
    return /(?:=>|\))\s*$/.test(code.slice(Math.max(0, opener - 8), opener)) ? ";}" : text;
  });
}

/** The offset of the partner of the closing brace at `end`; 0 if it is not near. */
function openerOf(code: string, end: number): number {
  for (let [at, depth] = [end, 0]; at > Math.max(0, end - MAX_REACH); at--) {
    if (code[at] === "}") depth++;
    else if (code[at] === "{" && --depth === 0) return at;
  }
  return 0;
}

/** A line that starts `<T>(…):` is a call signature, but is read as arguments of the type before it. */
function endBeforeCallSignatures(code: string): string {
  let [result, from] = ["", 0];
  for (const { index, 0: lead } of code.matchAll(/\n[ \t]*(?=<)/g)) {
    const last = code.slice(0, index).trimEnd().length - 1;
    const before = code.slice(Math.max(0, last - 8), last + 1);
    if (!/[\w$>\])}"'`]$/.test(before) || /(?:=>|\bnew|\breturn)$/.test(before)) continue;
    const parameters = closerOf(code, index + lead.length) + 1;
    if (code[parameters] !== "(" || code[closerOf(code, parameters) + 1] !== ":") continue;
    result += `${code.slice(from, last + 1)};`;
    from = last + 2;
  }
  return result + code.slice(from);
}

/** The offset of the partner of the bracket at `start`; -2 if it is not near. */
function closerOf(code: string, start: number): number {
  const [open, close] = code[start] === "<" ? "<>" : "()";
  for (let [at, depth] = [start, 0]; at < Math.min(code.length, start + MAX_REACH); at++) {
    if (code[at] === open) depth++;
    else if (code[at] === close && code[at - 1] !== "=" && --depth === 0) return at;
  }
  return -2;
}
