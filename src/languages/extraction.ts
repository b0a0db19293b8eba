import { ExpressionWriter, Op, Use } from "../facts/expressions.ts";
import type { ClassFact, FileFacts, FunctionFact, ImportFact, Row } from "../facts/facts.ts";
import { NONE, Trait } from "../facts/facts.ts";
import { bestKnot } from "./knots.ts";
import { Lines } from "./lines.ts";
import { Scope } from "./scope.ts";
import type { Node, SyntaxTree } from "./syntax_tree.ts";

/** The state of one file's walk: the facts so far, and where in the file it stands. */
export class BaseExtraction {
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

  /** The latest condition, or `NONE`. */
  #condition = NONE;
  /** The first node past the latest place that explains the literals in it. */
  #namedUntil = 0;

  /** For each node that has been left, its row plus one. */
  readonly #values: Int32Array;
  readonly #globals = new Map<string, Row>();

  constructor(readonly source: string, readonly tree: SyntaxTree, commentMark: string) {
    this.lines = new Lines(source, commentMark);
    this.#values = new Int32Array(tree.length);
  }

  text(node: Node): string {
    return node === NONE ? "" : this.source.slice(this.tree.start[node], this.tree.end[node]);
  }

  line(node: Node): number {
    return this.lines.lineAt(this.tree.start[node]);
  }

  column(node: Node): number {
    return this.lines.columnAt(this.tree.start[node]);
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
    if (this.isInCondition(node)) this.rows.mark(row, Use.Tested);
    if (node < this.#namedUntil) this.rows.mark(row, Use.Named);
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

  /** Notes a trait of the function being walked. */
  note(trait: Trait): void {
    if (this.scope.function) this.scope.function.traits |= trait;
  }

  /** Marks an expression as a condition, unless it is part of one already. */
  markCondition(condition: Node): void {
    if (condition !== NONE && !this.isInCondition(condition)) this.#condition = condition;
  }

  isInCondition(node: Node): boolean {
    return this.#condition !== NONE && node >= this.#condition && node < this.tree.after[this.#condition];
  }

  /** Marks a node as a place that explains the literals in it. */
  markNamed(node: Node): void {
    this.#namedUntil = Math.max(this.#namedUntil, this.tree.after[node]);
  }

  /** The names of the classes and functions around this point, each followed by a dot. */
  get prefix(): string {
    const outer = this.scope.class ?? this.scope.function;
    return outer ? `${outer.prefix}${outer.name}.` : "";
  }

  /** Enters the body of a class. */
  openClass(fact: ClassFact): Row {
    const outer = this.scope;
    const scope = this.scope = new Scope(outer);
    scope.class = fact;
    scope.fields = new Map();
    scope.index = this.classes.push(fact) - 1;
    scope.inFunction = outer.inFunction;
    scope.rowScope = outer.rowScope;
    return this.rows.add(Op.Class, scope.index, NONE, fact.name);
  }

  /** Enters the body of a function. */
  openFunction(fact: FunctionFact): Row {
    const outer = this.scope;
    const scope = this.scope = new Scope(outer);
    scope.function = fact;
    scope.index = this.functions.push(fact) - 1;
    scope.inFunction = true;
    scope.ownerScope = outer.class ? outer : outer.ownerScope;
    this.rows.currentScope = scope.rowScope = outer.function ? outer.rowScope : scope.index;
    return this.rows.add(Op.Function, scope.index, NONE, fact.name);
  }

  /** Leaves the class or function that ends with `node`. */
  close(node: Node): void {
    const { scope, lines, functions } = this;
    const fact = scope.class ?? scope.function!;
    fact.endLine = lines.lastCodeLine(fact.line, lines.lineAt(this.tree.end[node] - 1));
    if (scope.function) {
      const { parent, traits, complexity } = scope.function;
      scope.function.knot = bestKnot(scope.knots, complexity);
      // What a closure does to the object, its method does.
      if (parent !== NONE) functions[parent].traits |= traits & Trait.SharesSelf;
    }
    this.scope = scope.outer!;
    this.rows.currentScope = this.scope.rowScope;
  }

  /** The facts, once the walk is over. Other modules see the names in `bindings`. */
  finish(
    bindings: Map<string, Row>,
    { generated, suppressions }: Pick<FileFacts, "generated" | "suppressions">,
  ): FileFacts {
    const { lines, rows, tree } = this;
    for (const [name, row] of this.#globals) rows.setBase(row, this.moduleScope.bindings.get(name) ?? NONE);
    for (const fact of [...this.classes, ...this.functions]) {
      fact.codeLines = lines.codeLines(fact.line, fact.endLine);
    }
    const pairs: number[] = [];
    for (const [name, row] of bindings) pairs.push(rows.intern(name), row);
    const message = "Syntax error; analysed as far as it parses. Fix it, or exclude the file.";
    return {
      lines: lines.count,
      codeLines: lines.codeLines(1, lines.count),
      generated,
      imports: this.imports,
      classes: this.classes,
      functions: this.functions,
      bindings: pairs,
      exports: this.exports,
      suppressions,
      strings: rows.strings,
      expressions: rows.finish(),
      flaws: tree.firstError === NONE
        ? []
        : [{ kind: "syntax", line: lines.lineAt(tree.firstError), message }],
    };
  }
}
