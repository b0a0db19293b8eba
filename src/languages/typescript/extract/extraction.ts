import { LiteralKind, Op } from "../../../facts/expressions.ts";
import { type ImportFact, NONE, type Row } from "../../../facts/facts.ts";
import { BaseExtraction } from "../../extraction.ts";
import type { Node, SyntaxTree } from "../../syntax_tree.ts";
import { Kind } from "../vocabulary.ts";

const LITERALS = new Map([
  [Kind.string, LiteralKind.String],
  [Kind.template_string, LiteralKind.String],
  [Kind.number, LiteralKind.Integer],
  [Kind.true, LiteralKind.Boolean],
  [Kind.false, LiteralKind.Boolean],
  [Kind.null, LiteralKind.Null],
  [Kind.undefined, LiteralKind.Null],
]);

/** The state of the walk of one TypeScript or JavaScript file. */
export class Extraction extends BaseExtraction {
  /** What other modules can import, by name. */
  readonly exported = new Map<string, Row>();
  /** The imports that a compiler would drop unless their name is used as a value, by that name. */
  readonly erasable = new Map<string, ImportFact>();
  /** The offsets of the module specifiers that have been read. */
  readonly specifiers = new Set<number>();
  /** The names of the module's own variables. */
  readonly variables = new Set<string>();
  /** For each open block, the names declared in it. */
  readonly blocks: (Set<string> | undefined)[] = [];

  /** `code` is the source with comments and the text of literals masked. */
  constructor(source: string, tree: SyntaxTree, readonly code: string) {
    super(source, tree, "//");
  }

  /** The operator between two sibling nodes. */
  between(left: Node, right: Node): string {
    return right === NONE ? "" : this.code.slice(this.tree.end[left], this.tree.start[right]).trim();
  }

  /** The keywords that stand before a part of a node, such as `private static async`. */
  modifiers(node: Node, part: Node): string {
    let from = this.tree.start[node];
    for (let child = node + 1; child < part; child = this.tree.after[child]) {
      if (this.tree.kind[child] === Kind.decorator) from = this.tree.end[child];
    }
    return part === NONE ? "" : this.code.slice(from, this.tree.start[part]);
  }

  /** A name, without the quotes of one that is written as a string. */
  name(node: Node): string {
    return this.tree.is(node, Kind.string) ? this.text(node).slice(1, -1) : this.text(node);
  }

  /** The expression inside any parentheses. */
  unwrapped(node: Node): Node {
    while (this.tree.is(node, Kind.parenthesized_expression)) node = this.tree.firstChild(node);
    return node;
  }

  literalKind(node: Node): LiteralKind | undefined {
    const isNegative = this.tree.is(node, Kind.unary_expression) && this.code[this.tree.start[node]] === "-";
    return node === NONE ? undefined : LITERALS.get(this.tree.kind[isNegative ? node + 1 : node]);
  }

  /** The row of an expression that the walk has left. Names and literals get theirs only when asked for. */
  rowOf(node: Node): Row {
    if (node === NONE) return NONE;
    if (this.knownValue(node) !== NONE) return this.knownValue(node);
    switch (this.tree.kind[node]) {
      case Kind.identifier:
      case Kind.shorthand_property_identifier:
        return this.lookUp(this.text(node));
      case Kind.this:
        return this.#rowOfThis();
      case Kind.super:
        return this.scope.ownerScope ? this.rows.add(Op.Super, this.scope.ownerScope.index) : NONE;
      case Kind.array:
        return this.rows.add(Op.Collection, NONE, NONE, "list");
    }
    const kind = this.literalKind(node);
    return kind === undefined ? NONE : this.rows.plainLiteral(kind);
  }

  #rowOfThis(): Row {
    const { scope, rows } = this;
    return scope.class ? rows.add(Op.Self, scope.index, NONE, "this") : this.lookUpLocal("this");
  }

  /** Binds a name that is declared here, until the end of its block. */
  declare(name: string, row: Row): void {
    const top = this.blocks.length - 1;
    if (top >= 0) (this.blocks[top] ??= new Set()).add(name);
    this.scope.bind(name, row);
  }
}
