/** Reads annotations from their text, which treats quoted and plain ones alike. */
import { Op } from "../../../facts/expressions.ts";
import { NONE, type Row } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import type { Extraction } from "./extraction.ts";

const words = (text: string): string[] => text.split(" ");

/** Wrappers that declare their first argument. */
const TRANSPARENT = new Set(words(
  "Optional Annotated ClassVar Final Required NotRequired ReadOnly InitVar Mapped Awaitable",
));

const COLLECTIONS = new Map([
  ...words("list List Sequence MutableSequence Iterable Iterator Collection Generator deque Deque")
    .map((name) => [name, "list"] as const),
  ...words("set Set frozenset FrozenSet AbstractSet MutableSet").map((name) => [name, "set"] as const),
  ...words("tuple Tuple").map((name) => [name, "tuple"] as const),
  ...words("dict Dict Mapping MutableMapping defaultdict DefaultDict OrderedDict")
    .map((name) => [name, "dict"] as const),
]);

/** A member of a union: the value that it declares, and the expression that names it. */
interface Term {
  value: Row;
  head: Row;
  name: string;
}

/** An open bracket, with the arguments read so far and the union members of the next. */
interface Bracket {
  of: Term | undefined;
  args: Term[];
  union: Term[];
}

const UNKNOWN: Term = { value: NONE, head: NONE, name: "" };
const NULL: Term = { value: NONE, head: NONE, name: "None" };

/** The `Type` row of an annotation, or `NONE` when there is none. */
export function readAnnotation(x: Extraction, node: Node): Row {
  if (node === NONE) return NONE;
  const written = x.text(node);
  const cached = x.types.get(written);
  if (cached !== undefined) return cached;

  const text = !/[\n"'\t]| {2}/.test(written)
    ? written
    : written.replace(/#[^"'\n]*\n|\\\n/g, "").replace(/\s+/g, " ").replace(/^["'](.*)["']$/, "$1");
  const open: Bracket[] = [{ of: undefined, args: [], union: [] }];
  let [mentions, sameEverywhere, ignoredDepth] = [NONE, true, 0];
  for (const [token] of text.matchAll(/[\p{L}_][\p{L}\p{N}_.]*|[[\](),]/gu)) {
    const bracket = open[open.length - 1];
    // The arguments of `Literal` and the metadata of `Annotated` are values, not types.
    const inValues = bracket.of?.name === "Literal" ||
      (bracket.of?.name === "Annotated" && bracket.args.length > 0);
    if (inValues && (token !== "]" || ignoredDepth > 0)) {
      if (token === "[" || token === "]") ignoredDepth += token === "[" ? 1 : -1;
    } else if (token === "[") open.push({ of: bracket.union.pop(), args: [], union: [] });
    else if (token === ",") bracket.args.push(unionOf(bracket.union.splice(0)));
    else if (token === "]") {
      if (open.length === 1) break;
      if (bracket.union.length > 0) bracket.args.push(unionOf(bracket.union));
      open.pop();
      open[open.length - 1].union.push(applied(x, bracket));
    } else if (token === "None") bracket.union.push(NULL);
    else if (token === "Self" && selfClass(x) !== NONE) {
      bracket.union.push({ value: x.rows.add(Op.Self, selfClass(x)), head: NONE, name: token });
      sameEverywhere = false;
    } else if (token !== "(" && token !== ")") {
      const [first, ...rest] = token.split(".");
      const local = localType(x, first);
      sameEverywhere &&= local === NONE;
      const root = local === NONE ? x.global(first) : local;
      const head = rest.reduce((base, name) => x.rows.add(Op.Member, base, NONE, name), root);
      mentions = x.rows.either(mentions, head);
      bracket.union.push(named(x, head, rest.at(-1) ?? first));
    }
  }
  const row = x.rows.add(Op.Type, unionOf(open[0].union).value, mentions, text.slice(0, 200));
  if (sameEverywhere) x.types.set(written, row);
  return row;
}

function selfClass({ scope }: Extraction): number {
  return scope.class ? scope.index : scope.ownerScope?.index ?? NONE;
}

/** A class or import of an inner scope. Its variables are passed over: `date: date` means the outer one. */
function localType(x: Extraction, name: string): Row {
  const row = x.lookUpLocal(name);
  const op = x.rows.op(row);
  return op === Op.Class || op === Op.Import ? row : NONE;
}

function named(x: Extraction, head: Row, name: string): Term {
  if (name === "Any" || name === "object" || TRANSPARENT.has(name)) return { value: NONE, head, name };
  const sort = /^(?:list|set|tuple|dict)$/.test(name) ? name : undefined;
  return {
    value: sort ? x.rows.add(Op.Collection, NONE, NONE, sort) : x.rows.add(Op.Instance, head),
    head,
    name,
  };
}

/** A union declares something only if it has one member besides `None`. */
function unionOf(terms: Term[]): Term {
  const real = terms.filter((term) => term !== NULL);
  return real.length === 1 ? real[0] : terms.length > 0 && real.length === 0 ? NULL : UNKNOWN;
}

function applied(x: Extraction, { of, args }: Bracket): Term {
  if (!of) return UNKNOWN;
  const first = args[0] ?? UNKNOWN;
  if (TRANSPARENT.has(of.name)) return first;
  if (of.name === "Union") return unionOf(args);
  if (of.name === "type" || of.name === "Type") return { ...UNKNOWN, value: first.head };
  const sort = COLLECTIONS.get(of.name);
  if (!sort) return of;
  const mixed = sort === "tuple" && args.length > 1;
  const element = mixed ? UNKNOWN : sort === "dict" ? args[1] ?? UNKNOWN : first;
  return { ...of, value: x.rows.add(Op.Collection, element.value, NONE, sort) };
}
