import { LiteralKind, Op } from "../../../facts/expressions.ts";
import { NONE, type Row } from "../../../facts/facts.ts";
import { BaseExtraction } from "../../extraction.ts";
import type { Node, SyntaxTree } from "../../syntax_tree.ts";
import { Kind } from "../vocabulary.ts";
import { literalKind, literalText } from "./literals.ts";

/** The state of the walk of one Python file. */
export class Extraction extends BaseExtraction {
  /** Local names for `typing.TYPE_CHECKING`. */
  readonly typeCheckingNames = new Set(["TYPE_CHECKING", "MYPY", "False"]);
  // Stretches of the tree with a meaning of their own. Each holds the first node past the stretch.
  typeOnlyUntil = 0;
  scriptUntil = 0;
  uncountedUntil = 0;

  constructor(source: string, tree: SyntaxTree) {
    super(source, tree, "#");
  }

  /** The operator or keyword between two sibling nodes. */
  between(left: Node, right: Node): string {
    const text = this.source.slice(this.tree.end[left], this.tree.start[right]);
    return (text.length > 8 ? text.replace(/#.*|\\/g, "").replace(/\s+/g, " ") : text).trim();
  }

  /** The expression inside any parentheses. */
  unwrapped(node: Node): Node {
    while (this.tree.is(node, Kind.parenthesized_expression)) node = this.tree.firstChild(node);
    return node;
  }

  /** The row of an expression that the walk has left. Names and literals get theirs only when asked for. */
  rowOf(node: Node): Row {
    if (node === NONE) return NONE;
    if (this.knownValue(node) !== NONE) return this.knownValue(node);
    if (this.tree.kind[node] === Kind.identifier) return this.lookUp(this.text(node));
    const kind = literalKind(this, node);
    if (kind === undefined) return NONE;
    // Only class bodies and decorators declare things with literals; elsewhere the type is all that matters.
    if (this.scope.class || kind === LiteralKind.Boolean) {
      return this.rows.add(Op.Literal, kind, NONE, literalText(this, node));
    }
    return this.rows.plainLiteral(kind);
  }
}
