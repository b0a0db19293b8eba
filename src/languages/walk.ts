import type { Node, SyntaxTree } from "./syntax_tree.ts";

/** Acts on a node. On entering, it may return `SKIP` to pass over the node's descendants. */
export type Handler<State> = (state: State, node: Node) => typeof SKIP | void;

/** One concern of an extraction: what to do on entering and on leaving nodes, by kind. */
export interface Visitor<State> {
  enter?: Record<number, Handler<State>>;
  leave?: Record<number, Handler<State>>;
}

/** See `Handler`. */
export const SKIP = true;

/** Joins visitors into a single walk. Those that share a kind run in the order given. */
export function walker<State>(visitors: Visitor<State>[]): (tree: SyntaxTree, state: State) => void {
  const enter = dispatchTable(visitors.map((visitor) => visitor.enter));
  const leave = dispatchTable(visitors.map((visitor) => visitor.leave));
  return ({ length, kind, after }, state) => {
    const open: Node[] = [];
    for (let node = 0;;) {
      while (open.length > 0 && after[open[open.length - 1]] <= node) {
        const finished = open.pop()!;
        leave[kind[finished]]!(state, finished);
      }
      if (node === length) return;
      if (leave[kind[node]] !== undefined) open.push(node);
      node = enter[kind[node]]?.(state, node) === SKIP ? after[node] : node + 1;
    }
  };
}

function dispatchTable<State>(tables: Visitor<State>["enter"][]): (Handler<State> | undefined)[] {
  return Array.from({ length: 256 }, (_, kind) => {
    const handlers = tables.flatMap((table) => table?.[kind] ?? []);
    if (handlers.length < 2) return handlers[0];
    return (state, node) => {
      let verdict: typeof SKIP | void = undefined;
      for (const handler of handlers) verdict = handler(state, node) ?? verdict;
      return verdict;
    };
  });
}

/** The same handler for several kinds. */
export function each<State>(kinds: number[], handler: Handler<State>): Record<number, Handler<State>> {
  return Object.fromEntries(kinds.map((kind) => [kind, handler]));
}
