import { ExpressionWriter, LiteralKind, Op, Use } from "../../../facts/expressions.ts";
import type { ClassFact, FunctionFact, ImportFact, Row, Trait } from "../../../facts/facts.ts";
import { NONE } from "../../../facts/facts.ts";
import { Lines } from "../../lines.ts";
import type { Node, SyntaxTree } from "../../syntax_tree.ts";
import { Kind } from "../vocabulary.ts";
import { Scope } from "./scope.ts";
import { literalKind, literalText } from "./literals.ts";

/** The state of one file's walk: the facts so far, and where in the file it stands. */
export class Extraction {
  readonly rows = new ExpressionWriter();
  readonly lines: Lines;
  readonly imports: ImportFact[] = [];
  readonly classes: ClassFact[] = [];
  readonly functions: FunctionFact[] = [];
  exports: string[] | null = null;

  readonly moduleScope = new Scope();
  scope = this.moduleScope;
  /** The rows of annotations already read, by their text. */
  readonly types = new Map<string, Row>();
  /** Local names for `typing.TYPE_CHECKING`. */
  readonly typeCheckingNames = new Set(["TYPE_CHECKING", "MYPY", "False"]);

  // Stretches of the tree with a meaning of their own. Each holds the first node past the stretch.
  typeOnlyUntil = 0;
  scriptUntil = 0;
  uncountedUntil = 0;
  namedUntil = 0;
  /** The latest condition, which begins at node `conditionFrom`. */
  conditionUntil = 0;
  conditionFrom = 0;

  /** For each node that has been left, its row plus one. */
  readonly #values: Int32Array;
  readonly #globals = new Map<string, Row>();
  readonly #plainLiterals: Row[] = [];

  constructor(readonly source: string, readonly tree: SyntaxTree) {
    this.lines = new Lines(source, "#");
    this.#values = new Int32Array(tree.length);
  }

  text(node: Node): string {
    return node === NONE ? "" : this.source.slice(this.tree.start[node], this.tree.end[node]);
  }

  /** The operator or keyword between two sibling nodes. */
  between(left: Node, right: Node): string {
    const text = this.source.slice(this.tree.end[left], this.tree.start[right]);
    return (text.length > 8 ? text.replace(/#.*|\\/g, "").replace(/\s+/g, " ") : text).trim();
  }

  line(node: Node): number {
    return this.lines.lineAt(this.tree.start[node]);
  }

  column(node: Node): number {
    return this.lines.columnAt(this.tree.start[node]);
  }

  /** The expression inside any parentheses. */
  unwrapped(node: Node): Node {
    while (this.tree.is(node, Kind.parenthesized_expression)) node = this.tree.firstChild(node);
    return node;
  }

  /** The row of an expression that the walk has left. Names and literals get theirs only when asked for. */
  valueOf(node: Node): Row {
    if (node === NONE) return NONE;
    if (this.#values[node] !== 0) return this.#values[node] - 1;
    if (this.tree.kind[node] === Kind.identifier) return this.lookUp(this.text(node));
    const kind = literalKind(this, node);
    if (kind === undefined) return NONE;
    // Only class bodies and decorators declare things with literals; elsewhere the type is all that matters.
    if (this.scope.class || kind === LiteralKind.Boolean) {
      return this.rows.add(Op.Literal, kind, NONE, literalText(this, node));
    }
    return this.#plainLiterals[kind] ??= this.rows.add(Op.Literal, kind);
  }

  /** The row that a node has been given, without making one. */
  knownValue(node: Node): Row {
    return node === NONE ? NONE : this.#values[node] - 1;
  }

  setValue(node: Node, row: Row): void {
    this.#values[node] = row + 1;
  }

  /** Gives a row the position of `node`, and the uses that follow from what surrounds it. */
  locate(row: Row, node: Node): Row {
    this.rows.place(row, this.line(node), this.column(node));
    if (node >= this.conditionFrom && node < this.conditionUntil) this.rows.mark(row, Use.Tested);
    if (node < this.namedUntil) this.rows.mark(row, Use.Named);
    return row;
  }

  /** What a name means here. Functions run later, so they see the module's names as it leaves them. */
  lookUp(name: string): Row {
    const row = this.lookUpLocal(name);
    if (row !== NONE) return row;
    return (this.scope.inFunction ? undefined : this.moduleScope.bindings.get(name)) ?? this.global(name);
  }

  /** What a name means in the scopes short of the module's, or `NONE`. */
  lookUpLocal(name: string): Row {
    for (let scope = this.scope; scope.outer; scope = scope.outer) {
      if (scope.class && scope !== this.scope) continue;
      const row = scope.bindings.get(name);
      if (row !== undefined) return row;
    }
    return NONE;
  }

  global(name: string): Row {
    let row = this.#globals.get(name);
    if (row === undefined) this.#globals.set(name, row = this.rows.add(Op.Global, NONE, NONE, name));
    return row;
  }

  /** Points each global at what the module has bound to its name by the end. */
  bindGlobals(): void {
    for (const [name, row] of this.#globals) {
      this.rows.setBase(row, this.moduleScope.bindings.get(name) ?? NONE);
    }
  }

  /** Notes a trait of the function being walked. */
  note(trait: Trait): void {
    if (this.scope.function) this.scope.function.traits |= trait;
  }
}
