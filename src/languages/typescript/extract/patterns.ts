import { NONE } from "../../../facts/facts.ts";
import type { Node, SyntaxTree } from "../../syntax_tree.ts";
import { Field, Kind } from "../vocabulary.ts";

/** The first name that a pattern declares at or after the node `from`, or `NONE`. */
export function nextName(tree: SyntaxTree, pattern: Node, from = pattern): Node {
  if (pattern === NONE) return NONE;
  for (let node = from; node < tree.after[pattern]; node++) {
    // Defaults and computed keys are expressions.
    if (node > pattern && (tree.field[node] === Field.right || tree.field[node] === Field.key)) {
      node = tree.after[node] - 1;
    } else if (tree.is(node, Kind.identifier) || tree.is(node, Kind.shorthand_property_identifier_pattern)) {
      return node;
    }
  }
  return NONE;
}
