import { Op, Use } from "../../../facts/expressions.ts";
import { NONE, type Row, Trait } from "../../../facts/facts.ts";
import { storeField } from "../../fields.ts";
import type { Node } from "../../syntax_tree.ts";
import { each, type Visitor } from "../../walk.ts";
import { Field, Kind } from "../vocabulary.ts";
import { readAnnotation } from "./annotations.ts";
import type { Extraction } from "./extraction.ts";
import { declareField, isDerived, type Stored } from "./fields.ts";
import { isPlainString, literalText } from "./literals.ts";

const COMPREHENSIONS = [
  Kind.list_comprehension,
  Kind.set_comprehension,
  Kind.dictionary_comprehension,
  Kind.generator_expression,
];

const PATTERNS = new Set([
  Kind.pattern_list,
  Kind.tuple_pattern,
  Kind.list_pattern,
  Kind.list_splat_pattern,
  Kind.expression_list,
  Kind.tuple,
  Kind.list,
  Kind.list_splat,
  Kind.parenthesized_expression,
  Kind.as_pattern_target,
]);

const DISPLAYS = new Map([
  [Kind.list, "list"],
  [Kind.list_comprehension, "list"],
  [Kind.set, "set"],
  [Kind.set_comprehension, "set"],
  [Kind.tuple, "tuple"],
  [Kind.expression_list, "tuple"],
  [Kind.dictionary, "dict"],
  [Kind.dictionary_comprehension, "dict"],
]);

const NOTHING: Stored = { value: NONE, type: NONE, source: NONE };

/** Follows what each name holds, statement by statement, and joins the outcomes of branches. */
export const bindings: Visitor<Extraction> = {
  enter: {
    [Kind.block]: (x, block) => {
      if (!isBranch(x, block)) return;
      x.scope.openBranch();
      const loop = x.tree.parent[block];
      if (x.tree.kind[loop] === Kind.for_statement) {
        assign(x, loop + 1, { ...NOTHING, value: elementOf(x, loop) });
      }
    },
    // A comprehension's body comes before the clauses that bind its names, so they are bound ahead of it.
    ...each<Extraction>(COMPREHENSIONS, (x, node) => {
      x.scope.openBranch();
      for (const clause of x.tree.children(node)) {
        if (x.tree.kind[clause] !== Kind.for_in_clause) continue;
        for (const name of targetsIn(x, clause + 1)) x.setValue(name, bindUnknown(x, name, Op.Variable));
      }
    }),
    [Kind.lambda]: (x, node) => {
      x.scope.openBranch();
      for (let name of x.tree.children(x.tree.child(node, Field.parameters))) {
        if (x.tree.kind[name] !== Kind.identifier) name = x.tree.firstChild(name);
        bindUnknown(x, name, Op.Parameter);
      }
    },
    ...each<Extraction>([Kind.global_statement, Kind.nonlocal_statement], (x) => x.note(Trait.HasEffects)),
  },
  leave: {
    [Kind.block]: (x, block) => {
      if (isBranch(x, block)) x.scope.closeBranch((before, now, name) => merged(x, [before, now], name));
    },
    ...each<Extraction>([...COMPREHENSIONS, Kind.lambda], (x) => x.scope.closeBranch((before) => before)),
    [Kind.for_in_clause]: (x, clause) => {
      const variable = x.tree.is(clause + 1, Kind.identifier) ? x.knownValue(clause + 1) : NONE;
      if (variable !== NONE) x.rows.setBase(variable, elementOf(x, clause));
    },
    [Kind.assignment]: (x, node) => {
      const source = x.tree.child(node, Field.right);
      const value = storedValue(x, source);
      assign(x, node + 1, { value, type: readAnnotation(x, x.tree.child(node, Field.type)), source });
      x.setValue(node, value);
    },
    [Kind.augmented_assignment]: (x, node) => {
      if (x.tree.kind[node + 1] === Kind.identifier) return readExports(x, node + 1, { extend: true });
      changeInPlace(x, x.knownValue(node + 1));
    },
    [Kind.named_expression]: (x, node) => {
      const source = x.tree.child(node, Field.value);
      assign(x, node + 1, { value: storedValue(x, source), type: NONE, source });
      x.setValue(node, x.rowOf(node + 1));
    },
    [Kind.type_alias_statement]: (x, node) => {
      const name = /^[\p{L}\p{N}_]+/u.exec(x.text(node + 1));
      if (name) x.scope.bind(name[0], readAnnotation(x, x.tree.nextSibling(node + 1)));
    },
    [Kind.delete_statement]: (x, node) => {
      for (const target of targetsIn(x, x.tree.firstChild(node))) changeInPlace(x, x.knownValue(target));
    },
    [Kind.as_pattern]: readAlias,
    [Kind.with_item]: (x, node) => x.rows.mark(x.knownValue(x.tree.firstChild(node)), Use.Wraps),
  },
};

function isBranch({ tree }: Extraction, block: Node): boolean {
  const parent = tree.kind[tree.parent[block]];
  return parent !== Kind.function_definition && parent !== Kind.class_definition &&
    parent !== Kind.with_statement;
}

function merged(x: Extraction, [before, now]: [Row, Row], name: string): Row {
  if (before === NONE) return now;
  return x.rows.add(Op.Variable, x.rows.either(before, now), declaredType(x, now), name);
}

function declaredType({ rows }: Extraction, row: Row): Row {
  return rows.op(row) === Op.Variable || rows.op(row) === Op.Parameter ? rows.other(row) : NONE;
}

function bindUnknown(x: Extraction, node: Node, op: Op): Row {
  if (!x.tree.is(node, Kind.identifier)) return x.knownValue(node);
  const row = x.rows.add(op, NONE, NONE, x.text(node));
  x.scope.bind(x.text(node), row);
  return row;
}

function elementOf(x: Extraction, loop: Node): Row {
  const iterated = x.rowOf(x.tree.child(loop, Field.right));
  return iterated === NONE ? NONE : x.rows.add(Op.Element, iterated);
}

/** The row of an assigned expression. Displays get one only here, as nothing else needs their type. */
function storedValue(x: Extraction, node: Node): Row {
  const sort = node === NONE ? undefined : DISPLAYS.get(x.tree.kind[node]);
  return sort ? x.rows.add(Op.Collection, NONE, NONE, sort) : x.rowOf(node);
}

/** The names, attributes and subscripts that a target consists of. */
function targetsIn({ tree }: Extraction, target: Node): Node[] {
  const found: Node[] = [];
  if (target === NONE) return found;
  for (let node = target; node < tree.after[target];) {
    const isGroup = PATTERNS.has(tree.kind[node]);
    if (!isGroup) found.push(node);
    node = isGroup ? node + 1 : tree.after[node];
  }
  return found;
}

function assign(x: Extraction, target: Node, stored: Stored): void {
  if (!PATTERNS.has(x.tree.kind[target])) return assignOne(x, target, stored);
  // `a, b = c, d` pairs off; every value is read before any name changes.
  const [targets, sources] = [targetsIn(x, target), x.tree.children(stored.source)];
  const paired = x.tree.is(stored.source, Kind.expression_list) && sources.length === targets.length;
  const parts = targets.map((_, i) =>
    paired ? { value: storedValue(x, sources[i]), type: NONE, source: sources[i] } : NOTHING
  );
  targets.forEach((part, i) => assignOne(x, part, parts[i]));
}

function assignOne(x: Extraction, target: Node, stored: Stored): void {
  if (x.tree.kind[target] === Kind.identifier) return assignName(x, target, stored);
  const { rows, scope } = x;
  const row = x.knownValue(target);
  if (rows.op(row) !== Op.Member) return changeInPlace(x, row);
  x.note(Trait.HasEffects);
  rows.mark(row, Use.Written | (scope.inBranch ? Use.Conditional : 0));
  rows.setOther(row, stored.value);
  if (rows.op(rows.base(row)) !== Op.Self) return;
  if (isDerived(x, stored.source, rows.name(row))) rows.mark(row, Use.Derived);
  storeField(x, row, stored);
}

function assignName(x: Extraction, target: Node, stored: Stored): void {
  const { rows, scope } = x;
  const name = x.text(target);
  const before = scope.bindings.get(name) ?? NONE;
  if (scope.inBranch && rows.op(before) === Op.Parameter) rows.mark(stored.value, Use.Fallback);
  const type = stored.type === NONE ? declaredType(x, before) : stored.type;
  if (scope.class) declareField(x, target, stored);
  else readExports(x, target, { extend: false });
  // A bare annotation in a class body binds nothing.
  if (!scope.class || stored.source !== NONE) {
    scope.bind(name, rows.add(Op.Variable, stored.value, type, name));
  }
}

/** `a.b += 1`, `a.b[k] = v` and `del a.b` all change `b`. */
function changeInPlace(x: Extraction, row: Row): void {
  while (x.rows.op(row) === Op.Item) row = x.rows.base(row);
  x.rows.mark(row, Use.Mutated);
  x.note(Trait.HasEffects);
}

/** `with a as b`, `except E as e`. A context manager is taken to give itself when it is made on the spot. */
function readAlias(x: Extraction, pattern: Node): void {
  const target = x.tree.firstChild(x.tree.child(pattern, Field.alias));
  if (target === NONE) return;
  const subject = x.rowOf(pattern + 1);
  const managed = x.tree.is(x.tree.parent[pattern], Kind.with_item);
  if (managed) x.rows.mark(subject, Use.Wraps);
  const value = !managed ? x.rows.add(Op.Instance, subject) : x.rows.op(subject) === Op.Call ? subject : NONE;
  assign(x, target, { ...NOTHING, value });
}

/** `__all__`, when it is a list of plain strings. Anything computed leaves every public name exported. */
function readExports(x: Extraction, target: Node, { extend }: { extend: boolean }): void {
  if (x.scope !== x.moduleScope || x.text(target) !== "__all__") return;
  const list = x.tree.child(x.tree.parent[target], Field.right);
  const items = x.tree.children(list);
  const plain = list !== NONE && DISPLAYS.has(x.tree.kind[list]) &&
    items.every((item) => isPlainString(x, item));
  const before = extend ? x.exports : [];
  x.exports = plain && before ? [...before, ...items.map((item) => literalText(x, item))] : null;
}
