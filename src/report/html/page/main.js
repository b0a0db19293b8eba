// @ts-check
import { dependencies } from "./dependencies.js";
import { h } from "./dom.js";
import { findings } from "./findings.js";
import { overview } from "./overview.js";
import { refactorings } from "./refactorings.js";
import { data, linkTo, param } from "./state.js";
import { treemap } from "./treemap.js";

/** @type {Map<string, (width: number) => (Element | false)[]>} */
const VIEWS = new Map(Object.entries({ overview, map: treemap, dependencies, refactorings, findings }));

const [banner, stage] = ["header", "main"].map((
  tag,
) => /** @type {HTMLElement} */ (document.querySelector(tag)));
let shownView = "";

function toggleTheme() {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
}

function render() {
  const view = [...VIEWS.keys()].find((name) => name === param("view")) ?? "overview";
  const focused = document.activeElement?.getAttribute("aria-label");
  const tabs = [...VIEWS.keys()].map((name) =>
    h("a", { href: linkTo({ view: name }), "aria-current": name === view && "page" }, name)
  );
  banner.replaceChildren(
    h("span", { class: "brand" }, "Plumbline"),
    h("h1", {}, data.name),
    h("nav", { "aria-label": "Views" }, tabs),
    h("button", { onclick: toggleTheme, "aria-label": "Switch between light and dark" }, "◐"),
  );
  const { paddingLeft, paddingRight } = getComputedStyle(stage);
  const parts = VIEWS.get(view)?.(stage.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight)) ??
    [];
  stage.replaceChildren(...parts.filter((part) => part !== false));
  if (shownView && view !== shownView) scrollTo(0, 0);
  // Someone at the keyboard carries on from where they were, or from the top of the new content.
  const same = [...stage.querySelectorAll("a")].find((link) =>
    focused && link.getAttribute("aria-label") === focused
  );
  if (shownView) (same ?? stage).focus({ preventScroll: true });
  shownView = view;
}

stage.tabIndex = -1;
addEventListener("hashchange", render);
addEventListener("resize", () => shownView === "map" && render());
render();
