// @ts-check
import { counted, h } from "./dom.js";
import { findingCard } from "./finding.js";
import { data, linkTo, linkWith, param } from "./state.js";

const PAGE_SIZE = 50;

function matching() {
  const words = (param("q") ?? "").toLowerCase().split(/\s+/).filter(Boolean);
  const [id, severity, rule] = ["id", "severity", "rule"].map(param);
  return data.findings.filter((finding) => {
    if (
      (id && finding.id !== id) || (severity && finding.severity !== severity) ||
      (rule && finding.rule !== rule)
    ) return false;
    const text = words.length > 0
      ? `${finding.path} ${finding.symbol} ${finding.rule} ${finding.message}`.toLowerCase()
      : "";
    return words.every((word) => text.includes(word));
  });
}

export function findings() {
  const [status, list] = [h("span", { class: "muted", role: "status" }), h("div", { id: "results" })];
  const refresh = () => {
    const found = matching();
    status.replaceChildren(
      `${counted(found.length, "finding")}, the most pressing first `,
      found.length < data.findings.length ? h("a", { href: linkTo({ view: "findings" }) }, "Show all") : "",
    );
    const more = h("button", { onclick: () => extend()?.querySelector("summary")?.focus() }, "Show more");
    let shown = 0;
    const extend = () => {
      const cards = found.slice(shown, shown += PAGE_SIZE).map((finding) =>
        findingCard(finding, found.length === 1)
      );
      more.remove();
      list.append(...cards, shown < found.length ? more : "");
      return cards[0];
    };
    list.replaceChildren();
    extend();
  };
  // The address is changed in place, so that typing keeps the focus and adds nothing to the browser's history.
  const filterBy = (/** @type {string} */ key) => (/** @type {Event} */ event) => {
    history.replaceState(
      null,
      "",
      linkWith({ [key]: /** @type {HTMLInputElement} */ (event.target).value || undefined, id: undefined }),
    );
    refresh();
  };
  const menu = (/** @type {"severity" | "rule"} */ key) => {
    const options = [...Map.groupBy(data.findings, (finding) => finding[key])].sort(([a], [b]) =>
      key === "rule" ? a.localeCompare(b) : 0
    )
      .map(([value, own]) =>
        h("option", { value, selected: value === param(key) }, `${value} (${own.length})`)
      );
    return h(
      "select",
      { "aria-label": key, onchange: filterBy(key) },
      h("option", { value: "" }, `Every ${key}`),
      options,
    );
  };
  refresh();
  const search = h("input", {
    type: "search",
    "aria-label": "Search",
    placeholder: "Search paths, names and messages",
    value: param("q"),
    oninput: filterBy("q"),
  });
  return [h("div", { class: "toolbar" }, search, menu("severity"), menu("rule"), status), list];
}
