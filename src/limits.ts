/** What a scan refuses. Each limit is well above real code; docs/limits.md gives the figures behind them. */

export const MAX_FILE_BYTES = 8_000_000;
/** The deepest that brackets, and the deepest that classes and functions, may nest. */
export const MAX_BRACKET_DEPTH = 1000;
export const MAX_SCOPE_DEPTH = 200;
/** How long one file may take before its worker is taken to hang. */
export const FILE_TIMEOUT_MS = 20_000;

/** A file that is past a limit. The message says which, and what to do. */
export class LimitError extends Error {}

/** What to say of a file of this size, if it is too large. */
export function sizeRefusal(bytes: number): string | undefined {
  if (bytes <= MAX_FILE_BYTES) return undefined;
  return `Has ${(bytes / 1e6).toFixed(1)} MB, over the limit of ${
    MAX_FILE_BYTES / 1e6
  } MB. Exclude it, or move its data out of the source.`;
}

/** Refuses code, free of comments and the text of strings, whose brackets nest too deep. */
export function checkBrackets(code: string): void {
  const brackets = /[()[\]{}]/g;
  for (let depth = 0; brackets.test(code);) {
    const char = code.charCodeAt(brackets.lastIndex - 1);
    if (char === 41 || char === 93 || char === 125) depth = Math.max(0, depth - 1);
    else if (++depth > MAX_BRACKET_DEPTH) throw tooDeep("Brackets", MAX_BRACKET_DEPTH);
  }
}

export function tooDeep(what: string, limit: number): LimitError {
  return new LimitError(`${what} nest deeper than the limit of ${limit}. Exclude the file, or flatten it.`);
}
