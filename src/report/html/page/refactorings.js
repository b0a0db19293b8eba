// @ts-check
import { badge, h, prose } from "./dom.js";
import { clusterDiagram, splitDiagram } from "./finding.js";
import { data, linkTo } from "./state.js";

const MOST_SHOWN = 12;

/**
 * @param {string} title
 * @param {string} rule
 * @param {string} none
 */
function gallery(title, rule, none) {
  const findings = data.findings.filter((finding) =>
    finding.rule === rule && (finding.cluster || finding.split?.length)
  );
  const cards = findings.slice(0, MOST_SHOWN).map((
    { severity, symbol, path, line, message, fix, split = [], cluster },
  ) =>
    h(
      "article",
      { class: "card" },
      h(
        "div",
        { class: "head" },
        badge(severity),
        h("strong", {}, symbol),
        h("span", { class: "place" }, `${path}:${line}`),
      ),
      h("p", {}, prose(message)),
      cluster ? clusterDiagram(cluster) : splitDiagram(split),
      h("p", { class: "fix" }, h("b", {}, "Fix: "), prose(fix)),
    )
  );
  const more = findings.length > MOST_SHOWN &&
    h("a", { href: linkTo({ view: "findings", rule }) }, `See all ${findings.length}`);
  return h(
    "section",
    {},
    h("h2", {}, title),
    cards.length > 0 ? cards : h("p", { class: "muted" }, none),
    more,
  );
}

export function refactorings() {
  return [
    gallery("Features scattered over packages", "shotgun-surgery", "No scattered feature was found."),
    gallery("Classes to split", "god-class", "No god class was found."),
  ];
}
