import { backgroundOf } from "./background.ts";
import { ranked } from "./ranking.ts";
import { printable } from "./terminal.ts";
import type { Report } from "./types.ts";

const COMMANDS = { critical: "error", warning: "warning", info: "notice" };

const data = (text: string): string => printable(text).replaceAll("%", "%25");
const property = (text: string): string => data(text).replaceAll(":", "%3A").replaceAll(",", "%2C");

/** Workflow commands that annotate a pull request. GitHub shows only the first few, so the most pressing lead. */
export function github(report: Report): string {
  const { prefix } = backgroundOf(report);
  return [
    ...ranked(report.findings).map(({ severity, path, line, endLine, column, rule, symbol, message, fix }) =>
      `::${COMMANDS[severity]} file=${property(prefix + path)},line=${line},endLine=${endLine},${
        line === endLine ? `col=${column},` : ""
      }` +
      `title=${property(`${rule}: ${symbol}`)}::${data(message)}%0AFix: ${data(fix)}\n`
    ),
    ...report.problems.map(({ skipped, path, line, kind, message }) =>
      `::${skipped ? "error" : "warning"} file=${property(prefix + path)},line=${line},title=${
        property(`problem: ${kind}`)
      }::${data(message)}\n`
    ),
  ].join("");
}
