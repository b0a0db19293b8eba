/** Import graphs as text. Nodes are numbered, so a name only ever stands in a label. */
import { UsageError } from "../errors.ts";
import { printable } from "../report/terminal.ts";
import type { GraphReport } from "../report/types.ts";
import { dependenciesOf, type Dependency, type PackageGraph } from "./roll_up.ts";

/** The formats of {@linkcode formatGraph}. */
export const GRAPH_FORMATS: string[] = ["json", "dot", "mermaid"];

const CYCLE_COLOR = "#d1242f";

/** A graph of modules or packages as JSON, Graphviz DOT or a Mermaid flowchart. */
export function formatGraph(graph: GraphReport | PackageGraph, format: string): string {
  if (!GRAPH_FORMATS.includes(format)) {
    throw new UsageError(`"${format}" is not a graph format. Use ${GRAPH_FORMATS.join(", ")}.`);
  }
  if (format === "json") return JSON.stringify(graph, null, 2) + "\n";
  const nodes: { name: string; path?: string }[] = "packages" in graph ? graph.packages : graph.modules;
  const ids = new Map(nodes.map(({ name, path }, i) => [path ?? name, `n${i}`]));
  const edges = ("packages" in graph ? graph.imports : dependenciesOf(graph.imports))
    .map((edge) => ({ ...edge, from: ids.get(edge.from)!, to: ids.get(edge.to)! }));
  const labels = nodes.map(({ name }) => printable(name) || ".");
  return (format === "dot" ? dot : mermaid)(labels, edges).join("\n") + "\n";
}

function caption({ count, kind, cycle }: Dependency): string {
  return [count, ...kind === "load" ? [] : [kind], ...cycle ? ["cycle"] : []].join(" ");
}

function dot(labels: string[], edges: Dependency[]): string[] {
  const escaped = (label: string) => label.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
  const styles = { load: "", deferred: ", style=dashed", type: ", style=dotted" };
  return [
    "digraph imports {",
    "  rankdir=LR;",
    "  node [shape=box];",
    ...labels.map((label, i) => `  n${i} [label="${escaped(label)}"];`),
    ...edges.map((edge) => {
      const color = edge.cycle ? `, color="${CYCLE_COLOR}", penwidth=2` : "";
      return `  ${edge.from} -> ${edge.to} [label="${caption(edge)}"${styles[edge.kind]}${color}];`;
    }),
    "}",
  ];
}

function mermaid(labels: string[], edges: Dependency[]): string[] {
  // Labels are read as Markdown, where an underscore is plain only inside a word.
  const escaped = (label: string) =>
    label.replace(
      /[^\p{L}\p{N}./_-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu,
      (char) => `#${char.codePointAt(0)};`,
    );
  const cyclic = edges.flatMap(({ cycle }, i) => cycle ? i : []);
  return [
    "flowchart LR",
    ...labels.map((label, i) => `  n${i}["${escaped(label)}"]`),
    ...edges.map((edge) =>
      `  ${edge.from} ${edge.kind === "load" ? "-->" : "-.->"}|${caption(edge)}| ${edge.to}`
    ),
    ...cyclic.length > 0 ? [`  linkStyle ${cyclic.join(",")} stroke:${CYCLE_COLOR},stroke-width:2px`] : [],
  ];
}
