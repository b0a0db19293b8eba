/** What comments tell Plumbline, in any language. */
import type { SuppressionFact } from "../facts/facts.ts";
import type { Lines } from "./lines.ts";

const GENERATED =
  /@generated\b|\bdo not (?:edit|modify|change)\b(?! (?:the|these|below|anything|any)\b(?! file))|\b(?:auto-?|automatically |machine[- ])generated (?:by|from|file|code)\b|\b(?:file|module|code) (?:is|was|has been) (?:auto-?|automatically )?generated\b|^\W*generated (?:by|from|with)\b/im;

/** Whether the comments at the top of a file say that a tool wrote it. */
export function isGeneratedHeader(header: string): boolean {
  return GENERATED.test(header);
}

/** The suppression in a comment that begins at `offset`, if there is one. It may follow another tool's. */
export function readSuppression(comment: string, offset: number, lines: Lines): SuppressionFact[] {
  const match = /(?:#|\/\/|^\/\*)\s*plumbline:\s*ignore(-file)?\b\s*(?:\[([^\]]*)\])?/.exec(comment);
  if (!match) return [];
  const at = offset + match.index;
  const rules = (match[2] ?? "").split(/[\s,]+/).filter(Boolean);
  return [{ line: lines.lineAt(at), column: lines.columnAt(at), wholeFile: match[1] !== undefined, rules }];
}
