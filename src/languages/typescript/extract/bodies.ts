/** Recognises the few forms of function body that rules ask about. */
import { Op, Use } from "../../../facts/expressions.ts";
import { type BodyShape, NONE, Trait } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import { Field, Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";

const COMPARISON = /^(?:[=!]==?|[<>]=?|instanceof|in)$/;
const BOOLEAN_CALL = /(?:^Boolean|\.(?:includes|has|some|every|test|startsWith|endsWith|isArray))$/;
const NOT_IMPLEMENTED = /not[ _]?(?:yet )?(?:implemented|supported)|unimplemented|unsupported ?operation/i;

/** Notes that the function in hand returns an expression, or nothing. */
export function noteReturn(x: Extraction, value: Node): void {
  const { rows, scope: { function: fact } } = x;
  if (!fact) return;
  const row = x.literalKind(value) === undefined ? x.rowOf(value) : NONE;
  rows.mark(rows.op(row) === Op.Variable ? rows.base(row) : row, Use.Returned);
  fact.traits |= isBoolean(x, value) ? Trait.ReturnsBoolean : Trait.ReturnsOther;
  if (rows.op(row) === Op.Self) fact.traits |= Trait.SharesSelf;
  if (fact.returnType === NONE) fact.result = rows.either(fact.result, row);
}

function isBoolean(x: Extraction, expression: Node): boolean {
  const { tree } = x;
  for (const pending = [expression]; pending.length > 0;) {
    const node = x.unwrapped(pending.pop()!);
    const operator = tree.is(node, Kind.binary_expression)
      ? x.between(node + 1, tree.nextSibling(node + 1))
      : "";
    if (operator === "&&" || operator === "||") pending.push(...tree.children(node));
    else if (tree.is(node, Kind.call_expression)) {
      if (
        !BOOLEAN_CALL.test(
          x.code.slice(Math.max(tree.start[node], tree.end[node + 1] - 12), tree.end[node + 1]),
        )
      ) return false;
    } else {
      const isNegation = tree.is(node, Kind.unary_expression) && x.code[tree.start[node]] === "!";
      if (
        !isNegation && !COMPARISON.test(operator) && !tree.is(node, Kind.true) && !tree.is(node, Kind.false)
      ) return false;
    }
  }
  return true;
}

/** What a function's body amounts to. Call it while the function's scope is open. */
export function shapeOf(x: Extraction, node: Node, body: Node): BodyShape {
  const { tree } = x;
  const { kind, parameters } = x.scope.function!;
  const statements = tree.is(body, Kind.statement_block) ? tree.children(body) : [body];
  const declaresFields = kind === "constructor" &&
    x.scope.outer!.class!.fields.some(({ origin }) => origin === "constructor");
  if (statements.length === 0 && !declaresFields) return "stub";
  if (statements.every((statement) => copiesParameter(x, statement))) {
    return statements.length === 1 && kind !== "constructor" ? "writes-field" : "copies-parameters";
  }
  if (statements.length > 1) return "logic";
  const [only] = statements;
  if (tree.is(only, Kind.throw_statement)) {
    return NOT_IMPLEMENTED.test(x.text(only)) ? "unimplemented" : "raises";
  }
  const returns = only === body || tree.is(only, Kind.return_statement);
  let value = only === body ? only : tree.firstChild(only);
  if (
    returns && (value === NONE || (x.literalKind(value) !== undefined && tree.firstChild(value) === NONE))
  ) return "constant";
  if (returns && isOwnField(x, value)) return "reads-field";
  if (tree.is(value, Kind.await_expression)) value++;
  // A constructor that changes who may call it does something, and an arrow binds `this`.
  if (!tree.is(value, Kind.call_expression) || declaresFields || !tree.is(node, Kind.method_definition)) {
    return "logic";
  }
  if (kind === "constructor" && x.scope.function!.traits & Trait.Private) return "logic";
  const passed = tree.children(tree.child(value, Field.arguments)).map((argument) => x.text(argument)).join();
  const callee = kind === "constructor" ? "super" : `super.${x.scope.function!.name}`;
  const forwards = x.text(value + 1) === callee &&
    passed === parameters.map(({ name, kind }) => kind === "rest" ? `...${name}` : name).join();
  return forwards && (returns || tree.is(only, Kind.expression_statement)) ? "forwards" : "logic";
}

function isOwnField(x: Extraction, node: Node): boolean {
  const row = x.knownValue(node);
  return x.rows.op(row) === Op.Member && x.rows.op(x.rows.base(row)) === Op.Self;
}

function copiesParameter(x: Extraction, statement: Node): boolean {
  const assignment = x.tree.firstChild(statement);
  return x.tree.is(assignment, Kind.assignment_expression) && isOwnField(x, assignment + 1) &&
    x.rows.op(x.knownValue(assignment)) === Op.Parameter;
}
