/**
 * Rewrites valid TypeScript that the grammar rejects into something of the same length that it accepts. It works on
 * masked code, which only the parser sees: names, strings and lines are still read from the original.
 */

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
  // A property named `abstract`.
  (code) => code.replace(/\babstract(?=\??:)/g, "_bstract"),
  // `import("a").B<T>[]`. In code, the call would be followed by `.then`.
  (code) =>
    code.replace(
      /\bimport\s*\(\s*["']_*["']\s*(?:,\s*\{[^()]*\}\s*)?\)(?=\s*\.\s*(?!then\b|catch\b|finally\b))/g,
      (text) => "_".padEnd(text.length),
    ),
];

/** Masked code with every known form rewritten. */
export function repair(code: string): string {
  return REWRITES.reduce((code, rewrite) => rewrite(code), code);
}

/** The furthest that a signature's brackets are followed. */
const MAX_SIGNATURE = 4000;

/** A line that starts `<T>(…):` is a call signature, but is read as arguments of the type before it. */
function endBeforeCallSignatures(code: string): string {
  let [result, from] = ["", 0];
  for (const { index, 0: lead } of code.matchAll(/\n[ \t]*(?=<)/g)) {
    let last = index;
    while (last > 0 && code.charCodeAt(last) <= 32) last--;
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
  for (let [at, depth] = [start, 0]; at < Math.min(code.length, start + MAX_SIGNATURE); at++) {
    if (code[at] === open) depth++;
    else if (code[at] === close && code[at - 1] !== "=" && --depth === 0) return at;
  }
  return -2;
}
