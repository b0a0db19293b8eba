import { NONE } from "../facts/facts.ts";

/** A node of a `SyntaxTree`: its position in document order, or `NONE`. */
export type Node = number;

/**
 * A syntax tree as flat arrays in document order. A node's descendants are the nodes up to `after[node]`, so a
 * walk is a loop, whatever the depth. Comments and unlisted punctuation are left out.
 */
export class SyntaxTree {
  /** How many nodes there are. */
  length = 0;
  /** The offset of the first syntax error, or `NONE`. */
  firstError = NONE;
  /** Each node's kind, in the language's own numbering; 0 for one that it does not list. */
  readonly kind: Uint8Array;
  /** The field that each node fills in its parent, likewise. */
  readonly field: Uint8Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly parent: Int32Array;
  /** The first node past each node's descendants. */
  readonly after: Int32Array;

  constructor(readonly capacity: number) {
    this.kind = new Uint8Array(capacity);
    this.field = new Uint8Array(capacity);
    this.start = new Int32Array(capacity);
    this.end = new Int32Array(capacity);
    this.parent = new Int32Array(capacity);
    this.after = new Int32Array(capacity);
  }

  /** This tree, or a larger copy if it has no room for so many more nodes. */
  withRoomFor(count: number): SyntaxTree {
    if (this.length + count <= this.capacity) return this;
    const larger = new SyntaxTree((this.length + count) * 2);
    larger.length = this.length;
    for (const column of ["kind", "field", "start", "end", "parent", "after"] as const) {
      larger[column].set(this[column]);
    }
    return larger;
  }

  /** Adds a node that is empty so far, and in no field. */
  add(kind: number, parent: Node, offset: number): Node {
    const node = this.length++;
    this.kind[node] = kind;
    this.field[node] = 0;
    this.start[node] = this.end[node] = offset;
    this.parent[node] = parent;
    return node;
  }

  /** Whether `node` exists and is of the kind. */
  is(node: Node, kind: number): boolean {
    return node !== NONE && this.kind[node] === kind;
  }

  firstChild(node: Node): Node {
    return node !== NONE && this.after[node] > node + 1 ? node + 1 : NONE;
  }

  nextSibling(node: Node): Node {
    if (node <= 0) return NONE;
    const next = this.after[node];
    return next < this.after[this.parent[node]] ? next : NONE;
  }

  /** The first child in the field, or `NONE`. */
  child(node: Node, field: number): Node {
    if (node === NONE) return NONE;
    for (let at = node + 1, end = this.after[node]; at < end; at = this.after[at]) {
      if (this.field[at] === field) return at;
    }
    return NONE;
  }

  children(node: Node): Node[] {
    const found: Node[] = [];
    if (node === NONE) return found;
    for (let at = node + 1, end = this.after[node]; at < end; at = this.after[at]) found.push(at);
    return found;
  }
}
