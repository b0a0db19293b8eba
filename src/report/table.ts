import { count, grouped } from "../words.ts";
import { comparisonLines } from "./sentences.ts";
import type { FormatOptions } from "./format.ts";
import { palette, printable } from "./terminal.ts";
import type { Report } from "./types.ts";

const MAX_RELATED = 4;

/** The report for people. */
export function table(report: Report, { color }: FormatOptions): string {
  const { summary, findings, problems } = report;
  const { bold, dim, red, yellow, blue, green } = palette(color);
  const tint = { critical: red, warning: yellow, info: blue };
  const lines: string[] = [];
  for (const { severity, rule, path, line, symbol, message, fix, related } of findings) {
    lines.push(`${tint[severity](severity)}  ${bold(rule)}  ${printable(`${path}:${line}  ${symbol}`)}`);
    lines.push(`  ${printable(message)}`, `  ${green("fix:")} ${printable(fix)}`);
    for (const at of related.slice(0, MAX_RELATED)) {
      lines.push(dim(printable(`    ${at.path}:${at.line}  ${at.note}`)));
    }
    lines.push("");
  }
  for (const { path, line, kind, message } of problems) {
    lines.push(
      `${red("problem")}  ${bold(kind)}  ${printable(`${path}:${line}`)}`,
      `  ${printable(message)}`,
      "",
    );
  }
  const hidden = summary.critical + summary.warning + summary.info - findings.length;
  lines.push(
    `${bold(`Score ${summary.score.toFixed(1)}/10`)}  ${count(summary.files, "file")}, ${
      count(summary.lines, "line")
    }: ` +
      `${grouped(summary.critical)} critical, ${count(summary.warning, "warning")}, ${
        grouped(summary.info)
      } info` +
      (hidden > 0 ? dim(` (${grouped(hidden)} not shown; see them with --severity info)`) : ""),
  );
  lines.push(...comparisonLines(report));
  return lines.join("\n") + "\n";
}
