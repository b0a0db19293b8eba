import { Op } from "../../../facts/expressions.ts";
import { NONE, type Row } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import { Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";

const TRANSPARENT = new Set(["Promise", "Readonly", "Partial", "Required", "NonNullable", "Awaited"]);
const COLLECTIONS = new Map([
  ...["Array", "ReadonlyArray", "Iterable"].map((name) => [name, "list"] as const),
  ...["Set", "ReadonlySet"].map((name) => [name, "set"] as const),
  ...["Map", "ReadonlyMap", "WeakMap", "Record"].map((name) => [name, "dict"] as const),
]);
const PRIMITIVES = new Map([["string", "String"], ["number", "Number"], ["boolean", "Boolean"]]);
const WRAPPERS = new Set([Kind.parenthesized_type, Kind.readonly_type]);
const NAMED = new Set([Kind.type_identifier, Kind.nested_type_identifier, Kind.generic_type]);
/** A larger type is a program of its own, and its start tells enough. */
const [MAX_NODES, MAX_TEXT] = [60, 200];

/** The `Type` row of a type, or `NONE` when there is none. */
export function readAnnotation(x: Extraction, node: Node): Row {
  const { tree, rows } = x;
  if (tree.is(node, Kind.type_annotation)) node = tree.firstChild(node);
  if (node === NONE) return NONE;
  const written = x.source.slice(tree.start[node], Math.min(tree.end[node], tree.start[node] + MAX_TEXT));
  const cached = x.types.get(written);
  if (cached !== undefined) return cached;
  let mentions = NONE;
  for (let at = node; at < Math.min(tree.after[node], node + MAX_NODES); at++) {
    const isQualified = tree.is(tree.parent[at], Kind.nested_type_identifier);
    if (tree.is(at, Kind.nested_type_identifier) || (tree.is(at, Kind.type_identifier) && !isQualified)) {
      mentions = rows.either(mentions, typeNamed(x, at));
    }
  }
  const row = rows.add(Op.Type, declaredBy(x, node), mentions, written.replace(/\s+/g, " "));
  if (!tree.is(node, Kind.this_type)) x.types.set(written, row);
  return row;
}

/** The row of the class or interface that a possibly qualified, possibly generic type names. */
export function typeNamed(x: Extraction, node: Node): Row {
  const [first, ...rest] = x.text(x.tree.is(node, Kind.generic_type) ? node + 1 : node).split(/\s*\.\s*/);
  return rest.reduce((base, name) => x.rows.add(Op.Member, base, NONE, name), x.global(first));
}

/** What a type declares: an instance, or a collection. The elements of a collection in a collection are unknown. */
function declaredBy(x: Extraction, node: Node): Row {
  const type = peeled(x, node);
  const sort = collectionSort(x, type);
  if (!sort) return instanceOf(x, type);
  const element = peeled(x, innerType(x, type));
  const innerSort = collectionSort(x, element);
  const row = innerSort ? x.rows.add(Op.Collection, NONE, NONE, innerSort) : instanceOf(x, element);
  return x.rows.add(Op.Collection, row, NONE, sort);
}

/** A type without the wrappers that leave its members as they are; `NONE` for a union of several. */
function peeled(x: Extraction, node: Node): Node {
  while (node !== NONE) {
    const kind = x.tree.kind[node];
    if (kind === Kind.union_type) {
      const real = x.tree.children(node).filter((member) => !/^(?:null|undefined)$/.test(x.text(member)));
      node = real.length === 1 ? real[0] : NONE;
    } else if (WRAPPERS.has(kind) || TRANSPARENT.has(genericName(x, node))) node = innerType(x, node);
    else break;
  }
  return node;
}

function genericName(x: Extraction, node: Node): string {
  return x.tree.is(node, Kind.generic_type) ? x.text(node + 1) : "";
}

/** The type that a wrapper or a collection holds: of a generic type, its last argument. */
function innerType({ tree }: Extraction, node: Node): Node {
  if (!tree.is(node, Kind.generic_type)) return tree.firstChild(node);
  return tree.children(tree.nextSibling(node + 1)).at(-1) ?? NONE;
}

function collectionSort(x: Extraction, node: Node): string | undefined {
  return x.tree.is(node, Kind.array_type) ? "list" : COLLECTIONS.get(genericName(x, node));
}

function instanceOf(x: Extraction, node: Node): Row {
  if (node === NONE) return NONE;
  const { tree, rows, scope } = x;
  if (NAMED.has(tree.kind[node])) return rows.add(Op.Instance, typeNamed(x, node));
  if (tree.is(node, Kind.this_type) && scope.class) return rows.add(Op.Self, scope.index);
  const boxed = tree.is(node, Kind.predefined_type) && PRIMITIVES.get(x.text(node));
  return boxed ? rows.add(Op.Instance, x.global(boxed)) : NONE;
}
