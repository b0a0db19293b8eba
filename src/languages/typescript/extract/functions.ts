/** Functions of every spelling. A callback is a function of its own, as it is to ESLint. */
import { Op } from "../../../facts/expressions.ts";
import type { FunctionFact, FunctionKind, ParameterFact, Row } from "../../../facts/facts.ts";
import { NONE, Trait } from "../../../facts/facts.ts";
import { fieldOf, hold } from "../../fields.ts";
import type { Node } from "../../syntax_tree.ts";
import { each, SKIP, type Visitor } from "../../walk.ts";
import { Field, Kind } from "../vocabulary.ts";
import { readAnnotation } from "./annotations.ts";
import { declarePattern } from "./bindings.ts";
import { noteReturn, shapeOf } from "./bodies.ts";
import { documentedTraits } from "./documentation.ts";
import type { Extraction } from "./extraction.ts";
import { hashOf } from "./hash.ts";

const DECLARATIONS = [Kind.function_declaration, Kind.generator_function_declaration];

/** The nodes that are a function with a body. */
export const FUNCTIONS: Kind[] = [
  ...DECLARATIONS,
  Kind.method_definition,
  Kind.arrow_function,
  Kind.function_expression,
  Kind.generator_function,
];

const MEMBER_LISTS = new Set([Kind.class_body, Kind.interface_body]);

const MAX_DEFAULT = 40;

export const functions: Visitor<Extraction> = {
  enter: {
    ...each(FUNCTIONS, openFunction),
    ...each<Extraction>([Kind.abstract_method_signature, Kind.method_signature], (x, node) => {
      // The signatures of an overloaded method add nothing to its implementation.
      if (x.scope.class && (x.tree.is(node, Kind.abstract_method_signature))) readSignature(x, node);
      return SKIP;
    }),
    [Kind.function_signature]: () => SKIP,
  },
  leave: {
    ...each<Extraction>(FUNCTIONS, (x, node) => {
      const fact = x.scope.function!;
      const body = x.tree.child(node, Field.body);
      if (!x.tree.is(body, Kind.statement_block)) noteReturn(x, body);
      fact.shape = shapeOf(x, node, body);
      if (fact.owner !== NONE && body !== NONE) fact.hash = hashOf(x, body);
      x.blocks.pop();
      x.close(node);
    }),
    [Kind.return_statement]: (x, node) => noteReturn(x, x.tree.firstChild(node)),
    [Kind.yield_expression]: (x) => x.note(Trait.Generator),
  },
};

/** A method with no body: abstract, or of an interface. */
export function readSignature(x: Extraction, node: Node): void {
  if (overloadsPrevious(x, node)) return;
  openFunction(x, node);
  x.scope.function!.shape = "stub";
  x.note(Trait.Abstract);
  x.blocks.pop();
  x.close(node);
}

function overloadsPrevious(x: Extraction, signature: Node): boolean {
  const previous = x.functions.at(-1);
  const name = x.tree.child(signature, Field.name);
  return previous?.owner === x.scope.index && previous.name === x.name(name) &&
    previous.kind === methodKind(previous.name, x.modifiers(signature, name));
}

/** The rows of the decorators among a node's children. */
export function decoratorsOf(x: Extraction, node: Node): Row[] {
  return x.tree.children(node).filter((child) => x.tree.is(child, Kind.decorator)).map((child) =>
    x.rowOf(x.tree.firstChild(child))
  );
}

/** The node that declares a function and the node of its name: its own, or those of what it is assigned to. */
function declarationOf({ tree }: Extraction, node: Node): [Node, Node] {
  const parent = tree.parent[node];
  const holds = tree.is(parent, Kind.variable_declarator) || tree.is(parent, Kind.public_field_definition) ||
    tree.is(parent, Kind.pair);
  if (!holds || tree.field[node] !== Field.value) return [node, tree.child(node, Field.name)];
  return [parent, tree.child(parent, tree.is(parent, Kind.pair) ? Field.key : Field.name)];
}

function openFunction(x: Extraction, node: Node): void {
  const { tree, scope: outer } = x;
  const fact = describeFunction(x, node);
  const row = x.openFunction(fact);
  if (DECLARATIONS.includes(tree.kind[node])) outer.bind(fact.name, row);
  else x.setValue(node, row);
  x.blocks.push(undefined);
  bindThis(x, node, fact);
  const lone = tree.child(node, Field.parameter);
  const parameters = lone === NONE ? tree.children(tree.child(node, Field.parameters)) : [lone];
  fact.parameters = parameters.flatMap((parameter) => readParameter(x, parameter));
}

/** What is known of a function before its parameters and body are read. */
function describeFunction(x: Extraction, node: Node): FunctionFact {
  const { tree, scope: outer } = x;
  const [declaration, nameNode] = declarationOf(x, node);
  const isMethod = outer.class !== undefined && MEMBER_LISTS.has(tree.kind[tree.parent[declaration]]);
  const name = nameNode === NONE ? callbackName(x, node) : x.name(nameNode);
  const modifiers = x.modifiers(declaration, nameNode);
  const anchor = nameNode === NONE ? node : nameNode;
  return {
    name,
    prefix: x.prefix,
    line: x.line(anchor),
    column: x.column(anchor),
    endLine: 0,
    codeLines: 0,
    owner: isMethod ? outer.index : NONE,
    parent: outer.function ? outer.index : NONE,
    kind: isMethod ? methodKind(name, modifiers) : "function",
    returnType: readAnnotation(x, tree.child(node, Field.return_type)),
    result: NONE,
    complexity: 1,
    traits: declaredTraits(x, [node, declaration], modifiers) |
      (isDictated(x, node, declaration, nameNode) ? Trait.Override : 0),
    shape: "logic",
    hash: 0,
    decorators: isMethod ? [...decoratorsBefore(x, declaration), ...decoratorsOf(x, declaration)] : [],
    parameters: [],
    knot: null,
  };
}

/** What a member's keywords say of who may use it, and how. */
export function accessTraits(modifiers: string): number {
  return (/\b(?:private|protected)\b/.test(modifiers) ? Trait.Private : 0) |
    (/\bpublic\b/.test(modifiers) ? Trait.Public : 0) | (/\breadonly\b/.test(modifiers) ? Trait.Readonly : 0);
}

function declaredTraits(x: Extraction, [node, declaration]: [Node, Node], modifiers: string): number {
  return (/\boverride\b/.test(modifiers) ? Trait.Override : 0) |
    accessTraits(modifiers) | (x.scope.class ? documentedTraits(x, declaration) : 0) |
    (/\basync\b/.test(modifiers) || x.code.startsWith("async", x.tree.start[node]) ? Trait.Async : 0);
}

/** A callback's signature is its caller's choice, as is that of a function in an object or of a declared type. */
function isDictated({ tree }: Extraction, node: Node, declaration: Node, nameNode: Node): boolean {
  return nameNode === NONE || tree.is(tree.parent[declaration], Kind.object) ||
    (declaration !== node && tree.child(declaration, Field.type) !== NONE);
}

/** Says what `this` is in the function that has just opened. An arrow function keeps the one around it. */
function bindThis({ tree, rows, scope }: Extraction, node: Node, { kind, owner }: FunctionFact): void {
  const outer = scope.outer!;
  if (outer.class) {
    scope.bind("this", rows.add(kind === "static" ? Op.OwnClass : Op.Self, outer.index, NONE, "this"));
  }
  if (owner === NONE && !tree.is(node, Kind.arrow_function)) {
    scope.bind("this", rows.add(Op.Parameter, NONE, NONE, "this"));
    scope.ownerScope = undefined;
  }
}

function decoratorsBefore(x: Extraction, member: Node): Row[] {
  const rows: Row[] = [];
  for (let at = member - 1; at > x.tree.parent[member]; at--) {
    while (x.tree.parent[at] !== x.tree.parent[member]) at = x.tree.parent[at];
    if (!x.tree.is(at, Kind.decorator)) break;
    rows.unshift(x.rowOf(x.tree.firstChild(at)));
  }
  return rows;
}

/** `callback`, or at the top of a module `save callback` after the variable whose value it is part of. */
function callbackName(x: Extraction, node: Node): string {
  const { tree } = x;
  if (tree.is(tree.parent[node], Kind.export_statement)) return "default";
  if (tree.is(tree.parent[node], Kind.assignment_expression)) {
    return x.text(tree.parent[node] + 1).replace(/^[^]*\./, "").slice(0, 60);
  }
  for (let [above, steps] = [node, 0]; !x.scope.inFunction && above > 0 && steps < 6; steps++) {
    above = tree.parent[above];
    if (tree.is(above, Kind.variable_declarator) && tree.is(above + 1, Kind.identifier)) {
      return `${x.text(above + 1)} callback`;
    }
  }
  return "callback";
}

function methodKind(name: string, modifiers: string): FunctionKind {
  if (/\bget\s/.test(modifiers)) return "getter";
  if (/\bset\s/.test(modifiers)) return "setter";
  return /\bstatic\b/.test(modifiers) ? "static" : name === "constructor" ? "constructor" : "method";
}

function readParameter(x: Extraction, node: Node): ParameterFact[] {
  const { tree, scope } = x;
  let pattern = tree.is(node, Kind.identifier) ? node : tree.child(node, Field.pattern);
  if (pattern === NONE || tree.is(pattern, Kind.this)) return [];
  const kind = tree.is(pattern, Kind.rest_pattern) ? "rest" : "positional";
  if (kind === "rest") pattern = tree.firstChild(pattern);
  const type = readAnnotation(x, tree.child(node, Field.type));
  const isNamed = tree.is(pattern, Kind.identifier);
  const name = isNamed ? x.text(pattern) : "{…}";
  const row = x.rows.add(Op.Parameter, NONE, type, name);
  if (isNamed) scope.bind(name, row);
  else declarePattern(x, pattern, row);

  if (scope.function!.kind === "constructor") {
    readParameterProperty(x, pattern, x.modifiers(node, pattern), row);
  }
  return [{ name, kind, type, fallback: fallbackOf(x, node) }];
}

/** A constructor's parameter with a modifier is a field too. */
function readParameterProperty(x: Extraction, name: Node, modifiers: string, value: Row): void {
  if (!/\b(?:public|private|protected|readonly)\b/.test(modifiers)) return;
  const field = fieldOf(x.scope.outer!, x.rows.name(value), [x.line(name), x.column(name)], "constructor");
  field.setOnInstance = true;
  field.traits = accessTraits(modifiers);
  hold(x, field, { value, type: x.rows.other(value) });
}

function fallbackOf(x: Extraction, parameter: Node): string {
  const written = x.text(x.tree.child(parameter, Field.value)).slice(0, MAX_DEFAULT);
  return written || (x.tree.is(parameter, Kind.optional_parameter) ? "undefined" : "");
}
