import { UsageError } from "../errors.ts";
import { count, grouped } from "../text/words.ts";
import type { FormatOptions } from "./format.ts";
import { markdownCode, markdownProse, markdownText } from "./markdown_text.ts";
import { comparisonLines } from "./sentences.ts";
import { exitCode, reaches, SEVERITIES } from "./severity.ts";
import type { Counts, Finding, Problem, Report } from "./types.ts";

/** GitHub refuses a comment of over 65,536 characters. Bytes are never fewer, however those are counted. */
const DEFAULT_BYTES = 60_000;
const LEAST_BYTES = 1000;
const MAX_RELATED = 3;

const encoder = new TextEncoder();
const sizeOf = (text: string) => encoder.encode(text).length;
const code = (text: string) => markdownCode(text, { inTable: false });
const prose = (text: string) => markdownProse(text, { inTable: false });

/** The report as a pull request comment, of at most `maxBytes`. */
export function markdown(report: Report, { maxBytes = DEFAULT_BYTES }: FormatOptions): string {
  if (!(maxBytes >= LEAST_BYTES)) {
    throw new UsageError(`maxBytes is ${maxBytes}, too few for a report. Give ${LEAST_BYTES} or more.`);
  }
  const head = headOf(report);
  const room = maxBytes - sizeOf(head);
  // The other sections get a share each, so that a flood of problems cannot crowd the findings out.
  const skippedFirst = report.problems.toSorted((a, b) => Number(b.skipped) - Number(a.skipped));
  const tail = [
    section("### By rule", "rule", ruleRows(report.findings), room / 6, RULE_COLUMNS),
    section("### Problems", "problem", skippedFirst.map(problemItem), room / 6),
    section("### Notices", "notice", report.notices.map((notice) => `- ${prose(notice)}\n`), room / 6),
  ].join("");
  const items = pressingFirst(report).map(findingItem);
  return head + section("### Fix first", "finding", items, room - sizeOf(tail)) + tail;
}

function headOf(report: Report): string {
  const { summary: { critical, warning, info, score, files, lines }, findings, failOn } = report;
  const verdict = { 0: "passed", 1: "failed", 3: "incomplete" }[exitCode(report)];
  const reason = {
    passed: "",
    failed: ` Findings fail the run from ${failOn} up.`,
    incomplete: " Some files could not be analysed.",
  }[verdict];
  const hidden = critical + warning + info - findings.length;
  const totals = `${count(files, "file")}, ${count(lines, "line")}. ` +
    `${report.comparison ? "New or worse" : "Findings"}: ` +
    `${grouped(critical)} critical, ${count(warning, "warning")}, ${grouped(info)} info` +
    `${hidden > 0 ? ` (${grouped(hidden)} below the severity shown)` : ""}.${reason}`;
  const title = `## Plumbline: ${verdict}, score ${score.toFixed(1)}/10`;
  return [title, totals, ...comparisonLines(report)].join("\n\n") + "\n";
}

/** A heading and the whole items that fit in `room` bytes, then how many did not. */
function section(heading: string, noun: string, items: string[], room: number, columns = ""): string {
  if (items.length === 0) return "";
  const rest = (n: number) => n > 0 ? `\n_${count(n, noun)} left out for size._\n` : "";
  let left = room - sizeOf(`\n${heading}\n\n${columns}${rest(items.length)}`);
  const kept: string[] = [];
  for (const item of items) {
    const size = sizeOf(item);
    // One outsized item must not hide all the rest.
    if (size > left && size > room / 2) continue;
    if (size > left) break;
    kept.push(item);
    left -= size;
  }
  const body = kept.length > 0 ? `\n${columns}${kept.join("")}` : "";
  return `\n${heading}\n${body}${rest(items.length - kept.length)}`;
}

/** What fails the run leads, so that it is never left out for a warning in a busy file. */
function pressingFirst({ findings, failOn }: Report): Finding[] {
  const fails = ({ severity }: Finding) => Number(reaches(severity, failOn));
  return findings.toSorted((a, b) => fails(b) - fails(a) || b.priority - a.priority);
}

function findingItem({ severity, rule, path, line, symbol, message, fix, related, change }: Finding): string {
  const news = change ? ` (${change.kind}${change.note && `: ${prose(change.note)}`})` : "";
  const others = related.filter((at) => at.path !== path || at.line !== line);
  const places = others.slice(0, MAX_RELATED).map((at) => code(`${at.path}:${at.line}`));
  if (others.length > MAX_RELATED) places.push(`${grouped(others.length - MAX_RELATED)} more`);
  return [
    `- **${severity}** ${markdownText(rule)}: ${code(symbol)} at ${code(`${path}:${line}`)}${news}`,
    prose(message),
    `**Fix:** ${prose(fix)}`,
    ...places.length > 0 ? [`See also ${places.join(", ")}.`] : [],
  ].join("  \n  ") + "\n";
}

function problemItem({ path, line, kind, message, skipped }: Problem): string {
  return `- ${code(`${path}:${line}`)} (${kind}${skipped ? ", skipped" : ""}): ${prose(message)}\n`;
}

const RULE_COLUMNS = "| Rule | Critical | Warning | Info |\n| --- | ---: | ---: | ---: |\n";

function ruleRows(findings: Finding[]): string[] {
  const byRule = new Map<string, Counts>();
  for (const { rule, severity } of findings) {
    if (!byRule.has(rule)) byRule.set(rule, { critical: 0, warning: 0, info: 0 });
    byRule.get(rule)![severity]++;
  }
  return [...byRule]
    .sort(([, a], [, b]) => b.critical - a.critical || b.warning - a.warning || b.info - a.info)
    .map(([rule, counts]) => {
      const cells = SEVERITIES.map((severity) => counts[severity] ? grouped(counts[severity]) : "");
      return `| ${markdownText(rule)} | ${cells.join(" | ")} |\n`;
    });
}
