import { grouped } from "../../text/words.ts";
import { SEVERITIES } from "../severity.ts";
import type { TrendPoint, TrendReport } from "../types.ts";
import { documentOf, escaped } from "./document.ts";

const [WIDTH, LEFT, RIGHT] = [1100, 60, 20];
const MARKS = { critical: "◆", warning: "▲", info: "●" };
const MAX_LABELS = 14;

interface Series {
  title: string;
  /** A class of the style sheet. */
  tint: string;
  measure(point: TrendPoint): number;
}

/** A line chart with a scale of its own: criticals are few beside the rest, and a shared scale would flatten them. */
function chart({ commits, worst }: TrendReport, { title, tint, measure }: Series): string {
  const values = commits.map(measure);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const step = (WIDTH - LEFT - RIGHT) / commits.length;
  const x = (i: number) => (LEFT + step * (i + 0.5)).toFixed(1);
  const y = (value: number) => most === least ? 60 : Math.round(95 - 70 * (value - least) / (most - least));
  const every = Math.ceil(commits.length / MAX_LABELS);
  const points = commits.map((point, i) => {
    const isLabelled = (commits.length - 1 - i) % every === 0;
    return (point.commit === worst?.commit
      ? `<rect class="worst" x="${Number(x(i)) - step / 2}" width="${step}" height="130"/>`
      : "") +
      `<circle cx="${x(i)}" cy="${y(values[i])}" r="3.5"><title>${
        escaped(`${point.commit.slice(0, 8)} ${point.subject}: ${values[i]}`)
      }</title></circle>` +
      (isLabelled
        ? `<text x="${x(i)}" y="${y(values[i]) - 10}">${grouped(values[i])}</text><text class="axis" x="${
          x(i)
        }" y="122">${point.commit.slice(0, 7)}</text>`
        : "");
  });
  return `<section class="card"><h2>${title}</h2><svg class="trend ${tint}" viewBox="0 0 ${WIDTH} 130" role="img" aria-label="${title} by commit">` +
    `<polyline points="${values.map((value, i) => `${x(i)},${y(value)}`).join(" ")}"/>${
      points.join("")
    }</svg></section>`;
}

/** A trend as a page of charts, with the figures in a table below. */
export function trendPage(report: TrendReport): string {
  const { commits, worst } = report;
  const culprit = commits.find(({ commit }) => commit === worst?.commit);
  const series: Series[] = [
    { title: "Score", tint: "score", measure: ({ score }) => score },
    ...SEVERITIES.map((severity) => ({
      title: `${MARKS[severity]} ${severity}`,
      tint: severity,
      measure: (point: TrendPoint) => point[severity],
    })),
  ];
  const rows = commits.toReversed().map(({ commit, date, subject, score, ...counts }) =>
    `<tr><td><code>${commit.slice(0, 8)}</code></td><td>${escaped(date.slice(0, 10))}</td><td>${
      escaped(subject)
    }</td>` +
    [score.toFixed(1), ...SEVERITIES.map((severity) => grouped(counts[severity]))].map((cell) =>
      `<td class="number">${cell}</td>`
    ).join("") + "</tr>"
  );
  const headings = ["Commit", "Date", "Subject", "Score", "Critical", "Warning", "Info"].map((text, i) =>
    `<th${i > 2 ? ' class="number"' : ""}>${text}</th>`
  );
  return documentOf({
    title: "Trend · Plumbline",
    body:
      `<header><span class="brand">Plumbline</span><h1>The last ${commits.length} commits</h1></header><main><p class="lead">` +
      (culprit
        ? `Made things worst (shaded): <code>${culprit.commit.slice(0, 8)}</code> ${escaped(culprit.subject)}`
        : "No commit made things worse.") +
      `</p>${series.map((line) => chart(report, line)).join("")}<section class="card"><table><tr>${
        headings.join("")
      }</tr>${rows.join("")}</table></section></main>`,
  });
}
