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
    else if (!COMPARISON.test(operator) && !isBooleanOperand(x, node)) return false;
  }
  return true;
}

/** A boolean literal, a negation, or a call of a well-known predicate. */
function isBooleanOperand({ tree, code }: Extraction, node: Node): boolean {
  if (tree.is(node, Kind.call_expression)) {
    const calleeEnd = tree.end[node + 1];
    return BOOLEAN_CALL.test(code.slice(Math.max(tree.start[node], calleeEnd - 12), calleeEnd));
  }
  if (tree.is(node, Kind.unary_expression)) return code[tree.start[node]] === "!";
  return tree.is(node, Kind.true) || tree.is(node, Kind.false);
}

/** What a function's body amounts to. Call it while the function's scope is open. */
export function shapeOf(x: Extraction, node: Node, body: Node): BodyShape {
  if (!x.tree.is(body, Kind.statement_block)) return shapeOfResult(x, body);
  const statements = x.tree.children(body);
  if (statements.length === 0) return declaresFields(x) ? "copies-parameters" : "stub";
  if (statements.every((statement) => copiesParameter(x, statement))) {
    const isSetter = statements.length === 1 && x.scope.function!.kind !== "constructor";
    return isSetter ? "writes-field" : "copies-parameters";
  }
  return statements.length === 1 ? shapeOfStatement(x, node, statements[0]) : "logic";
}

/** The shape of the function at `node`, whose body is one statement. */
function shapeOfStatement(x: Extraction, node: Node, statement: Node): BodyShape {
  const { tree } = x;
  if (tree.is(statement, Kind.throw_statement)) {
    return NOT_IMPLEMENTED.test(x.text(statement)) ? "unimplemented" : "raises";
  }
  const returns = tree.is(statement, Kind.return_statement);
  if (!returns && !tree.is(statement, Kind.expression_statement)) return "logic";
  const value = tree.firstChild(statement);
  // An arrow function that forwards still binds `this`.
  if (tree.is(node, Kind.method_definition) && forwardsToParent(x, value)) return "forwards";
  return returns ? shapeOfResult(x, value) : "logic";
}

/** The shape of a function that only returns `value`. */
function shapeOfResult(x: Extraction, value: Node): BodyShape {
  const isConstant = value === NONE ||
    (x.literalKind(value) !== undefined && x.tree.firstChild(value) === NONE);
  return isConstant ? "constant" : isOwnField(x, value) ? "reads-field" : "logic";
}

/** Whether an expression passes the parameters of the method in hand to the method that it overrides. */
function forwardsToParent(x: Extraction, value: Node): boolean {
  const { tree } = x;
  const { kind, name, parameters, traits } = x.scope.function!;
  const call = tree.is(value, Kind.await_expression) ? value + 1 : value;
  if (!tree.is(call, Kind.call_expression) || declaresFields(x)) return false;
  // A constructor that changes who may call it does something.
  if (kind === "constructor" && traits & Trait.Private) return false;
  if (x.text(call + 1) !== (kind === "constructor" ? "super" : `super.${name}`)) return false;
  const passed = tree.children(tree.child(call, Field.arguments)).map((argument) => x.text(argument)).join();
  return passed === parameters.map(({ name, kind }) => kind === "rest" ? `...${name}` : name).join();
}

/** Whether the function in hand is a constructor that is the first to mention some field. */
function declaresFields({ scope }: Extraction): boolean {
  return scope.function!.kind === "constructor" &&
    scope.outer!.class!.fields.some(({ origin }) => origin === "constructor");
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
