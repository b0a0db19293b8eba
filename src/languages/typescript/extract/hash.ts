import { hashLanes } from "../../../algorithms/hash.ts";
import type { Node } from "../../syntax_tree.ts";
import type { Extraction } from "./extraction.ts";

/** Hashes a node's source without its comments and layout, to thirty bits, which the engine stores without boxing. */
export function hashOf({ tree, code, source }: Extraction, node: Node): number {
  const start = tree.start[node];
  // The masked code says where the comments are; underscores may stand for the text of a literal.
  const text = code.slice(start, tree.end[node]).replace(
    /[\s,;]+|(_+)/g,
    (run, isText, at) => isText ? source.substr(start + at, run.length) : "",
  );
  return hashLanes(text)[0] >>> 2 || 1;
}
