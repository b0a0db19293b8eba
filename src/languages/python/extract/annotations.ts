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

const TOKENS = /[\p{L}_][\p{L}\p{N}_.]*|[[\],]/gu;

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
  const reader = new AnnotationReader(x);
  for (const token of text.match(TOKENS) ?? []) if (!reader.read(token)) break;
  const row = x.rows.add(Op.Type, reader.declared, reader.mentions, text.slice(0, 200));
  if (reader.sameEverywhere) x.types.set(written, row);
  return row;
}

class AnnotationReader {
  /** Every name read, joined. */
  mentions = NONE;
  /** Whether the same text means the same anywhere in the file. */
  sameEverywhere = true;
  readonly #outer: Bracket[] = [];
  #bracket: Bracket = { of: undefined, args: [], union: [] };
  #ignoredDepth = 0;

  constructor(private readonly x: Extraction) {}

  get declared(): Row {
    return unionOf((this.#outer[0] ?? this.#bracket).union).value;
  }

  /** Takes the next token. False if it closes a bracket that is not open. */
  read(token: string): boolean {
    if (this.#ignores(token)) return true;
    if (token === "]") return this.#close();
    const { args, union } = this.#bracket;
    if (token === ",") args.push(unionOf(union.splice(0)));
    else if (token !== "[") union.push(this.#term(token));
    else {
      this.#outer.push(this.#bracket);
      this.#bracket = { of: union.pop(), args: [], union: [] };
    }
    return true;
  }

  /** The arguments of `Literal` and the metadata of `Annotated` are values, not types. */
  #ignores(token: string): boolean {
    const { of, args } = this.#bracket;
    const inValues = of?.name === "Literal" || (of?.name === "Annotated" && args.length > 0);
    if (!inValues || (token === "]" && this.#ignoredDepth === 0)) return false;
    if (token === "[") this.#ignoredDepth++;
    if (token === "]") this.#ignoredDepth--;
    return true;
  }

  #close(): boolean {
    const closed = this.#bracket;
    if (this.#outer.length === 0) return false;
    if (closed.union.length > 0) closed.args.push(unionOf(closed.union));
    this.#bracket = this.#outer.pop()!;
    this.#bracket.union.push(applied(this.x, closed));
    return true;
  }

  #term(token: string): Term {
    const { x } = this;
    if (token === "None") return NULL;
    if (token === "Self" && selfClass(x) !== NONE) {
      this.sameEverywhere = false;
      return { value: x.rows.add(Op.Self, selfClass(x)), head: NONE, name: token };
    }
    const names = token.split(".");
    let head = localType(x, names[0]);
    if (head === NONE) head = x.global(names[0]);
    else this.sameEverywhere = false;
    for (let i = 1; i < names.length; i++) head = x.rows.add(Op.Member, head, NONE, names[i]);
    this.mentions = x.rows.either(this.mentions, head);
    return named(x, head, names[names.length - 1]);
  }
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
  return sort ? { ...of, value: x.rows.add(Op.Collection, elementOf(sort, args), NONE, sort) } : of;
}

function elementOf(sort: string, args: Term[]): Row {
  const mixed = sort === "tuple" && args.length > 1;
  return mixed ? NONE : args[sort === "dict" ? 1 : 0]?.value ?? NONE;
}
