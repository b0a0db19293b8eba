import { DirectedGraph, UndirectedGraph } from "npm:graphology@0.26.0";

export { DirectedGraph, UndirectedGraph };

/**
 * A `DirectedGraph`, for public types to name: `deno doc --lint` would ask for graphology's own to be documented.
 *
 * @internal
 */
export type Digraph<Node extends object, Edge extends object> = DirectedGraph<Node, Edge>;
