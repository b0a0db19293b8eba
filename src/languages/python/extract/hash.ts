import type { Node } from "../../syntax_tree.ts";
import { Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";

const FNV_PRIME = 16777619;

/** Hashes the source of the nodes from `first` up to `end`, without its comments and layout. */
export function hashOf({ tree, source }: Extraction, first: Node, end: Node): number {
  let hash = 0x1c9dc5;
  let at = tree.start[first];
  const mixCode = (until: number) => {
    for (; at < until; at++) {
      const char = source.charCodeAt(at);
      // A comment runs to its line's end. Commas and semicolons come and go with the layout.
      if (char === 35) at = (source.indexOf("\n", at) + 1 || until) - 1;
      else if (char > 32 && char !== 44 && char !== 59) hash = Math.imul(hash ^ char, FNV_PRIME);
    }
  };
  let last = at;
  for (let node = first; node < end; node++) {
    last = Math.max(last, tree.end[node]);
    if (tree.kind[node] !== Kind.string || tree.start[node] < at) continue;
    mixCode(tree.start[node]);
    for (; at < tree.end[node]; at++) hash = Math.imul(hash ^ source.charCodeAt(at), FNV_PRIME);
  }
  mixCode(last);
  // Thirty bits fit a small integer, which the engine stores without boxing.
  return hash >>> 2 || 1;
}
