import type { DirectedGraph } from "npm:graphology@0.26.0";
// Deferred: it runs only once a graph is built, which a small scan may never do.
import defer * as graphology from "npm:graphology@0.26.0";

export { graphology };

/**
 * A `DirectedGraph`, for public types to name: `deno doc --lint` would ask for graphology's own to be documented.
 *
 * @internal
 */
export type Digraph<Node extends object, Edge extends object> = DirectedGraph<Node, Edge>;
