import { Op } from "../../../facts/expressions.ts";
import { NONE, type Row } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import { Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";

const TRANSPARENT = new Set(["Promise", "Readonly", "Partial", "Required", "NonNullable", "Awaited"]);
const COLLECTIONS: [RegExp, string][] = [
  [/^(?:Readonly)?Array$|^Iterable$/, "list"],
  [/^(?:Readonly)?Set$/, "set"],
  [/^(?:Readonly|Weak)?Map$|^Record$/, "dict"],
];
const PRIMITIVES: Record<string, string> = { string: "String", number: "Number", boolean: "Boolean" };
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

/** Peels wrappers, and at most one collection, off a type. */
function declaredBy(x: Extraction, node: Node): Row {
  const { tree, rows } = x;
  let sort: string | undefined;
  const wrapped = (row: Row) => sort ? rows.add(Op.Collection, row, NONE, sort) : row;
  for (;;) {
    const kind = node === NONE ? 0 : tree.kind[node];
    const name = kind === Kind.generic_type ? x.text(node + 1) : "";
    const collection = kind === Kind.array_type
      ? "list"
      : COLLECTIONS.find(([pattern]) => name && pattern.test(name))?.[1];
    if (collection && sort) return wrapped(rows.add(Op.Collection, NONE, NONE, collection));
    sort ??= collection;
    if (kind === Kind.parenthesized_type || kind === Kind.readonly_type || kind === Kind.array_type) {
      node = tree.firstChild(node);
    } else if (collection || TRANSPARENT.has(name)) {
      node = tree.children(tree.nextSibling(node + 1)).at(-1) ?? NONE;
    } else if (kind === Kind.union_type) {
      const real = tree.children(node).filter((member) => !/^(?:null|undefined)$/.test(x.text(member)));
      node = real.length === 1 ? real[0] : NONE;
    } else if (kind === Kind.predefined_type && Object.hasOwn(PRIMITIVES, x.text(node))) {
      return wrapped(rows.add(Op.Instance, x.global(PRIMITIVES[x.text(node)])));
    } else if (kind === Kind.this_type && x.scope.class) return wrapped(rows.add(Op.Self, x.scope.index));
    else {
      const isNamed = kind === Kind.type_identifier || kind === Kind.nested_type_identifier ||
        kind === Kind.generic_type;
      return wrapped(isNamed ? rows.add(Op.Instance, typeNamed(x, node)) : NONE);
    }
  }
}
