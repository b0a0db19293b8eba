// @ts-check
import { counted, h } from "./dom.js";
import { breadcrumbs, currentFolder } from "./folders.js";
import { graphOf } from "./graph.js";
import { busiest, LINK_SIGNS, linkLabel, linksIn } from "./links.js";
import { linkWith, param } from "./state.js";

/** @typedef {import("./links.js").Link} Link */

const [MOST_IN_GRAPH, MOST_IN_MATRIX, MOST_STATEMENTS] = [14, 20, 200];

/**
 * Each row's imports of each column.
 * @param {string[]} names
 * @param {Link[]} links
 * @param {import("./graph.js").Targets} targets
 */
function matrixOf(names, links, targets) {
  const cell = (/** @type {string} */ row, /** @type {string} */ column) => {
    const link = links.find(({ from, to }) => from === row && to === column);
    const tint = link &&
      `${link.mark || (link.inCycle ? "cycle" : "plain")}${link === targets.selected ? " selected" : ""}`;
    const content = link &&
      h(
        "a",
        { href: targets.link(link), title: linkLabel(link), "aria-label": linkLabel(link) },
        LINK_SIGNS[link.mark],
        link.statements.length,
      );
    return h("td", { class: row === column ? "self" : tint }, content);
  };
  const rows = names.map((row) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, h("a", { href: targets.node(row) }, row)),
      names.map((column) => cell(row, column)),
    )
  );
  return h(
    "table",
    { class: "matrix" },
    h(
      "tr",
      {},
      h("td", { class: "corner" }, "row imports column"),
      names.map((name) => h("th", { scope: "col" }, h("span", {}, name))),
    ),
    rows,
  );
}

/**
 * @param {Link | undefined} link
 * @param {string} folder
 */
function statementsOf(link, folder) {
  if (!link) {
    return [
      h("h2", {}, "Imports"),
      h(
        "p",
        { class: "muted" },
        "Choose an arrow or a cell to list its imports. Choose a package to look inside it.",
      ),
    ];
  }
  const pressing = (/** @type {import("./links.js").Statement} */ { isCut, isViolation }) =>
    Number(isCut || isViolation);
  const items = link.statements.toSorted((a, b) => pressing(b) - pressing(a)).slice(0, MOST_STATEMENTS).map((
    { from, to, line, kind, isCut, isViolation },
  ) =>
    h(
      "li",
      {},
      h("span", { class: "place" }, `${from.slice(folder ? folder.length + 1 : 0)}:${line}`),
      h(
        "span",
        {},
        `→\u00a0${to.slice(folder ? folder.length + 1 : 0)} `,
        kind !== "load" && h("span", { class: "rule" }, kind),
        isCut && h("b", { class: "cut" }, " ✂ cut"),
        isViolation && h("b", { class: "violation" }, " ⊘ violation"),
      ),
    )
  );
  const rest = link.statements.length - items.length;
  return [
    h("h2", {}, `${link.from} → ${link.to}`),
    h("p", { class: "muted" }, counted(link.statements.length, "import")),
    h("ul", { class: "statements" }, items, rest > 0 && h("li", {}, `and ${rest} more`)),
  ];
}

export function dependencies() {
  const folder = currentFolder();
  const all = linksIn(folder);
  const mode = param("as") === "matrix" ? "matrix" : "graph";
  const { names, links, omitted } = busiest(all, mode === "graph" ? MOST_IN_GRAPH : MOST_IN_MATRIX);
  /** @type {import("./graph.js").Targets} */
  const targets = {
    selected: all.find(({ from, to }) => from === param("from") && to === param("to")),
    link: ({ from, to }) => linkWith({ from, to }),
    node(name) {
      const inner = folder.children.find((entry) => entry.name === name && entry.children.length > 0);
      return inner && linkWith({ at: inner.health.path, from: undefined, to: undefined });
    },
  };
  const choices = ["graph", "matrix"].map((as) =>
    h("a", { href: linkWith({ as }), "aria-current": as === mode && "true" }, as)
  );
  const legend = [["plain", "imports"], ["cycle", "in a cycle"], ["cut", "✂ imports to cut"], [
    "violation",
    "⊘ breaks a layer or contract",
  ]];
  const limits = [
    omitted > 0 &&
    `These are the ${names.length} most entangled of ${(names.length + omitted).toLocaleString("en")}.`,
    mode === "graph" && "Arrows that others imply are left out; the matrix has them all.",
  ];
  return [
    h(
      "div",
      { class: "toolbar" },
      breadcrumbs(folder),
      h("nav", { class: "switch", "aria-label": "Show as" }, choices),
    ),
    h(
      "div",
      { class: "columns wide" },
      h(
        "section",
        { class: "card drawing" },
        h(
          "p",
          { class: "legend" },
          legend.map(([tint, text]) => h("span", {}, h("i", { class: `stroke ${tint}` }), text)),
        ),
        names.length === 0
          ? h("p", {}, "Nothing in this folder imports anything else in it.")
          : (mode === "graph" ? graphOf : matrixOf)(names, links, targets),
        h("p", { class: "muted" }, limits.filter(Boolean).join(" ")),
      ),
      h(
        "aside",
        { class: "card", id: "imports", "aria-live": "polite" },
        statementsOf(targets.selected, folder.health.path),
      ),
    ),
  ];
}
