// @ts-check
import { badge, h, prose } from "./dom.js";
import { data, linkTo } from "./state.js";

/** @typedef {import("../page_data.ts").PageFinding} PageFinding */

/**
 * One finding: what and where, and when it is opened, the code and its other places.
 * @param {PageFinding} finding
 */
export function findingCard(finding, isOpen = false) {
  const { severity, rule, symbol, path, line, message, fix, change } = finding;
  const card = h(
    "details",
    { class: `finding ${severity}`, open: isOpen },
    h(
      "summary",
      {},
      h(
        "span",
        { class: "head" },
        badge(severity),
        h("strong", {}, symbol),
        h("span", { class: "rule" }, rule),
        change && h("span", { class: "rule" }, `${change.kind} ${change.note}`),
        h("span", { class: "place" }, `${path}:${line}`),
      ),
      h("span", { class: "message" }, prose(message)),
      h("span", { class: "fix" }, h("b", {}, "Fix: "), prose(fix)),
    ),
  );
  card.addEventListener("toggle", () => card.append(findingDetail(finding)), { once: true });
  return card;
}

/** @param {PageFinding} finding */
function findingDetail({ id, rule, line, excerpt, related, moreRelated, split, cluster }) {
  return h(
    "div",
    { class: "detail" },
    excerpt.length > 0 &&
      h("pre", { tabindex: 0 }, excerpt.map((text, i) => h("span", { "data-line": line + i }, `${text}\n`))),
    split?.length ? splitDiagram(split) : cluster ? clusterDiagram(cluster) : related.length > 0 &&
      h(
        "ul",
        { class: "related" },
        related.map(({ path, line, note }) =>
          h("li", {}, h("span", { class: "place" }, `${path}:${line}`), " ", prose(note))
        ),
        moreRelated > 0 && h("li", {}, `and ${moreRelated} more`),
      ),
    h(
      "p",
      { class: "muted" },
      prose(data.reasons[rule] ?? ""),
      " ",
      h("a", { href: linkTo({ view: "findings", id }) }, "Link to this finding"),
    ),
  );
}

const MOST_MEMBERS = 10;

/**
 * @param {string} title
 * @param {string[]} names
 */
function memberList(title, names) {
  const rest = names.length - MOST_MEMBERS;
  return names.length > 0 &&
    h(
      "div",
      {},
      h("h5", {}, title),
      h(
        "ul",
        {},
        names.slice(0, MOST_MEMBERS).map((name) => h("li", {}, name)),
        rest > 0 && h("li", { class: "muted" }, `and ${rest} more`),
      ),
    );
}

/**
 * The classes that one could become.
 * @param {NonNullable<PageFinding["split"]>} split
 */
export function splitDiagram(split) {
  const parts = split.map(({ topic, methods, fields }, i) =>
    h(
      "div",
      { class: "box" },
      h("h4", {}, `Part ${i + 1}${topic && `: ${topic}`}`),
      memberList("Methods", methods),
      memberList("Fields", fields),
    )
  );
  return h("div", { class: "boxes split" }, parts);
}

/**
 * A feature's files in their packages.
 * @param {NonNullable<PageFinding["cluster"]>} cluster
 */
export function clusterDiagram(cluster) {
  const packages = Object.entries(cluster).map(([name, paths]) =>
    h(
      "div",
      { class: "box" },
      h("h4", {}, name),
      memberList("Files", paths.map((path) => path.replace(/^.*\/(?!__init__|index\.)/, ""))),
    )
  );
  return h("div", { class: "boxes cluster" }, packages);
}
