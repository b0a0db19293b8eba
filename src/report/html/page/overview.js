// @ts-check
import { badge, counted, h, prose } from "./dom.js";
import { findingCard } from "./finding.js";
import { topFolder } from "./folders.js";
import { data, linkTo } from "./state.js";

const [FIRST_TO_FIX, MOST_BARS] = [10, 10];

/**
 * @param {string} title
 * @param {{ label: string, href: string, share: number, value: string | number }[]} rows
 */
function bars(title, rows) {
  const items = rows.slice(0, MOST_BARS).map(({ label, href, share, value }) =>
    h(
      "a",
      { class: "bar", href },
      h("span", {}, label),
      h("b", {}, value),
      h("i", { style: `width:${Math.max(1, share * 100)}%` }),
    )
  );
  return rows.length > 0 && h("section", { class: "card" }, h("h2", {}, title), items);
}

export function overview() {
  const { summary, findings, remarks, problems } = data;
  const byRule = [...Map.groupBy(findings, ({ rule }) => rule)].sort(([, a], [, b]) => b.length - a.length);
  const weakest = topFolder().children.filter(({ children, health }) =>
    children.length > 0 && health.score < 10
  )
    .sort((a, b) => a.health.score - b.health.score);
  const tiles = /** @type {const} */ (["critical", "warning", "info"]).map((severity) => {
    const isListed = findings.some((finding) => finding.severity === severity);
    const href = isListed ? linkTo({ view: "findings", severity }) : undefined;
    return h(
      href ? "a" : "div",
      { class: "card tile", href },
      h("b", {}, summary[severity]),
      badge(severity),
      !isListed && summary[severity] > 0 && h("small", {}, "listed with --severity info"),
    );
  });
  return [
    h(
      "div",
      { class: "tiles" },
      h(
        "div",
        { class: "card tile score" },
        h("b", {}, summary.score.toFixed(1), h("small", {}, " / 10")),
        h("span", { class: "gauge" }, h("i", { style: `width:${summary.score * 10}%` })),
        h("small", {}, `${counted(summary.files, "file")}, ${counted(summary.lines, "line")}`),
      ),
      tiles,
    ),
    ...remarks.map((remark) => h("p", { class: "lead" }, prose(remark))),
    problems.length > 0 &&
    h(
      "details",
      { class: "card" },
      h("summary", {}, `${counted(problems.length, "file")} could not be read as written`),
      h(
        "ul",
        { class: "related" },
        problems.map(({ path, line, message }) =>
          h("li", {}, h("span", { class: "place" }, `${path}:${line}`), ` ${message}`)
        ),
      ),
    ),
    h(
      "div",
      { class: "columns" },
      h(
        "section",
        {},
        h("h2", {}, findings.length > 0 ? "Fix these first" : "Nothing to fix"),
        findings.slice(0, FIRST_TO_FIX).map((finding) => findingCard(finding)),
      ),
      h(
        "aside",
        {},
        bars(
          "Findings by rule",
          byRule.map(([rule, own]) => ({
            label: rule,
            href: linkTo({ view: "findings", rule }),
            share: own.length / byRule[0][1].length,
            value: own.length,
          })),
        ),
        bars(
          "Lowest scores",
          weakest.map(({ name, health: { path, score } }) => ({
            label: name,
            href: linkTo({ view: "map", at: path }),
            share: score / 10,
            value: score.toFixed(1),
          })),
        ),
      ),
    ),
  ];
}
