/** What several formats say in the same words. */
import { count, grouped } from "../text/words.ts";
import type { Counts, Report } from "./types.ts";

/** How a scan compares with its base and its baseline: a sentence for each that it has. */
export function comparisonLines({ comparison, baseline, summary }: Report): string[] {
  const lines: string[] = [];
  if (comparison) {
    const { base, new: added, worse, fixed, scoreBefore } = comparison;
    const score = base && scoreBefore !== summary.score ? `; the score was ${scoreBefore.toFixed(1)}` : "";
    lines.push(
      `Since ${base?.slice(0, 8) ?? "the start"}: ${grouped(added)} new, ${grouped(worse)} worse, ${
        grouped(fixed)
      } fixed${score}.`,
    );
  }
  if (baseline) {
    const { accepted, stale } = baseline;
    const prune = stale.length > 0
      ? `, and has ${count(stale.length, "stale entry")}: remove with \`plumbline baseline --prune\``
      : "";
    lines.push(`The baseline accepts ${count(accepted, "finding")}${prune}.`);
  }
  return lines;
}

/** `2 critical, 1 warning, 0 info`. */
export function countsLine({ critical, warning, info }: Counts): string {
  return `${grouped(critical)} critical, ${count(warning, "warning")}, ${grouped(info)} info`;
}
