/** Reads what stands above a function's body: decorators and parameters. */
import { Use } from "../../../facts/expressions.ts";
import type { FunctionKind, ParameterFact, ParameterKind, Row } from "../../../facts/facts.ts";
import { NONE, Trait } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import { Field, Kind } from "../vocabulary.ts";
import { readAnnotation } from "./annotations.ts";
import type { Extraction } from "./extraction.ts";

const MAX_DEFAULT = 40;
const CONSTRUCTORS = new Set(["__init__", "__post_init__", "__attrs_post_init__"]);
const IMPLICIT_CLASS_METHODS = new Set(["__new__", "__init_subclass__", "__class_getitem__"]);

/** A definition's decorators: their rows, and the last part of each one's name. */
export function readDecorators(x: Extraction, definition: Node): { rows: Row[]; names: string[] } {
  const { tree } = x;
  const [rows, names]: [Row[], string[]] = [[], []];
  const parent = tree.parent[definition];
  if (!tree.is(parent, Kind.decorated_definition)) return { rows, names };
  for (let decorator = parent + 1; decorator < definition; decorator = tree.after[decorator]) {
    const expression = tree.firstChild(decorator);
    const called = tree.is(expression, Kind.call) ? expression + 1 : expression;
    const row = x.rowOf(expression);
    x.rows.mark(row, Use.Wraps);
    rows.push(row);
    names.push(x.text(tree.is(called, Kind.attribute) ? tree.after[called] - 1 : called));
  }
  return { rows, names };
}

/** How a function in a class body is bound. */
export function methodKind(name: string, decorators: string[]): FunctionKind {
  for (const decorator of decorators) {
    if (decorator === "setter" || decorator === "deleter") return "setter";
    if (/property$|^(?:getter|reify|declared_attr|memoized_attribute|lazy_?attr\w*)$/i.test(decorator)) {
      return "getter";
    }
    if (decorator.endsWith("staticmethod")) return "static";
    if (decorator.endsWith("classmethod")) return "class";
  }
  return CONSTRUCTORS.has(name) ? "constructor" : IMPLICIT_CLASS_METHODS.has(name) ? "class" : "method";
}

/** The traits that decorators declare. */
export function declaredTraits(decorators: string[]): number {
  let traits = 0;
  for (const decorator of decorators) {
    if (/^abstract(?:\w*method|property)$/.test(decorator)) traits |= Trait.Abstract;
    if (decorator === "overload") traits |= Trait.Overload;
    if (decorator === "override") traits |= Trait.Override;
  }
  return traits;
}

/** Every parameter of a function, the one for `self` included. */
export function readParameters(x: Extraction, definition: Node): ParameterFact[] {
  const { tree } = x;
  const parameters: ParameterFact[] = [];
  let plain: ParameterKind = "either";
  for (const node of tree.children(tree.child(definition, Field.parameters))) {
    if (tree.kind[node] === Kind.keyword_separator) plain = "keyword";
    else if (tree.kind[node] === Kind.positional_separator) parameters.forEach((p) => p.kind = "positional");
    else {
      const pattern = tree.kind[node] === Kind.typed_parameter ? node + 1 : node;
      const kind = tree.kind[pattern] === Kind.list_splat_pattern
        ? "rest"
        : tree.kind[pattern] === Kind.dictionary_splat_pattern
        ? "keywords"
        : plain;
      if (kind === "rest") plain = "keyword";
      const name = tree.kind[pattern] === Kind.identifier ? pattern : tree.firstChild(pattern);
      if (name === NONE) continue;
      parameters.push({
        name: x.text(name),
        kind,
        type: readAnnotation(x, tree.child(node, Field.type)),
        fallback: x.text(tree.child(node, Field.value)).slice(0, MAX_DEFAULT),
      });
    }
  }
  return parameters;
}
