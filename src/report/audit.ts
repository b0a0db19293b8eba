/** The class audit in Markdown: every class with its verdict, then the findings by severity. */
import { groupBy } from "../algorithms/collections.ts";
import { count, grouped } from "../text/words.ts";
import { backgroundOf, type ClassRow } from "./background.ts";
import { markdownCode, markdownProse, markdownText } from "./markdown_text.ts";
import { comparisonLines } from "./sentences.ts";
import { SEVERITIES } from "./severity.ts";
import type { Finding, Report } from "./types.ts";

const VERDICTS = ["PASS", "WARN", "FAIL"] as const;

export function audit(report: Report): string {
  const { name, classes } = backgroundOf(report);
  const { summary, findings, problems } = report;
  const byPath = groupBy(findings, ({ path }) => path);
  const verdicts = classes.map((cls) => verdictOf(cls, byPath.get(cls.path) ?? []));
  const totals = VERDICTS.map((verdict) => grouped(verdicts.filter((other) => other === verdict).length));
  const cell = (text: string) => markdownText(text);
  return [
    `# Class audit of ${markdownText(name)}`,
    [
      `Score ${summary.score.toFixed(1)}/10 for ${count(summary.files, "file")} and ${
        count(classes.length, "class")
      }.`,
      ...comparisonLines(report),
    ].join(" "),
    `| PASS | WARN | FAIL |\n| ---: | ---: | ---: |\n| ${totals.join(" | ")} |`,
    "A class fails with a critical finding in it, and is warned of with a warning.",
    "## Classes scanned",
    [
      "| Class | Where | Framework | Fields | Methods | Result |\n| --- | --- | --- | ---: | ---: | --- |",
      ...classes.map(({ name, path, line, framework, fields, methods }, i) =>
        `| ${[cell(name), cell(`${path}:${line}`), framework, fields, methods, verdicts[i]].join(" | ")} |`
      ),
    ].join("\n"),
    ...SEVERITIES.flatMap((severity) => {
      const own = findings.filter((finding) => finding.severity === severity);
      const title = `## ${severity[0].toUpperCase()}${severity.slice(1)} (${grouped(summary[severity])})`;
      return summary[severity] === 0
        ? []
        : [title, own.map(item).join("\n") || `Listed with \`--severity ${severity}\`.`];
    }),
    ...problems.length === 0 ? [] : [
      "## Problems",
      problems.map(({ path, line, message }) =>
        `- ${markdownCode(`${path}:${line}`)} ${markdownProse(message)}`
      ).join("\n"),
    ],
  ].join("\n\n") + "\n";
}

function verdictOf({ line, endLine }: ClassRow, inFile: Finding[]): typeof VERDICTS[number] {
  const severities = inFile.filter((finding) => finding.line >= line && finding.line <= endLine).map((
    { severity },
  ) => severity);
  return severities.includes("critical") ? "FAIL" : severities.includes("warning") ? "WARN" : "PASS";
}

function item({ rule, symbol, path, line, message, fix }: Finding): string {
  return `- **${rule}** ${markdownCode(symbol)} at ${markdownCode(`${path}:${line}`)}: ${
    markdownProse(message)
  }\n  Fix: ${markdownProse(fix)}`;
}
