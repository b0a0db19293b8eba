import type { Background } from "./background.ts";
import type { Finding } from "./types.ts";

const MAX_COLUMNS = 160;

/** Up to `most` source lines from a finding's first, without their common indentation. None, if the file cannot be read. */
export function excerptOf({ path, line, endLine }: Finding, { linesOf }: Background, most: number): string[] {
  const lines = (linesOf(path) ?? []).slice(line - 1, Math.min(endLine, line - 1 + most)).map((text) =>
    text.slice(0, 400).replaceAll("\t", "    ").trimEnd()
  );
  while (lines.at(-1) === "") lines.pop();
  const indent = Math.min(...lines.filter(Boolean).map((text) => text.search(/\S/)));
  return lines.map((text) => text.slice(indent, indent + MAX_COLUMNS).toWellFormed());
}
