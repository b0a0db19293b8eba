/** Recognises the few forms of function body that rules ask about. */
import { Op } from "../../../facts/expressions.ts";
import { type BodyShape, type FunctionFact, NONE, Trait } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import { Field, Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";
import { isPlainString, literalKind } from "./literals.ts";

const BOOLEAN_BUILTINS = new Set(["bool", "isinstance", "issubclass", "hasattr", "callable", "any", "all"]);
const BOOLEAN_METHODS = /^(?:startswith|endswith|is(?:digit|alpha|alnum|upper|lower|space|subset|superset))$/;

/** Whether a statement is a string and nothing else. */
export function isDocstring(x: Extraction, statement: Node): boolean {
  const { tree } = x;
  return tree.is(statement, Kind.expression_statement) &&
    tree.after[statement + 1] === tree.after[statement] &&
    (isPlainString(x, statement + 1) || tree.is(statement + 1, Kind.concatenated_string));
}

/** Whether a statement does nothing: a docstring, `pass` or `...`. */
export function isPlaceholder(x: Extraction, statement: Node): boolean {
  return x.tree.is(statement, Kind.pass_statement) || isDocstring(x, statement) ||
    (x.tree.is(statement, Kind.expression_statement) && x.tree.is(statement + 1, Kind.ellipsis));
}

/** What a function's statements amount to. Call it while the function's scope is open. */
export function shapeOf(x: Extraction, fact: FunctionFact, statements: Node[]): BodyShape {
  const { tree } = x;
  if (statements.length === 0) return "stub";
  if (statements.every((statement) => copiesParameter(x, statement))) {
    return statements.length === 1 && fact.kind !== "constructor" ? "writes-field" : "copies-parameters";
  }
  if (onlyRaises(x, statements)) {
    const raised = x.text(tree.firstChild(statements[statements.length - 1]));
    return /^NotImplemented(?:Error)?\b/.test(raised) ? "unimplemented" : "raises";
  }
  return statements.length > 1 ? "logic" : shapeOfOne(x, fact, statements[0]);
}

/** `message = "..."` may come before the `raise`. */
function onlyRaises(x: Extraction, statements: Node[]): boolean {
  const { tree } = x;
  if (statements.length > 2 || !tree.is(statements[statements.length - 1], Kind.raise_statement)) {
    return false;
  }
  return statements.length === 1 || (tree.is(statements[0] + 1, Kind.assignment) &&
    literalKind(x, tree.child(statements[0] + 1, Field.right)) !== undefined);
}

function shapeOfOne(x: Extraction, fact: FunctionFact, statement: Node): BodyShape {
  const { tree } = x;
  const value = tree.firstChild(statement);
  if (tree.is(statement, Kind.return_statement)) {
    if (value === NONE || isConstant(x, value)) return "constant";
    if (isOwnField(x, value)) return "reads-field";
  } else if (!tree.is(statement, Kind.expression_statement)) return "logic";
  const awaits = tree.is(value, Kind.await);
  // An asynchronous method that does not await its parent, or the reverse, changes what callers get.
  if (awaits !== ((fact.traits & Trait.Async) !== 0)) return "logic";
  return forwards(x, fact, awaits ? value + 1 : value) ? "forwards" : "logic";
}

function isConstant(x: Extraction, node: Node): boolean {
  const isLeaf = x.tree.firstChild(node) === NONE;
  return x.tree.is(node, Kind.identifier) ? x.text(node) === "NotImplemented" : isLeaf;
}

function isOwnField(x: Extraction, node: Node): boolean {
  const row = x.knownValue(node);
  return x.rows.op(row) === Op.Member && x.rows.op(x.rows.base(row)) === Op.Self;
}

function copiesParameter(x: Extraction, statement: Node): boolean {
  const assignment = x.tree.firstChild(statement);
  return x.tree.is(assignment, Kind.assignment) && isOwnField(x, assignment + 1) &&
    x.rows.op(x.knownValue(assignment)) === Op.Parameter;
}

/** Whether a node is `super().name(...)` with the function's own name and exactly its parameters. */
function forwards(x: Extraction, { name, parameters }: FunctionFact, call: Node): boolean {
  const { tree, rows } = x;
  if (!tree.is(call, Kind.call)) return false;
  const callee = x.knownValue(call + 1);
  if (
    rows.op(callee) !== Op.Member || rows.name(callee) !== name || rows.op(rows.base(callee)) !== Op.Super
  ) {
    return false;
  }
  // `super(Other, self)` skips part of the ancestry.
  const start = tree.firstChild(tree.child(call + 2, Field.arguments));
  const { ownerScope } = x.scope;
  if (start !== NONE && x.text(start) !== ownerScope?.class?.name) return false;
  const passed = tree.children(tree.child(call, Field.arguments)).map((node) =>
    x.text(node).replace(/\s/g, "")
  );
  return passed.length === parameters.length && parameters.every(({ name, kind }, i) => {
    if (kind === "rest" || kind === "keywords") return passed.includes((kind === "rest" ? "*" : "**") + name);
    return (kind !== "keyword" && passed[i] === name) || passed.includes(`${name}=${name}`);
  });
}

/** Whether an expression can only be true or false. */
export function isBoolean(x: Extraction, expression: Node): boolean {
  const { tree } = x;
  const pending = [expression];
  while (pending.length > 0) {
    const node = x.unwrapped(pending.pop()!);
    if (tree.is(node, Kind.boolean_operator)) pending.push(...tree.children(node));
    else if (tree.is(node, Kind.call)) {
      const isMethod = tree.is(node + 1, Kind.attribute);
      const name = x.text(isMethod ? tree.after[node + 1] - 1 : node + 1);
      if (isMethod ? !BOOLEAN_METHODS.test(name) : !BOOLEAN_BUILTINS.has(name)) return false;
    } else if (
      ![Kind.true, Kind.false, Kind.not_operator, Kind.comparison_operator].some((k) => tree.is(node, k))
    ) {
      return false;
    }
  }
  return true;
}

/** Whether an equality method answers `False`, and never `NotImplemented`, to an operand of the wrong type. */
export function rejectsOtherTypes(x: Extraction, fact: FunctionFact, statements: Node[]): boolean {
  const { tree } = x;
  const other = fact.parameters[0]?.name;
  if (!other || statements.some((statement) => x.text(statement).includes("NotImplemented"))) return false;
  const checksType = (node: Node) => {
    const text = x.text(node).replace(/\s/g, "");
    return [`isinstance(${other},`, `type(${other})`, `${other}.__class__`].some((check) =>
      text.includes(check)
    );
  };
  const returnsFalse = (statement: Node) =>
    tree.is(statement, Kind.return_statement) && tree.is(tree.firstChild(statement), Kind.false);
  const endsFalse = (block: Node) => returnsFalse(tree.children(block).at(-1) ?? NONE);
  const answersByType = (value: Node) => {
    if (!tree.is(value, Kind.conditional_expression)) {
      return tree.is(value, Kind.boolean_operator) && checksType(value + 1) && !/\bor\b/.test(x.text(value));
    }
    const [yes, condition, no] = tree.children(value);
    return checksType(condition) && (tree.is(yes, Kind.false) || tree.is(no, Kind.false));
  };
  return statements.some((statement) => {
    const first = x.unwrapped(tree.firstChild(statement));
    if (tree.is(statement, Kind.return_statement)) return answersByType(first);
    if (!tree.is(statement, Kind.if_statement) || !checksType(first)) return false;
    if (/^not\b|!=|\bis not\b/.test(x.text(first))) {
      return endsFalse(tree.child(statement, Field.consequence));
    }
    const otherwise = tree.children(statement).find((node) => tree.is(node, Kind.else_clause));
    return otherwise ? endsFalse(tree.child(otherwise, Field.body)) : returnsFalse(statements.at(-1)!);
  });
}
