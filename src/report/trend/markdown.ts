import { grouped } from "../../text/words.ts";
import { markdownCode, markdownText } from "../markdown_text.ts";
import type { TrendReport } from "../types.ts";
import { shortId, verdict } from "./verdict.ts";

/** A trend as a Markdown table, oldest commit first. */
export function markdown(report: TrendReport): string {
  const rows = report.commits.map((point) => [
    markdownCode(shortId(point)) + (point.commit === report.worst?.commit ? " **worst**" : ""),
    point.date.slice(0, 10),
    ...[point.critical, point.warning, point.info].map(grouped),
    point.score.toFixed(1),
    markdownText(point.subject),
  ]);
  return [
    "## Plumbline trend\n",
    ...verdict(report, (point) => `${markdownCode(shortId(point))} ${markdownText(point.subject)}`)
      .map((sentence) => `${sentence}\n`),
    "| Commit | Date | Critical | Warning | Info | Score | Subject |",
    "| --- | --- | ---: | ---: | ---: | ---: | --- |",
    ...rows.map((cells) => `| ${cells.join(" | ")} |`),
    "",
  ].join("\n");
}
