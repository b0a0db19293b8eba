import { hashText } from "../algorithms/hash.ts";
import { backgroundOf } from "./background.ts";
import type { Report } from "./types.ts";

const LEVELS = { critical: "critical", warning: "major", info: "info" };

/** A GitLab code quality report. */
export function gitlab(report: Report): string {
  const { prefix } = backgroundOf(report);
  const issues = [
    ...report.findings.map(({ rule, severity, symbol, message, fix, fingerprint, path, line, endLine }) => ({
      description: `${symbol}: ${message} Fix: ${fix}`,
      check_name: rule,
      fingerprint,
      severity: LEVELS[severity],
      location: { path: prefix + path, lines: { begin: line, end: endLine } },
    })),
    ...report.problems.map(({ kind, message, skipped, path, line }) => ({
      description: message,
      check_name: `problem-${kind}`,
      fingerprint: hashText(`${kind}\0${path}`),
      severity: skipped ? "major" : "minor",
      location: { path: prefix + path, lines: { begin: line } },
    })),
  ];
  return JSON.stringify(issues, null, 2) + "\n";
}
