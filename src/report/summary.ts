import { count, grouped } from "../text/words.ts";
import { clipped } from "./columns.ts";
import type { FormatOptions } from "./format.ts";
import { comparisonLines } from "./sentences.ts";
import { SEVERITIES } from "./severity.ts";
import { palette, printable } from "./terminal.ts";
import type { Counts, Report } from "./types.ts";

/** The counts and score of each file that has findings, the worst first. */
export function summary(report: Report, { color, width = Infinity }: FormatOptions): string {
  const { bold } = palette(color);
  const row = (counts: Counts & { score: number }, name: string) =>
    clipped(
      `${counts.score.toFixed(1).padStart(5)}${
        SEVERITIES.map((severity) => grouped(counts[severity]).padStart(9)).join("")
      }  ${printable(name)}`,
      width,
    );
  const flawed = report.files.filter(({ score }) => score < 10).sort((a, b) => a.score - b.score);
  const { problems } = report;
  return [
    bold(clipped(`score${SEVERITIES.map((severity) => severity.padStart(9)).join("")}  file`, width)),
    ...flawed.map((file) => row(file, file.path)),
    bold(
      row(
        report.summary,
        `all ${count(report.summary.files, "file")}; ${
          grouped(report.files.length - flawed.length)
        } judged and clean`,
      ),
    ),
    ...comparisonLines(report),
    ...problems.length > 0
      ? [`${count(problems.length, "problem")} in reading files; --format concise lists them.`]
      : [],
  ].join("\n") + "\n";
}
