/** A directed graph on the numbers from 0: each node's successors. */
export type Adjacency = number[][];

/**
 * Numbers the strongly connected components, and gives each node its number. An edge never leads to a higher one.
 * This is Tarjan's algorithm without recursion: that of graphology-components overflows the stack on a long chain.
 */
export function strongComponents(graph: Adjacency): Int32Array {
  const component = new Int32Array(graph.length).fill(-1);
  const [order, low, next] = [0, 0, 0].map(() => new Int32Array(graph.length));
  const unassigned: number[] = [];
  let [visited, count] = [0, 0];
  const searchFrom = (root: number) => {
    for (const path = [root]; path.length > 0;) {
      const node = path[path.length - 1];
      if (order[node] === 0) {
        order[node] = low[node] = ++visited;
        unassigned.push(node);
      }
      if (next[node] < graph[node].length) {
        const successor = graph[node][next[node]++];
        if (order[successor] === 0) path.push(successor);
        else if (component[successor] < 0) low[node] = Math.min(low[node], order[successor]);
        continue;
      }
      path.pop();
      if (path.length > 0) low[path[path.length - 1]] = Math.min(low[path[path.length - 1]], low[node]);
      if (low[node] !== order[node]) continue;
      while (component[node] < 0) component[unassigned.pop()!] = count;
      count++;
    }
  };
  for (let root = 0; root < graph.length; root++) if (order[root] === 0) searchFrom(root);
  return component;
}

/** Sets of items that can be joined. */
export class DisjointSets<Item> {
  readonly #parent = new Map<Item, Item>();

  /** The item that stands for the set of `item`. */
  find(item: Item): Item {
    for (let parent; (parent = this.#parent.get(item)) !== undefined;) {
      const grandparent = this.#parent.get(parent);
      if (grandparent !== undefined) this.#parent.set(item, grandparent);
      item = grandparent ?? parent;
    }
    return item;
  }

  join(a: Item, b: Item): void {
    const [first, second] = [this.find(a), this.find(b)];
    if (first !== second) this.#parent.set(second, first);
  }
}
