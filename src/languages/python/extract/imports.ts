import { Op } from "../../../facts/expressions.ts";
import { type ImportKind, NONE } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import { SKIP, type Visitor } from "../../walk.ts";
import { Field, Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";

const MAIN_GUARD = /^(?:__name__\s*==\s*["']__main__["']|["']__main__["']\s*==\s*__name__)$/;

/** Import statements, and the guards that decide when they run. */
export const imports: Visitor<Extraction> = {
  enter: {
    [Kind.future_import_statement]: () => SKIP,
    [Kind.import_statement]: readImport,
    [Kind.import_from_statement]: readImport,
    [Kind.block]: readGuard,
  },
};

function readImport(x: Extraction, statement: Node): typeof SKIP {
  const { tree } = x;
  const from = dotted(x, tree.child(statement, Field.module_name));
  const [line, column, kind] = [x.line(statement), x.column(statement), kindAt(x, statement)];
  for (const item of tree.children(statement)) {
    if (tree.kind[item] === Kind.wildcard_import) {
      x.imports.push({ specifier: from, member: "*", bindsRoot: false, kind, line, column });
    }
    if (tree.field[item] !== Field.name) continue;
    const alias = x.text(tree.child(item, Field.alias));
    const name = dotted(x, alias ? tree.child(item, Field.name) : item);
    const bindsRoot = !from && !alias;
    const index = x.imports.length;
    x.imports.push({ specifier: from || name, member: from ? name : "", bindsRoot, kind, line, column });
    const local = alias || (bindsRoot ? name.split(".", 1)[0] : name);
    x.scope.bind(local, x.rows.add(Op.Import, index, NONE, local));
    if (name === "TYPE_CHECKING") x.typeCheckingNames.add(local);
  }
  return SKIP;
}

/** A dotted name without layout, and normalised as Python normalises identifiers. */
function dotted(x: Extraction, node: Node): string {
  const text = x.text(node);
  return /^[\w.]*$/.test(text) ? text : text.replace(/[\s\\]/g, "").normalize("NFKC");
}

function kindAt(x: Extraction, statement: Node): ImportKind {
  if (statement < x.typeOnlyUntil) return "type";
  const lazy = x.source.startsWith("lazy", x.tree.start[statement]);
  return lazy || x.scope.inFunction || statement < x.scriptUntil ? "deferred" : "load";
}

function readGuard(x: Extraction, block: Node): void {
  const { tree } = x;
  const clause = tree.parent[block];
  const kind = tree.kind[clause];
  if (kind === Kind.if_statement || kind === Kind.elif_clause) {
    const condition = x.unwrapped(tree.child(clause, Field.condition));
    if (onlyWhenChecking(x, condition)) x.typeOnlyUntil = Math.max(x.typeOnlyUntil, tree.after[block]);
    else if (!x.scope.inFunction && MAIN_GUARD.test(x.text(condition))) x.scriptUntil = tree.after[block];
  }
  if (kind === Kind.else_clause || kind === Kind.elif_clause) {
    const condition = x.unwrapped(tree.child(tree.parent[clause], Field.condition));
    if (tree.is(condition, Kind.not_operator) && isCheckingFlag(x, x.unwrapped(condition + 1))) {
      x.typeOnlyUntil = Math.max(x.typeOnlyUntil, tree.after[block]);
    }
  }
}

/** Whether a condition is `TYPE_CHECKING`, alone or joined to others by `and`. */
function onlyWhenChecking(x: Extraction, condition: Node): boolean {
  while (x.tree.is(condition, Kind.boolean_operator)) {
    const [left, right] = [condition + 1, x.tree.child(condition, Field.right)];
    if (x.between(left, right) !== "and") return false;
    if (isCheckingFlag(x, right)) return true;
    condition = left;
  }
  return isCheckingFlag(x, condition);
}

function isCheckingFlag(x: Extraction, node: Node): boolean {
  const name = x.tree.is(node, Kind.attribute) ? x.tree.child(node, Field.attribute) : node;
  return (x.tree.is(name, Kind.identifier) || x.tree.is(name, Kind.false)) &&
    x.typeCheckingNames.has(x.text(name));
}
