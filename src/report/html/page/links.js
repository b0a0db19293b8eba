// @ts-check
/** The imports between the entries of one folder. */
import { data } from "./state.js";

/** @typedef {import("./folders.js").Entry} Entry */
/** @typedef {{ from: string, to: string, line: number, kind: string, isCut: boolean, isViolation: boolean }} Statement */
/** @typedef {{ from: string, to: string, statements: Statement[], inCycle: boolean, mark: "" | "cut" | "violation" }} Link */

/** Stands for the files that lie directly in a folder that also has folders. */
export const LOOSE_FILES = "(files)";

const [cutImports, violatingImports] = [new Set(data.cuts), new Set(data.violations)];

/**
 * @param {Entry} folder
 * @returns {Link[]}
 */
export function linksIn(folder) {
  const prefix = folder.health.path && `${folder.health.path}/`;
  const hasFolders = folder.children.filter(({ children }) => children.length > 0).length > 1;
  const nodes = data.modules.map((path) => {
    const [name, deeper] = path.startsWith(prefix) ? path.slice(prefix.length).split("/", 2) : [];
    return name && deeper === undefined && hasFolders ? LOOSE_FILES : name;
  });
  /** @type {Map<string, Link>} */
  const links = new Map();
  for (let i = 0; i < data.imports.length; i += 4) {
    const [source, target, line, kind] = data.imports.slice(i, i + 4);
    if (!nodes[source] || !nodes[target] || nodes[source] === nodes[target]) continue;
    const [from, to] = [data.modules[source], data.modules[target]];
    const [isCut, isViolation] = [
      cutImports.has(`${from}:${line}>${to}`),
      violatingImports.has(`${from}:${line}`),
    ];
    const key = `${nodes[source]}/${nodes[target]}`;
    const link = links.get(key) ??
      { from: nodes[source], to: nodes[target], statements: [], inCycle: false, mark: "" };
    links.set(key, link);
    link.statements.push({ from, to, line, kind: ["load", "deferred", "type"][kind], isCut, isViolation });
    link.mark = isViolation ? "violation" : link.mark || (isCut ? "cut" : "");
  }
  return [...links.values()];
}

/**
 * The most entangled nodes, importers before what they import, and the links among them.
 * @param {Link[]} all
 * @param {number} most
 */
export function busiest(all, most) {
  /** @type {Map<string, { weight: number, lean: number }>} */
  const nodes = new Map();
  for (const { from, to, statements, mark } of all) {
    for (const [name, sign] of /** @type {const} */ ([[from, -1], [to, 1]])) {
      const node = nodes.get(name) ?? { weight: 0, lean: 0 };
      const weight = Math.sqrt(statements.length);
      nodes.set(name, {
        weight: node.weight + weight + (mark ? 1000 : 0),
        lean: node.lean + sign * (mark ? 0 : weight),
      });
    }
  }
  const names = [...nodes].sort(([, a], [, b]) => b.weight - a.weight).slice(0, most).sort(([, a], [, b]) =>
    a.lean - b.lean
  ).map(([name]) => name);
  const links = all.filter(({ from, to }) => names.includes(from) && names.includes(to));
  // A package and its own loose files depend on each other as a matter of course.
  const atLoad = links.filter(({ from, to, statements }) =>
    from !== LOOSE_FILES && to !== LOOSE_FILES && statements.some(({ kind }) => kind === "load")
  );
  for (const link of atLoad) link.inCycle = leadsTo(atLoad, link.to, link.from);
  return { names, links, omitted: nodes.size - names.length };
}

/**
 * Whether links lead from one node to another.
 * @param {Link[]} links
 * @param {string} start
 * @param {string} goal
 */
export function leadsTo(links, start, goal) {
  const reached = new Set([start]);
  for (const node of reached) for (const { from, to } of links) if (from === node) reached.add(to);
  return reached.has(goal);
}

/**
 * A link in words, for those who cannot see its colour or line.
 * @param {Link} link
 */
export function linkLabel({ from, to, statements, inCycle, mark }) {
  const notes = [
    inCycle && "in a cycle",
    mark === "cut" && "has imports to cut",
    mark === "violation" && "breaks a layer or contract",
  ];
  return [`${from} imports ${to}: ${statements.length}`, ...notes.filter(Boolean)].join(", ");
}

export const LINK_SIGNS = { "": "", cut: "✂", violation: "⊘" };
