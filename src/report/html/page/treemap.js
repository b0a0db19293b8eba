// @ts-check
import { counted, h } from "./dom.js";
import { breadcrumbs, currentFolder } from "./folders.js";
import { data, linkTo, linkWith, param } from "./state.js";

/** @typedef {import("./folders.js").Entry} Entry */
/** @typedef {{ x: number, y: number, width: number, height: number }} Area */

/** @type {{ d3: typeof import("npm:@types/d3-hierarchy@3.1.7") }} */
const { d3 } = /** @type {never} */ (globalThis);

const [TITLE_HEIGHT, LEAST_TO_OPEN, LEAST_TILE] = [24, 110, 3];

/** Each way to colour: its bands from calm to alarming, and the figure that a tile shows. */
const SHADINGS = {
  health: {
    bands: ["9 to 10", "7.5 to 9", "6 to 7.5", "4 to 6", "under 4"],
    band: (/** @type {Entry} */ { health }) => [9, 7.5, 6, 4, 0].findIndex((least) => health.score >= least),
    figure: (/** @type {Entry} */ { health }) => health.score.toFixed(1),
  },
  churn: {
    bands: ["unchanged", "under 2", "2 to 5", "5 to 15", "15 or more"],
    band: (/** @type {Entry} */ entry) =>
      [0.01, 2, 5, 15, Infinity].findIndex((most) => (entry.health.churn ?? 0) / filesIn(entry) < most),
    figure: (/** @type {Entry} */ { health }) => counted(health.churn ?? 0, "change"),
  },
};

/** @param {Entry} entry */
function filesIn(entry) {
  return d3.hierarchy(entry).leaves().length;
}

/**
 * A folder's entries as tiles in a rectangle. Large folders show their own entries too.
 * @param {Entry} folder
 * @param {Area} area
 * @param {{ shading: typeof SHADINGS.health, opens: boolean }} options
 * @returns {HTMLElement[]}
 */
function tilesOf(folder, area, { shading, opens }) {
  const flat = d3.hierarchy(folder, (entry) => entry === folder ? entry.children : undefined)
    .sum((entry) => entry === folder ? 0 : entry.health.codeLines).sort((a, b) =>
      (b.value ?? 0) - (a.value ?? 0)
    );
  const layout = /** @type {import("npm:@types/d3-hierarchy@3.1.7").TreemapLayout<Entry>} */ (d3.treemap());
  const cells =
    layout.tile(d3.treemapSquarify.ratio(1)).size([area.width, area.height]).paddingInner(opens ? 3 : 1)
      .round(true)(flat).children ?? [];
  return cells.flatMap(({ data: entry, x0, y0, x1, y1 }) => {
    const [x, y, width, height] = [area.x + x0, area.y + y0, x1 - x0, y1 - y0];
    if (width < LEAST_TILE || height < LEAST_TILE) return [];
    const isOpen = opens && entry.children.length > 0 && Math.min(width, height) > LEAST_TO_OPEN;
    const tile = tileOf(entry, { x, y, width, height }, { shading, isOpen });
    const inside = { x: x + 3, y: y + TITLE_HEIGHT, width: width - 6, height: height - TITLE_HEIGHT - 3 };
    return isOpen ? [tile, ...tilesOf(entry, inside, { shading, opens: false })] : [tile];
  });
}

/**
 * One entry's link, with as much text as fits.
 * @param {Entry} entry
 * @param {Area} area
 * @param {{ shading: typeof SHADINGS.health, isOpen: boolean }} options
 */
function tileOf(entry, { x, y, width, height }, { shading, isOpen }) {
  const { path, codeLines, score, critical, warning } = entry.health;
  const isFolder = entry.children.length > 0;
  const label = `${path}: score ${score.toFixed(1)}, ${
    counted(codeLines, "code line")
  }, ${critical} critical, ${counted(warning, "warning")}`;
  const isLabelled = width > 44 && height > 20;
  return h(
    "a",
    {
      class: isOpen ? "cell open" : `cell band${shading.band(entry)}`,
      href: isFolder ? linkWith({ at: path }) : linkTo({ view: "findings", q: path }),
      style: `left:${x}px;top:${y}px;width:${width}px;height:${height}px`,
      title: label,
      "aria-label": label,
      tabindex: isLabelled ? undefined : -1,
    },
    isLabelled && h("span", {}, entry.name + (isFolder ? "/" : "")),
    isLabelled && (isOpen || height > 36) && h("b", {}, shading.figure(entry)),
  );
}

/** @param {number} width */
export function treemap(width) {
  const folder = currentFolder();
  const hasHistory = data.files.some(({ churn }) => churn);
  const mode = hasHistory && param("by") === "churn" ? "churn" : "health";
  const shading = SHADINGS[mode];
  const height = Math.max(420, innerHeight - 190);
  const choices = Object.keys(SHADINGS).map((by) =>
    h("a", { href: linkWith({ by }), "aria-current": by === mode && "true" }, by)
  );
  return [
    h(
      "div",
      { class: "toolbar" },
      breadcrumbs(folder),
      h(
        "a",
        { href: linkTo({ view: "findings", q: folder.health.path && `${folder.health.path}/` }) },
        "Findings here",
      ),
      hasHistory && h("nav", { class: "switch", "aria-label": "Colour by" }, choices),
    ),
    h(
      "div",
      { class: "treemap", style: `height:${height}px` },
      tilesOf(folder, { x: 0, y: 0, width, height }, { shading, opens: true }),
    ),
    h(
      "p",
      { class: "legend" },
      `Area is code lines. ${mode === "churn" ? "Changes for each file in 180 days" : "Score"}:`,
      shading.bands.map((text, i) => h("span", {}, h("i", { class: `swatch band${i}` }), text)),
    ),
  ];
}
