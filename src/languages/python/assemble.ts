/** Builds the tree of a condensed file from the shapes of its lines, nested by their indentation. */
import { NONE } from "../../facts/facts.ts";
import type { Parse } from "../grammar.ts";
import { type Node, SyntaxTree } from "../syntax_tree.ts";
import { type Shape, Shapes } from "./shapes.ts";
import { Kind } from "./vocabulary.ts";

const SPACE = 32;
const HANDLERS = [Kind.except_clause, Kind.except_group_clause];

/** The lines that go on with a statement, each with those that it may follow. */
const CONTINUES: Partial<Record<Kind, Kind[]>> = {
  [Kind.elif_clause]: [Kind.if_statement, Kind.elif_clause],
  [Kind.else_clause]: [
    Kind.if_statement,
    Kind.elif_clause,
    Kind.for_statement,
    Kind.while_statement,
    ...HANDLERS,
  ],
  [Kind.except_clause]: [Kind.try_statement, Kind.except_clause],
  [Kind.except_group_clause]: [Kind.try_statement, Kind.except_group_clause],
  [Kind.finally_clause]: [Kind.try_statement, Kind.else_clause, ...HANDLERS],
};

const DECORATED = [Kind.decorator, Kind.function_definition, Kind.class_definition];

/** A module or block that is open. */
interface Level {
  block: Node;
  /** Whether it is that of a `match`. */
  holdsCases: boolean;
  /** Its latest statement, and the kind of that statement's latest line. */
  statement: Node;
  latest: Kind | undefined;
}

/** Gives the tree that the parser would, or nothing for a text that it may reject. The next call reuses its memory. */
export function assembler(parse: Parse): (text: string) => SyntaxTree | undefined {
  const shapes = new Shapes(parse);
  let tree = new SyntaxTree(1 << 14);
  return (text) => {
    shapes.trim();
    tree.length = 0;
    const assembly = new Assembly(shapes, tree);
    for (let at = 0; at < text.length;) {
      const end = text.indexOf("\n", at) + 1 || text.length + 1;
      let start = at;
      while (text.charCodeAt(start) === SPACE) start++;
      const shape = shapes.of(text.slice(start, end - 1));
      if (shape === NONE || !assembly.add(shape, start - at, start)) return undefined;
      at = end;
    }
    tree = assembly.tree;
    return assembly.finish() ? tree : undefined;
  };
}

class Assembly {
  readonly #levels: Level[] = [];
  /** The line that waits for its block, or `NONE`, and that block's field. */
  #header = NONE;
  #blockField = NONE;

  constructor(private readonly shapes: Shapes, public tree: SyntaxTree) {
    this.#open(this.tree.add(Kind.module, NONE, 0), false);
  }

  /** Adds the line at `offset`. False if it cannot stand there. */
  add(shape: Shape, depth: number, offset: number): boolean {
    const { shapes } = this;
    // A block and a decorated definition may come before it.
    const tree = this.tree = this.tree.withRoomFor(shapes.nodeCount(shape) + 2);
    if (!this.#moveTo(depth, offset)) return false;
    const level = this.#levels[depth];
    const kind = shapes.kind(shape);
    const parent = this.#parentOf(kind, level, offset);
    if (parent === NONE) return false;
    const node = tree.length;
    shapes.copy(shape, tree, parent, offset);
    if (parent === level.block) level.statement = node;
    else if (tree.is(parent, Kind.try_statement)) tree.field[node] = 0;
    level.latest = kind;
    this.#blockField = shapes.blockField(shape);
    this.#header = this.#blockField === NONE ? NONE : node;
    return true;
  }

  /** Stretches every node over its descendants. False if a statement is left unfinished. */
  finish(): boolean {
    const { length, parent, after, end } = this.tree;
    after.fill(0, 0, length);
    for (let node = length - 1; node > 0; node--) {
      if (after[node] === 0) after[node] = node + 1;
      if (after[parent[node]] === 0) after[parent[node]] = after[node];
      if (end[parent[node]] < end[node]) end[parent[node]] = end[node];
    }
    after[0] = length;
    return this.#header === NONE && this.#levels.every(isFinished);
  }

  /** Opens or closes blocks, until the innermost is at that depth. */
  #moveTo(depth: number, offset: number): boolean {
    const levels = this.#levels;
    if (this.#header !== NONE) {
      const block = this.tree.add(Kind.block, this.#header, offset);
      this.tree.field[block] = this.#blockField;
      this.#open(block, this.tree.is(this.#header, Kind.match_statement));
    } else {
      while (levels.length - 1 > depth) if (!isFinished(levels.pop()!)) return false;
    }
    return depth === levels.length - 1;
  }

  /** What a line of that kind belongs to, or `NONE`. */
  #parentOf(kind: Kind, level: Level, offset: number): Node {
    const { block, statement, latest } = level;
    if (level.holdsCases !== (kind === Kind.case_clause)) return NONE;
    if (latest === Kind.decorator) return DECORATED.includes(kind) ? statement : NONE;
    if (CONTINUES[kind]) return this.#continues(kind, level) ? statement : NONE;
    if (!isFinished(level)) return NONE;
    return kind === Kind.decorator
      ? level.statement = this.tree.add(Kind.decorated_definition, block, offset)
      : block;
  }

  #continues(kind: Kind, { statement, latest }: Level): boolean {
    return CONTINUES[kind]!.includes(latest!) &&
      (kind !== Kind.finally_clause || this.tree.is(statement, Kind.try_statement));
  }

  #open(block: Node, holdsCases: boolean): void {
    this.#levels.push({ block, holdsCases, statement: NONE, latest: undefined });
  }
}

function isFinished({ latest }: Level): boolean {
  return latest !== Kind.try_statement && latest !== Kind.decorator;
}
