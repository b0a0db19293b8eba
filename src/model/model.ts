import { type Digraph, graphology } from "../deps/graphology.ts";
import { Use } from "../facts/expressions.ts";
import type { Class, History, Import, Module, Package, Routine } from "./types.ts";

/** Modules by path, with the import statements on each edge. */
export type ImportGraph = Digraph<
  { module: Module },
  { imports: Import[] }
>;

/** Functions by `path:symbol`, with the number of calls on each edge. */
export type CallGraph = Digraph<
  { routine: Routine },
  { calls: number }
>;

/** The whole project, linked. */
export class Model {
  /** Every class, in the order of files and lines. */
  readonly classes: Class[];
  /** What has changed lately. There is none outside git, and none when a scan is compared with another. */
  history: History | undefined;
  #importGraph: ImportGraph | undefined;
  #callGraph: CallGraph | undefined;

  /** Takes the modules, sorted by path, and the root folder. */
  constructor(
    /** Every module, sorted by path. */
    readonly modules: Module[],
    /** The root folder. */
    readonly root: Package,
  ) {
    this.classes = modules.flatMap((module) => module.classes);
  }

  /** The imports inside the project as a graphology graph, built when first asked for. */
  get importGraph(): ImportGraph {
    if (this.#importGraph) return this.#importGraph;
    const graph: ImportGraph = this.#importGraph = new graphology.DirectedGraph();
    for (const module of this.modules) graph.addNode(module.path, { module });
    for (const module of this.modules) {
      for (const statement of module.imports) {
        if (!statement.to) continue;
        graph.updateEdge(
          module.path,
          statement.to.path,
          ({ imports = [] }) => ({ imports: [...imports, statement] }),
        );
      }
    }
    return graph;
  }

  /** The resolved calls between the project's functions as a graphology graph, built when first asked for. */
  get callGraph(): CallGraph {
    if (this.#callGraph) return this.#callGraph;
    const graph: CallGraph = this.#callGraph = new graphology.DirectedGraph();
    const node = (routine: Routine) =>
      graph.mergeNode(`${routine.module.path}:${routine.symbol}`, { routine })[0];
    for (const caller of this.modules.flatMap((module) => module.functions)) {
      const callees = [
        ...caller.calls.map(({ routine, creates }) => routine ?? constructorOf(creates!)),
        ...caller.accesses.map(({ member, uses }) => uses & Use.Called ? member : undefined),
      ];
      for (const callee of callees) {
        if (!callee || callee.kind === "field") continue;
        graph.updateEdge(node(caller), node(callee), ({ calls = 0 }) => ({ calls: calls + 1 }));
      }
    }
    return graph;
  }
}

function constructorOf(cls: Class): Routine | undefined {
  return [cls, ...cls.ancestors].flatMap((c) => c.methods).find((m) => m.kind === "constructor");
}
