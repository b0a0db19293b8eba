import { UsageError } from "../errors.ts";
import type { FailOn, Report, Severity } from "./types.ts";

/** The severities, gravest first. */
export const SEVERITIES: Severity[] = ["critical", "warning", "info"];

/** Every word for a severity, other tools' too. */
export const SEVERITY_WORDS: Record<string, Severity> = {
  critical: "critical",
  warning: "warning",
  info: "info",
  error: "critical",
  high: "critical",
  medium: "warning",
  low: "info",
};

/** The severity that a word means. `what` names the option for the error. */
export function parseSeverity(word: string, what: string): Severity {
  const key = String(word).toLowerCase();
  if (Object.hasOwn(SEVERITY_WORDS, key)) return SEVERITY_WORDS[key];
  throw new UsageError(`"${word}" is not a severity for ${what}. Use critical, warning or info.`);
}

/** Whether a severity is at or above a threshold. */
export function reaches(severity: Severity, threshold: FailOn): boolean {
  return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold as Severity);
}

/** The exit code for a report: 1 if a finding fails it, 3 if a file was skipped, else 0. */
export function exitCode({ summary, failOn, problems }: Report): 0 | 1 | 3 {
  if (SEVERITIES.some((severity) => summary[severity] > 0 && reaches(severity, failOn))) return 1;
  return failOn !== "never" && problems.some((problem) => problem.skipped) ? 3 : 0;
}
