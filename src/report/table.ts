/** The report for people: the score, what to fix first, and counts by rule. */
import { groupBy } from "../algorithms/collections.ts";
import { count, grouped } from "../text/words.ts";
import { backgroundOf } from "./background.ts";
import { clipped, folded, stringWidth } from "./columns.ts";
import { excerptOf } from "./excerpt.ts";
import type { FormatOptions } from "./format.ts";
import { ranked } from "./ranking.ts";
import { comparisonLines, countsLine } from "./sentences.ts";
import { SEVERITIES } from "./severity.ts";
import { type Palette, palette, printable } from "./terminal.ts";
import type { Finding, Report, Severity } from "./types.ts";

const DEFAULT_LIMIT = 30;
const [EXCERPT_LINES, MAX_RELATED, MAX_PROBLEMS, GAUGE_WIDTH] = [3, 3, 20, 20];

interface Page extends Palette {
  width: number;
  tint: Record<Severity, (text: string) => string>;
  /** Text made safe and folded to the width, each line indented and styled. */
  paragraph(text: string, indent?: number, style?: (line: string) => string): string[];
}

export function table(
  report: Report,
  { color, width = Infinity, limit = DEFAULT_LIMIT }: FormatOptions,
): string {
  const colors = palette(color);
  const page: Page = {
    ...colors,
    width,
    tint: { critical: colors.red, warning: colors.yellow, info: colors.blue },
    paragraph: (text, indent = 0, style = (line) => line) =>
      folded(printable(text), width - indent).map((line) => " ".repeat(indent) + style(line)),
  };
  const all = ranked(report.findings);
  const shown = all.slice(0, limit);
  const title = shown.length < all.length
    ? `Fix these first (${shown.length} of ${grouped(all.length)})`
    : "Fix these first";
  const sections = [
    heading(report, page),
    shown.length > 0 ? [page.bold(title)] : [],
    ...shown.map((finding) => describe(finding, report, page)),
    byRule(all, page),
    problems(report, page),
    closing(report, all.length - shown.length).flatMap((text) => page.paragraph(text)),
  ];
  return sections.filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n") + "\n";
}

function heading(report: Report, page: Page): string[] {
  const { score, files, lines } = report.summary;
  const tint = score >= 8 ? page.green : score >= 6 ? page.yellow : page.red;
  const filled = Math.round(score / 10 * GAUGE_WIDTH);
  const gauge = page.width < 2 * GAUGE_WIDTH
    ? ""
    : `  ${tint("█".repeat(filled))}${page.dim("░".repeat(GAUGE_WIDTH - filled))}`;
  return [
    page.bold(`Score ${score.toFixed(1)}/10`) + gauge,
    ...[
      `${count(files, "file")}, ${count(lines, "line")}: ${countsLine(report.summary)}.`,
      ...comparisonLines(report),
    ].flatMap((text) => page.paragraph(text)),
  ];
}

function describe(finding: Finding, report: Report, page: Page): string[] {
  const { severity, rule, path, line, symbol, message, fix, related, change } = finding;
  const [label, place] = [
    `${page.tint[severity](severity)}  ${page.bold(rule)}`,
    printable(`${path}:${line}  ${symbol}`),
  ];
  const excerpt = excerptOf(finding, backgroundOf(report), EXCERPT_LINES);
  const digits = String(line + excerpt.length).length;
  const elsewhere = related.filter((at) => at.path !== path || at.line !== line);
  const [firstOfFix, ...restOfFix] = page.paragraph(`fix: ${fix}`, 2);
  return [
    ...stringWidth(`${label}  ${place}`) <= page.width
      ? [`${label}  ${place}`]
      : [label, ...page.paragraph(place, 2)],
    ...page.paragraph(change?.kind === "worse" ? `${message} Worse: ${change.note}.` : message, 2),
    ...excerpt.map((text, i) =>
      page.dim(clipped(`  ${String(line + i).padStart(digits)} │ ${printable(text)}`.trimEnd(), page.width))
    ),
    firstOfFix.replace("fix:", page.green("fix:")),
    ...restOfFix,
    ...elsewhere.slice(0, MAX_RELATED).map((at) =>
      page.dim(clipped(printable(`    ${at.path}:${at.line}  ${at.note}`), page.width))
    ),
    ...elsewhere.length > MAX_RELATED
      ? [page.dim(`    and ${grouped(elsewhere.length - MAX_RELATED)} more`)]
      : [],
  ];
}

function byRule(findings: Finding[], page: Page): string[] {
  const rules = [...groupBy(findings, ({ rule }) => rule)].sort(([, a], [, b]) => b.length - a.length);
  if (rules.length === 0) return [];
  const severities = SEVERITIES.filter((severity) =>
    findings.some((finding) => finding.severity === severity)
  );
  const width = Math.min(
    Math.max(7, ...rules.map(([rule]) => rule.length)) + 2,
    page.width - 9 * severities.length,
  );
  const rows = rules.map(([rule, own]) => {
    const cells = severities.map((severity) => {
      const total = own.filter((finding) => finding.severity === severity).length;
      return (total > 0 ? grouped(total) : "").padStart(9);
    });
    return (clipped(`  ${rule}`, width).padEnd(width) + cells.join("")).trimEnd();
  });
  return [
    page.bold("By rule".padEnd(width)) +
    severities.map((severity) => page.tint[severity](severity.padStart(9))).join(""),
    ...rows,
  ];
}

function problems({ problems }: Report, page: Page): string[] {
  if (problems.length === 0) return [];
  // A file that was skipped decides the exit code, so it comes first.
  const listed = problems.toSorted((a, b) => Number(b.skipped) - Number(a.skipped)).slice(0, MAX_PROBLEMS);
  return [
    page.bold(count(problems.length, "problem")),
    ...listed.flatMap(({ path, line, message }) => page.paragraph(`${path}:${line}  ${message}`, 2)),
    ...problems.length > listed.length
      ? page.paragraph(
        `and ${grouped(problems.length - listed.length)} more; --format concise lists them all.`,
        2,
      )
      : [],
  ];
}

function closing({ summary, findings, comparison, baseline }: Report, beyondLimit: number): string[] {
  const hidden = summary.critical + summary.warning + summary.info - findings.length;
  return [
    findings.length + hidden === 0 && (comparison || baseline ? "Nothing is new or worse." : "No findings."),
    beyondLimit > 0 &&
    `${count(beyondLimit, "more finding")}: see all with --all, or explore them with --output report.html.`,
    hidden > 0 && `${count(hidden, "lesser finding")} not shown: see all with --severity info.`,
  ].filter((text) => text !== false);
}
