import type { Counts, Severity } from "./types.ts";

/** What one finding of each severity weighs. */
export const WEIGHTS: Counts = { critical: 10, warning: 3, info: 0.5 };
/** The weight for each 1,000 code lines at which the score is 5. */
const HALF_SCORE_DENSITY = 60;
/** Added to every size, so that one finding does not condemn a ten-line file. */
const PADDING_LINES = 200;

/** The findings of each severity. */
export function countsOf(findings: Iterable<{ severity: Severity }>): Counts {
  const counts: Counts = { critical: 0, warning: 0, info: 0 };
  for (const { severity } of findings) counts[severity]++;
  return counts;
}

/** What these findings weigh together. */
export function weightOf({ critical, warning, info }: Counts): number {
  return critical * WEIGHTS.critical + warning * WEIGHTS.warning + info * WEIGHTS.info;
}

/** The score, from 0 to 10 with one decimal, of code with these findings. Only code with none gets 10. */
export function scoreOf(counts: Counts, codeLines: number): number {
  const weight = weightOf(counts);
  const density = weight * 1000 / (codeLines + PADDING_LINES);
  return weight === 0 ? 10 : Math.min(9.9, Math.round(100 / (1 + density / HALF_SCORE_DENSITY)) / 10);
}
