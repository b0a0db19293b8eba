/**
 * Parses each distinct line once. With their names and literals gone, nine lines in ten repeat an earlier one:
 * `x.x=x`, `return x(x)`, `if not x:`.
 */
import { NONE } from "../../facts/facts.ts";
import type { Parse } from "../grammar.ts";
import type { Node, SyntaxTree } from "../syntax_tree.ts";
import { Kind } from "./vocabulary.ts";

/** The nodes of a condensed logical line: a place in the store of shapes, or `NONE` for a line that is not valid. */
export type Shape = number;

/** What must stand before and after a line that is only part of a statement. The first that parses counts. */
const SURROUNDINGS: [line: RegExp, before: string, after: string][] = [
  [/^(?:elif|else)\b/, "if x:x\n", ""],
  [/^(?:except|finally)\b/, "try:x\n", ""],
  [/^try\b/, "", "\nfinally:x"],
  [/^@/, "", "\ndef x():x"],
  [/^case\b.*:/, "match x:\n ", ""],
  [/^/, "", ""],
];

/** The integers before a shape's nodes. `Block` is the field of the block that the line opens, or `NONE`. */
const enum Head {
  Count,
  Block,
  Width,
}

/** The integers of a node. Offsets and parents count from the start of the line. */
const enum Cell {
  KindAndField,
  Start,
  End,
  Parent,
  Width,
}

/** Past 16 MB, the store starts afresh. */
const MAX_CELLS = 1 << 22;

/** The shapes that a worker has met. Each depends on its line alone, so facts do not depend on earlier files. */
export class Shapes {
  readonly #known = new Map<string, Shape>();
  #cells = new Int32Array(1 << 14);
  #used = 0;

  constructor(private readonly parse: Parse) {}

  /** Forgets every shape, if they have become too many. */
  trim(): void {
    if (this.#used < MAX_CELLS) return;
    this.#known.clear();
    this.#used = 0;
  }

  /** The shape of a line, given without its indentation. */
  of(line: string): Shape {
    let shape = this.#known.get(line);
    if (shape === undefined) this.#known.set(line, shape = this.#learn(line));
    return shape;
  }

  nodeCount(shape: Shape): number {
    return this.#cells[shape + Head.Count];
  }

  /** The kind of its first node. */
  kind(shape: Shape): Kind {
    return this.#cells[shape + Head.Width + Cell.KindAndField] & 255;
  }

  /** The field of the block that the next line must begin, or `NONE`. */
  blockField(shape: Shape): number {
    return this.#cells[shape + Head.Block];
  }

  /** Adds a shape's nodes to a tree, for a line that begins at `offset`. It sets no `after`. */
  copy(shape: Shape, tree: SyntaxTree, parent: Node, offset: number): void {
    const cells = this.#cells;
    const first = tree.length;
    tree.length += cells[shape + Head.Count];
    for (let node = first, at = shape + Head.Width; node < tree.length; node++, at += Cell.Width) {
      tree.kind[node] = cells[at + Cell.KindAndField];
      tree.field[node] = cells[at + Cell.KindAndField] >> 8;
      tree.start[node] = cells[at + Cell.Start] + offset;
      tree.end[node] = cells[at + Cell.End] + offset;
      tree.parent[node] = cells[at + Cell.Parent] < 0 ? parent : cells[at + Cell.Parent] + first;
    }
  }

  #learn(line: string): Shape {
    const body = !line.endsWith(":") ? "" : /^match\b/.test(line) ? "\n case x:x" : "x";
    for (const [pattern, before, after] of SURROUNDINGS) {
      if (!pattern.test(line)) continue;
      const tree = this.parse(`${before}${line}${body}${after}\n`);
      if (tree.firstError !== NONE) continue;
      const cells = cellsOf(tree, before.length, line);
      return cells ? this.#store(cells) : NONE;
    }
    return NONE;
  }

  #store(cells: number[]): Shape {
    const shape = this.#used;
    if ((this.#used += cells.length) > this.#cells.length) {
      const larger = new Int32Array(this.#used * 2);
      larger.set(this.#cells);
      this.#cells = larger;
    }
    this.#cells.set(cells, shape);
    return shape;
  }
}

/** The integers of a line that stands at `offset` in a tree's text; none if its last colon opens no block. */
function cellsOf(tree: SyntaxTree, offset: number, line: string): number[] | undefined {
  const [first, past] = nodesOf(tree, offset, offset + line.length);
  const opens = line.endsWith(":");
  if (first === past || (opens && (past === tree.length || !tree.is(past, Kind.block)))) return undefined;
  const cells = [past - first, opens ? tree.field[past] : NONE];
  for (let node = first; node < past; node++) {
    cells.push(
      tree.kind[node] | tree.field[node] << 8,
      tree.start[node] - offset,
      Math.min(tree.end[node] - offset, line.length),
      tree.parent[node] - first,
    );
  }
  return cells;
}

/** The first node that begins in a stretch of text, and the first past it. Decorators stand on their own. */
function nodesOf(tree: SyntaxTree, start: number, end: number): [Node, Node] {
  let first = 1;
  while (first < tree.length && (tree.start[first] < start || tree.is(first, Kind.decorated_definition))) {
    first++;
  }
  let past = first;
  while (past < tree.length && tree.start[past] < end) past++;
  return [first, past];
}
