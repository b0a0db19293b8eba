import type { Node } from "../../syntax_tree.ts";
import { Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";

const FNV_PRIME = 16777619;
const OPERATORS = new Set([
  Kind.binary_operator,
  Kind.boolean_operator,
  Kind.comparison_operator,
  Kind.augmented_assignment,
]);

/** Hashes the nodes from `first` up to `end` by structure, names, literals and operators: not by layout. */
export function hashOf(x: Extraction, first: Node, end: Node): number {
  const { tree, source } = x;
  let hash = 0x1c9dc5;
  const mix = (text: string, from: number, to: number) => {
    for (let at = from; at < to; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  };
  for (let node = first; node < end; node++) {
    const kind = tree.kind[node];
    const size = tree.after[node] - node;
    hash = Math.imul(hash ^ (kind + (size << 8)), FNV_PRIME);
    if (size === 1 || kind === Kind.string) mix(source, tree.start[node], tree.end[node]);
    else if (OPERATORS.has(kind)) {
      const operator = x.between(node + 1, tree.after[node + 1]);
      mix(operator, 0, operator.length);
    }
  }
  // Thirty bits fit a small integer, which the engine stores without boxing.
  return hash >>> 2 || 1;
}
