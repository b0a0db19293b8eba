import { Op } from "../../../facts/expressions.ts";
import { type ImportFact, type ImportKind, NONE } from "../../../facts/facts.ts";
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

const STATEMENT = /^(?:lazy\s+)?(?:from\b([^]*?)\bimport|import)\b([^]*)/;
const ITEM = /(\*|[^\s,().]+(?:\s*\.\s*[^\s,().]+)*)(?:\s+as\s+([^\s,()]+))?/g;

/** Reads the statement's text, as its tree may be that of a stand-in. */
function readImport(x: Extraction, statement: Node): typeof SKIP {
  let text = x.text(statement);
  // Python normalises identifiers.
  if (/[^ -"$-[\]-~\n]/.test(text)) text = text.replace(/#.*|\\/g, "").normalize("NFKC");
  const [, written = "", items = ""] = STATEMENT.exec(text) ?? [];
  const from = written.replace(/\s/g, "");
  if (from === "__future__") return SKIP;
  const [line, column, kind] = [x.line(statement), x.column(statement), kindAt(x, statement)];
  for (let item; (item = ITEM.exec(items));) {
    const fact = { specifier: from, member: item[1], bindsRoot: false, kind, erased: false, line, column };
    addImport(
      x,
      from ? fact : { ...fact, specifier: item[1].replace(/\s/g, ""), member: "", bindsRoot: !item[2] },
      item[2],
    );
  }
  return SKIP;
}

function addImport(x: Extraction, fact: ImportFact, alias: string | undefined): void {
  const index = x.imports.push(fact) - 1;
  const local = alias ?? (fact.member || fact.specifier.split(".", 1)[0]);
  if (local !== "*") x.scope.bind(local, x.rows.add(Op.Import, index, NONE, local));
  if (fact.member === "TYPE_CHECKING") x.typeCheckingNames.add(local);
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
