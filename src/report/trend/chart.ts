/** A trend as a bar chart for terminals. */
import { grouped } from "../../text/words.ts";
import { palette, printable, wrap } from "../terminal.ts";
import type { TrendPoint, TrendReport } from "../types.ts";
import type { TrendFormatOptions } from "./format.ts";
import { shortId, verdict } from "./verdict.ts";

/** Each severity has its own shade, so the chart needs no colour. */
const SERIES = [
  { severity: "critical", heading: "crit", shade: "█", color: "red" },
  { severity: "warning", heading: "warn", shade: "▒", color: "yellow" },
  { severity: "info", heading: "info", shade: "░", color: "blue" },
] as const;
const DEFAULT_WIDTH = 100;
const MAX_BAR = 30;
/** Narrower terminals go without dates, and then without subjects. */
const WIDTH_FOR_DATES = 90;
const WIDTH_FOR_SUBJECTS = 60;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f000}-\u{3ffff}]|[\u2600-\u27bf\u2b50]/u;

export function chart(report: TrendReport, options: TrendFormatOptions): string {
  const { commits, worst } = report;
  const paint = palette(options.color);
  const width = Number.isFinite(options.width) ? options.width! : DEFAULT_WIDTH;
  const column = (heading: string, cell: (point: TrendPoint) => string, pad: "padStart" | "padEnd") => {
    const cells = [heading, ...commits.map(cell)];
    const size = cells.reduce((most, { length }) => Math.max(most, length), 0);
    return cells.map((text) => text[pad](size));
  };
  const columns = [
    column(
      "  commit",
      (point) => `${point.commit === worst?.commit ? ">" : " "} ${shortId(point)}`,
      "padEnd",
    ),
    ...width >= WIDTH_FOR_DATES ? [column("date", ({ date }) => date.slice(0, 10), "padEnd")] : [],
    ...SERIES.map(({ severity, heading }) =>
      column(heading, (point) => grouped(point[severity]), "padStart")
    ),
    column("score", ({ score }) => score.toFixed(1), "padStart"),
  ];
  const figures = (row: number) => columns.map((cells) => cells[row]).join("  ");
  const room = width - figures(0).length - 2;
  const most = commits.reduce(
    (most, point) => Math.max(most, point.critical + point.warning + point.info),
    0,
  );
  const barRoom = Math.min(MAX_BAR, width >= WIDTH_FOR_SUBJECTS ? Math.floor(room / 2) : room);
  const barWidth = barRoom < SERIES.length ? 0 : Math.min(barRoom, most);

  const rows = commits.map((point, i) => {
    const lengths = barWidth > 0 ? segments(point, most, barWidth) : [0, 0, 0];
    const bar = SERIES.map(({ shade, color }, s) => paint[color](shade.repeat(lengths[s]))).join("");
    const gap = " ".repeat(barWidth - lengths[0] - lengths[1] - lengths[2]);
    const subject = width >= WIDTH_FOR_SUBJECTS ? clipped(printable(point.subject), room - barWidth - 2) : "";
    const lead = point.commit === worst?.commit ? paint.bold(figures(i + 1)) : figures(i + 1);
    return `${lead}  ${bar}${gap}  ${subject}`.trimEnd();
  });
  const legend = SERIES.map(({ severity, shade, color }) => `${paint[color](shade)} ${severity}`);
  const sentences = verdict(report, (point) => `${shortId(point)} ${printable(point.subject)}`)
    .flatMap((sentence) => wrap(sentence, width)).map((line) => clipped(line, width));
  const key = `  ${legend.join("  ")}${worst ? "  > worst" : ""}`;
  return [paint.bold(figures(0)), ...rows, "", key, "", ...sentences, ""].join("\n");
}

/** The cells of each severity in a bar. One finding is enough for a cell, which the longest segment pays for. */
function segments(point: TrendPoint, most: number, width: number): number[] {
  const lengths = SERIES.map(({ severity }) =>
    point[severity] && Math.max(1, Math.round(point[severity] * width / most))
  );
  while (lengths[0] + lengths[1] + lengths[2] > width) lengths[lengths.indexOf(Math.max(...lengths))]--;
  return lengths;
}

/** Text cut to a number of columns, of which East Asian characters and emoji take two. */
function clipped(text: string, columns: number): string {
  let [used, kept] = [0, ""];
  for (const char of text) {
    used += WIDE.test(char) ? 2 : 1;
    if (used > columns) return columns > 0 ? `${kept}…` : "";
    if (used < columns) kept += char;
  }
  return text;
}
