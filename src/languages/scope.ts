import type { ClassFact, FieldFact, FunctionFact, Knot, Row } from "../facts/facts.ts";
import { NONE } from "../facts/facts.ts";
import { MAX_SCOPE_DEPTH, tooDeep } from "../limits.ts";

/** A module, class body or function body, with the row that each of its names is bound to so far. */
export class Scope {
  readonly bindings = new Map<string, Row>();
  /** For each open branch or loop, what the names that it has rebound held before. */
  readonly #branches: (Map<string, Row> | undefined)[] = [];
  /** The function whose body this is. */
  function: FunctionFact | undefined;
  /** The class whose body this is, and its fields by name. */
  class: ClassFact | undefined;
  fields: Map<string, FieldFact> | undefined;
  /** The number of that function or class. */
  index = NONE;
  /** The method or outermost function that its expressions count towards. */
  rowScope = NONE;
  /** The body of the class whose method this is or lies in. */
  ownerScope: Scope | undefined;
  /** Whether this is a function, or lies in one. */
  inFunction = false;
  /** In a constructor, the parameters that are kept in a field as they are. */
  copied: Set<Row> | undefined;

  /** In a function: its complexity on entering each open block, and the blocks that held decisions. */
  readonly entered: number[] = [];
  readonly knots: Knot[] = [];

  readonly depth: number;

  constructor(readonly outer?: Scope) {
    // Each level lengthens every name and every look-up inside it.
    this.depth = outer ? outer.depth + 1 : 0;
    if (this.depth > MAX_SCOPE_DEPTH) throw tooDeep("Classes and functions", MAX_SCOPE_DEPTH);
  }

  get inBranch(): boolean {
    return this.#branches.length > 0;
  }

  bind(name: string, row: Row): void {
    const top = this.#branches.length - 1;
    if (top >= 0) {
      const before = this.#branches[top] ??= new Map();
      if (!before.has(name)) before.set(name, this.bindings.get(name) ?? NONE);
    }
    this.bindings.set(name, row);
  }

  openBranch(): void {
    this.#branches.push(undefined);
  }

  /** Ends a branch. Each name that it rebound becomes `merge` of what it held before and holds now. */
  closeBranch(merge: (before: Row, now: Row, name: string) => Row): void {
    const rebound = this.#branches.pop();
    if (!rebound) return;
    for (const [name, before] of rebound) {
      const merged = merge(before, this.bindings.get(name) ?? NONE, name);
      if (before === NONE) this.bindings.delete(name);
      else this.bindings.set(name, before);
      if (merged !== NONE) this.bind(name, merged);
    }
  }
}
