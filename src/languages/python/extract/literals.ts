import { LiteralKind } from "../../../facts/expressions.ts";
import { NONE } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import { Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";

/** Longer text is a message or data, and its start tells it apart well enough. */
const MAX_TEXT = 80;

/** What kind of literal a node is, if it is one. An f-string counts as a string. */
export function literalKind({ tree }: Extraction, node: Node): LiteralKind | undefined {
  switch (tree.kind[tree.is(node, Kind.unary_operator) ? node + 1 : node]) {
    case Kind.string:
    case Kind.concatenated_string:
      return LiteralKind.String;
    case Kind.integer:
      return LiteralKind.Integer;
    case Kind.float:
      return LiteralKind.Float;
    case Kind.true:
    case Kind.false:
      return LiteralKind.Boolean;
    case Kind.none:
      return LiteralKind.Null;
  }
}

/** Whether a node is a string with nothing computed in it. */
export function isPlainString({ tree }: Extraction, node: Node): boolean {
  return tree.is(node, Kind.string) && tree.firstChild(node) === NONE;
}

/** A literal as written; a string without its prefix and quotes, a boolean as `true` or `false`. */
export function literalText(x: Extraction, node: Node): string {
  const kind = x.tree.kind[node];
  if (kind === Kind.true || kind === Kind.false) return Kind[kind];
  const text = x.text(node);
  if (kind !== Kind.string) return text.slice(0, MAX_TEXT);
  const opening = /^[a-z]*("""|'''|"|')/i.exec(text);
  return opening ? text.slice(opening[0].length, -opening[1].length).slice(0, MAX_TEXT) : "";
}
