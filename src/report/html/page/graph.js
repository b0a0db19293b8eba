// @ts-check
import { svg } from "./dom.js";
import { leadsTo, LINK_SIGNS, linkLabel } from "./links.js";

/** @typedef {import("./links.js").Link} Link */
/** @typedef {{ link(link: Link): string, node(name: string): string | undefined, selected: Link | undefined }} Targets */

/** @type {{ dagre: typeof import("npm:@dagrejs/dagre@1.1.5") }} */
const { dagre } = /** @type {never} */ (globalThis);

const [NODE_HEIGHT, CHARACTER_WIDTH, MOST_MARKED, MOST_ZOOM] = [32, 7.6, 16, 1.3];

/**
 * The links worth drawing: the marked ones, and the others unless a path of drawn ones implies them.
 * @param {Link[]} links
 */
function essential(links) {
  const heaviestFirst = links.toSorted((a, b) => b.statements.length - a.statements.length);
  const marked = heaviestFirst.filter(({ mark }) => mark).slice(0, MOST_MARKED);
  /** @type {Link[]} */
  let plain = [];
  for (const link of heaviestFirst) if (!link.mark && !leadsTo(plain, link.to, link.from)) plain.push(link);
  for (const link of plain.toReversed()) {
    const others = plain.filter((other) => other !== link);
    const answersMarked = marked.some(({ from, to }) => from === link.to && to === link.from);
    if (!answersMarked && leadsTo(others, link.from, link.to)) plain = others;
  }
  return [...plain, ...marked];
}

/**
 * A smooth line from the first point to the last, drawn towards those between.
 * @param {{ x: number, y: number }[]} points
 */
function curve([first, ...rest]) {
  const bends = rest.slice(0, -1).map((point, i) => {
    const end = i === rest.length - 2
      ? rest[i + 1]
      : { x: (point.x + rest[i + 1].x) / 2, y: (point.y + rest[i + 1].y) / 2 };
    return `Q${point.x},${point.y} ${end.x},${end.y}`;
  });
  return `M${first.x},${first.y}${bends.join("") || `L${rest[0].x},${rest[0].y}`}`;
}

/**
 * The nodes in ranks, importers on top.
 * @param {string[]} names
 * @param {Link[]} links
 * @param {Targets} targets
 */
export function graphOf(names, links, targets) {
  const layout = new dagre.graphlib.Graph({ multigraph: true }).setGraph({
    nodesep: 24,
    edgesep: 16,
    ranksep: 44,
    marginx: 12,
    marginy: 12,
  });
  const idOf = (/** @type {string} */ name) => `n${names.indexOf(name)}`;
  for (const name of names) {
    layout.setNode(idOf(name), { width: name.length * CHARACTER_WIDTH + 28, height: NODE_HEIGHT });
  }
  const drawn = essential(links);
  // A marked link is laid out backwards, so that it is the one that points up.
  const edges = drawn.map(({ from, to, mark }, i) => ({
    v: idOf(mark ? to : from),
    w: idOf(mark ? from : to),
    name: `e${i}`,
  }));
  edges.forEach((edge, i) =>
    layout.setEdge(edge, { weight: drawn[i].mark ? 1 : 3, width: 40, height: 12, labelpos: "c" })
  );
  dagre.layout(layout);

  const lines = drawn.map((link, i) => {
    const { points, x, y } = layout.edge(edges[i]);
    const d = curve(link.mark ? points.toReversed() : points);
    const tint = link.mark || (link.inCycle ? "cycle" : "plain");
    return svg(
      "a",
      {
        class: `edge ${tint}${link === targets.selected ? " selected" : ""}`,
        href: targets.link(link),
        "aria-label": linkLabel(link),
      },
      svg("title", {}, linkLabel(link)),
      svg("path", { class: "grip", d }),
      svg("path", { class: "line", d, "marker-end": `url(#${tint})` }),
      svg("text", { x, y }, `${LINK_SIGNS[link.mark]} ${link.statements.length.toLocaleString("en")}`),
    );
  });
  const boxes = names.map((name) => {
    const { x, y, width, height } = layout.node(idOf(name));
    const href = targets.node(name);
    return svg(
      href ? "a" : "g",
      { class: "node", href },
      svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 6 }),
      svg("text", { x, y }, name),
    );
  });
  const markers = ["plain", "cycle", "cut", "violation"].map((id) =>
    svg("marker", {
      id,
      class: id,
      viewBox: "0 0 10 10",
      refX: 9,
      refY: 5,
      markerWidth: 9,
      markerHeight: 9,
      markerUnits: "userSpaceOnUse",
      orient: "auto",
    }, svg("path", { d: "M0,0L10,5L0,10z" }))
  );
  const { width = 0, height = 0 } = layout.graph();
  return svg(
    "svg",
    { class: "graph", viewBox: `0 0 ${width} ${height}`, style: `max-width:${width * MOST_ZOOM}px` },
    svg("defs", {}, markers),
    lines,
    boxes,
  );
}
