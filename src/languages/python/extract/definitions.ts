import { Op, Use } from "../../../facts/expressions.ts";
import type { ClassFact, FunctionFact, FunctionKind, ParameterFact } from "../../../facts/facts.ts";
import { NONE, Trait } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import type { Visitor } from "../../walk.ts";
import { Field, Kind } from "../vocabulary.ts";
import { readAnnotation } from "./annotations.ts";
import { isBoolean, isDocstring, isPlaceholder, rejectsOtherTypes, shapeOf } from "./bodies.ts";
import { isSelf } from "./expressions.ts";
import type { Extraction } from "./extraction.ts";
import { hashOf } from "./hash.ts";
import { declaredTraits, methodKind, readDecorators, readParameters } from "./signatures.ts";

/** Classes and functions. Each opens at its body, since all that stands above it belongs to the outer scope. */
export const definitions: Visitor<Extraction> = {
  enter: {
    [Kind.block]: (x, body) => {
      const definition = x.tree.parent[body];
      if (x.tree.is(definition, Kind.function_definition)) openFunction(x, definition, body);
      else if (x.tree.is(definition, Kind.class_definition)) openClass(x, definition, body);
    },
    [Kind.expression_statement]: (x, statement) => {
      if (isDocstring(x, statement)) excludeDocstring(x, statement);
      else if (x.tree.is(statement + 1, Kind.call) || x.tree.is(statement + 1, Kind.await)) {
        x.note(Trait.HasEffects);
      }
    },
  },
  leave: {
    [Kind.block]: (x, body) => {
      const definition = x.tree.parent[body];
      if (x.tree.is(definition, Kind.function_definition)) closeFunction(x, body);
      else if (x.tree.is(definition, Kind.class_definition)) x.close(body);
    },
    [Kind.return_statement]: readReturn,
    [Kind.yield]: (x, node) => {
      x.note(Trait.Generator);
      x.rows.mark(x.knownValue(x.tree.firstChild(node)), Use.Returned);
    },
  },
};

function excludeDocstring(x: Extraction, statement: Node): void {
  const { tree, lines } = x;
  const [first, last] = [x.line(statement), lines.lineAt(tree.end[statement] - 1)];
  const lineStart = tree.start[statement] - x.column(statement) + 1;
  const standsAlone = x.source.slice(lineStart, tree.start[statement]).trim() === "";
  lines.exclude(standsAlone ? first : first + 1, last);
}

function openClass(x: Extraction, definition: Node, body: Node): void {
  const { tree, scope: outer } = x;
  const name = x.text(tree.child(definition, Field.name));
  const header = tree.children(tree.child(definition, Field.superclasses));
  const isKeyword = (node: Node) =>
    tree.is(node, Kind.keyword_argument) || tree.is(node, Kind.dictionary_splat);
  const metaclass = header.find((node) => isKeyword(node) && x.text(node + 1) === "metaclass") ?? NONE;
  const fact: ClassFact = {
    name,
    prefix: x.prefix,
    line: x.line(definition),
    column: x.column(definition),
    endLine: 0,
    codeLines: 0,
    owner: outer.class ? outer.index : NONE,
    local: outer.inFunction,
    form: "class",
    hasCompanion: false,
    bases: header.filter((node) => !isKeyword(node)).map((node) => x.rowOf(node)),
    parameterized: header.some((node) => isKeyword(node) || tree.is(node, Kind.subscript)),
    metaclass: x.rowOf(tree.child(metaclass, Field.value)),
    decorators: readDecorators(x, definition).rows,
    fields: [],
    documented: isDocstring(x, tree.firstChild(body)),
    statements: tree.children(body).filter((node) => !isPlaceholder(x, node)).length,
  };
  outer.bind(name, x.openClass(fact));
}

function openFunction(x: Extraction, definition: Node, body: Node): void {
  const { tree, scope: outer } = x;
  const name = x.text(tree.child(definition, Field.name));
  const decorators = readDecorators(x, definition);
  const kind = outer.class ? methodKind(name, decorators.names) : "function";
  const parameters = readParameters(x, definition);
  const receiver = takesReceiver(kind, parameters) ? parameters.shift() : undefined;
  const fact: FunctionFact = {
    name,
    prefix: x.prefix,
    line: x.line(definition),
    column: x.column(definition),
    endLine: 0,
    codeLines: 0,
    owner: outer.class ? outer.index : NONE,
    parent: outer.function ? outer.index : NONE,
    kind,
    parameters,
    returnType: readAnnotation(x, tree.child(definition, Field.return_type)),
    result: NONE,
    decorators: decorators.rows,
    complexity: 1,
    knot: null,
    traits: declaredTraits(decorators.names) |
      (x.source.startsWith("async", tree.start[definition]) ? Trait.Async : 0) |
      (isDocstring(x, tree.firstChild(body)) ? Trait.Documented : 0),
    shape: "logic",
    hash: 0,
  };
  outer.bind(name, x.openFunction(fact));
  if (receiver) bindReceiver(x, receiver.name, fact);
  bindParameters(x, parameters);
}

function takesReceiver(kind: FunctionKind, [first]: ParameterFact[]): boolean {
  return kind !== "function" && kind !== "static" &&
    (first?.kind === "either" || first?.kind === "positional");
}

function bindReceiver({ scope, rows }: Extraction, name: string, { kind, owner }: FunctionFact): void {
  scope.bind(name, rows.add(kind === "class" || name === "cls" ? Op.OwnClass : Op.Self, owner, NONE, name));
}

function bindParameters({ scope, rows }: Extraction, parameters: ParameterFact[]): void {
  for (const { name, kind, type } of parameters) {
    const collects = kind === "rest" || kind === "keywords";
    const declared = collects
      ? rows.add(Op.Collection, type, NONE, kind === "rest" ? "tuple" : "dict")
      : type;
    scope.bind(name, rows.add(Op.Parameter, NONE, declared, name));
  }
}

function closeFunction(x: Extraction, body: Node): void {
  const fact = x.scope.function!;
  const statements = x.tree.children(body).filter((node) => !isPlaceholder(x, node));
  fact.shape = shapeOf(x, fact, statements);
  if (fact.owner !== NONE && statements.length > 0) fact.hash = hashOf(x, statements[0], x.tree.after[body]);
  if (fact.name === "__eq__" && rejectsOtherTypes(x, fact, statements)) {
    fact.traits |= Trait.RejectsOtherTypes;
  }
  x.close(body);
}

function readReturn(x: Extraction, statement: Node): void {
  const fact = x.scope.function;
  if (!fact) return;
  const value = x.tree.firstChild(statement);
  const row = x.tree.is(value, Kind.identifier) ? x.rowOf(value) : x.knownValue(value);
  x.rows.mark(x.rows.op(row) === Op.Variable ? x.rows.base(row) : row, Use.Returned);
  fact.traits |= isBoolean(x, value) ? Trait.ReturnsBoolean : Trait.ReturnsOther;
  if (isSelf(x, value)) fact.traits |= Trait.SharesSelf;
  if (fact.returnType === NONE) fact.result = x.rows.either(fact.result, row);
}
