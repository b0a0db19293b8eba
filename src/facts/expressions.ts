/**
 * The expression table: symbolic values as rows of six integers. A million lines give over half a million
 * rows, which cross from a worker as one block of memory and need no decoding.
 */
import { type FileFacts, NONE, type Row } from "./facts.ts";

/** What a row stands for, and what its `name`, `base` and `other` columns hold. */
export enum Op {
  /** `name` at the top of the module: row `base`, or else one of a star import or a builtin. */
  Global,
  /** Variable `name`, holding `base`, declared as `other`. */
  Variable,
  /** Parameter `name`, declared as `other`. */
  Parameter,
  /** The object of a method of class number `base`. */
  Self,
  /** The class of that object. */
  OwnClass,
  /** That object, seen as its parents. */
  Super,
  /** What import number `base` binds. */
  Import,
  /** Class number `base`. */
  Class,
  /** Function number `base`. */
  Function,
  /** Member `name` of `base`; when written, `other` is the value. */
  Member,
  /** The result of calling `base`; `other` is the first argument, if it is of interest. */
  Call,
  /** Argument `other` of call `base`, with keyword `name`. Kept for class bodies and decorators. */
  Argument,
  /** An item of `base`, by subscript. */
  Item,
  /** An element of `base`, by iteration. */
  Element,
  /** `base` or `other`. */
  Either,
  /** An annotation with text `name` that declares `base`; `other` joins every name that it mentions. */
  Type,
  /** An instance of `base`. */
  Instance,
  /** A collection of sort `name` (list, set, tuple, dict) with elements `base`. */
  Collection,
  /** A literal of `LiteralKind` `base` with text `name`; `other` is what it is compared or computed with. */
  Literal,
}

/** The `base` of a literal row. */
export enum LiteralKind {
  String,
  Integer,
  Float,
  Boolean,
  Null,
}

/** Bits that say what the code does with a value. */
export enum Use {
  /** Assigned or deleted. */
  Written = 1,
  /** Changed in place: `x.n += 1`, `x.items[k] = v`. */
  Mutated = 2,
  /** Called. */
  Called = 4,
  /** Called with at least one argument. */
  WithArguments = 8,
  /** Part of a condition. */
  Tested = 16,
  /** Returned or yielded. */
  Returned = 32,
  /** An argument of a call. */
  Passed = 64,
  /** Stands in for a value that was not given: `x or Default()`. */
  Fallback = 128,
  /** Assigned inside a branch or loop. */
  Conditional = 256,
  /** Assigned a value that is computed from the object's other fields alone. */
  Derived = 512,
  /** A literal in a comparison. */
  Compared = 1024,
  /** A literal in arithmetic. */
  Computed = 2048,
  /** Used as a decorator or context manager. */
  Wraps = 4096,
  /** Passed by keyword, or inside the value of a named constant. */
  Named = 8192,
  /** A literal compared for equality or membership, not for order or containment. */
  Matched = 16384,
}

const WIDTH = 6;
const [HEAD, BASE, OTHER, NAME, LINE, SCOPE] = [0, 1, 2, 3, 4, 5];
// The head packs the op (5 bits), the uses (15) and the column (12).
const USE_SHIFT = 5;
const COLUMN_SHIFT = 20;
const MAX_COLUMN = 4095;

/** Reads an expression table. */
export class Expressions {
  /** How many rows there are. */
  length: number;
  protected cells: Int32Array;
  readonly strings: string[];

  constructor(facts: Pick<FileFacts, "expressions" | "strings">) {
    this.cells = facts.expressions;
    this.strings = facts.strings;
    this.length = facts.expressions.length / WIDTH;
  }

  /** What the row stands for; `undefined` for `NONE`. */
  op(row: Row): Op | undefined {
    return row === NONE ? undefined : this.cells[row * WIDTH + HEAD] & 31;
  }
  uses(row: Row): number {
    return (this.cells[row * WIDTH + HEAD] >> USE_SHIFT) & 0x7fff;
  }
  base(row: Row): Row {
    return this.cells[row * WIDTH + BASE];
  }
  other(row: Row): Row {
    return this.cells[row * WIDTH + OTHER];
  }
  name(row: Row): string {
    return this.strings[this.cells[row * WIDTH + NAME]];
  }
  line(row: Row): number {
    return this.cells[row * WIDTH + LINE];
  }
  column(row: Row): number {
    return this.cells[row * WIDTH + HEAD] >>> COLUMN_SHIFT;
  }
  /** The method or outermost function that the row stands in, or `NONE`. */
  scope(row: Row): number {
    return this.cells[row * WIDTH + SCOPE];
  }
}

/** Builds an expression table. */
export class ExpressionWriter extends Expressions {
  /** The scope that new rows get. */
  currentScope = NONE;
  readonly #plainLiterals: Row[] = [];
  readonly #ids = new Map<string, number>([["", 0]]);

  constructor() {
    super({ expressions: new Int32Array(WIDTH * 128), strings: [""] });
    this.length = 0;
  }

  intern(text: string): number {
    let id = this.#ids.get(text);
    if (id === undefined) this.#ids.set(text, id = this.strings.push(text) - 1);
    return id;
  }

  add(op: Op, base: number = NONE, other: Row = NONE, name = ""): Row {
    const at = this.length * WIDTH;
    if (at === this.cells.length) {
      const larger = new Int32Array(at * 4);
      larger.set(this.cells);
      this.cells = larger;
    }
    this.cells[at + HEAD] = op;
    this.cells[at + BASE] = base;
    this.cells[at + OTHER] = other;
    this.cells[at + NAME] = name === "" ? 0 : this.intern(name);
    this.cells[at + SCOPE] = this.currentScope;
    return this.length++;
  }

  /** The row that stands for any literal of a kind, where only its type matters. */
  plainLiteral(kind: LiteralKind): Row {
    return this.#plainLiterals[kind] ??= this.add(Op.Literal, kind);
  }

  /** A row for `a` or `b`, leaving out one that is missing. */
  either(a: Row, b: Row): Row {
    return a === NONE || a === b ? b : b === NONE ? a : this.add(Op.Either, a, b);
  }

  place(row: Row, line: number, column: number): void {
    this.cells[row * WIDTH + LINE] = line;
    this.cells[row * WIDTH + HEAD] |= Math.min(column, MAX_COLUMN) << COLUMN_SHIFT;
  }

  /** Records a use of a member, call or literal. Other rows are shared between places, so they take none. */
  mark(row: Row, uses: number): void {
    if (row !== NONE && this.line(row) !== 0) this.cells[row * WIDTH + HEAD] |= uses << USE_SHIFT;
  }

  setBase(row: Row, base: Row): void {
    this.cells[row * WIDTH + BASE] = base;
  }

  setOther(row: Row, other: Row): void {
    this.cells[row * WIDTH + OTHER] = other;
  }

  finish(): Int32Array {
    return this.cells.slice(0, this.length * WIDTH);
  }
}
