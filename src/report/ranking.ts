import type { Finding } from "./types.ts";

/** Each further finding of a rule, or in a file, counts for this much less, so that the top is not ten of a kind. */
const [SAME_RULE, SAME_FILE] = [0.8, 0.7];

/** Findings with the one to fix first at the front: by priority, with variety. */
export function ranked(findings: Finding[]): Finding[] {
  const seen = new Map<string, number>();
  // The discount stops growing, so that a warning never sinks below what is far less pressing.
  const discount = (key: string, factor: number) =>
    factor ** Math.min(3, seen.set(key, (seen.get(key) ?? -1) + 1).get(key)!);
  return findings.toSorted((a, b) => b.priority - a.priority || bulkOf(b) - bulkOf(a))
    .map((finding) => ({
      finding,
      rank: finding.priority * discount(finding.rule, SAME_RULE) * discount(`/${finding.path}`, SAME_FILE),
    }))
    .sort((a, b) => b.rank - a.rank).map(({ finding }) => finding);
}

function bulkOf({ line, endLine, related }: Finding): number {
  return endLine - line + 10 * related.length;
}
