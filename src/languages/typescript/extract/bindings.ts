import { Op, Use } from "../../../facts/expressions.ts";
import { NONE, type Row, Trait } from "../../../facts/facts.ts";
import { storeField } from "../../fields.ts";
import type { Node } from "../../syntax_tree.ts";
import { each, type Visitor } from "../../walk.ts";
import { Field, Kind } from "../vocabulary.ts";
import { readAnnotation } from "./annotations.ts";
import { documentedTraits } from "./documentation.ts";
import type { Extraction } from "./extraction.ts";
import { readCommonExport } from "./modules.ts";
import { nextName } from "./patterns.ts";

/** Code that may or may not run, and whose declarations end with it. */
const BRANCHES = [
  Kind.if_statement,
  Kind.else_clause,
  Kind.for_statement,
  Kind.for_in_statement,
  Kind.while_statement,
  Kind.do_statement,
  Kind.switch_case,
  Kind.try_statement,
  Kind.catch_clause,
  Kind.internal_module,
];

/** Follows what each name holds, statement by statement, and joins the outcomes of branches. */
export const bindings: Visitor<Extraction> = {
  enter: {
    ...each<Extraction>(BRANCHES, (x, node) => {
      x.scope.openBranch();
      x.blocks.push(undefined);
      if (x.tree.is(node, Kind.catch_clause)) declarePattern(x, x.tree.child(node, Field.parameter), NONE);
    }),
    ...each<Extraction>([Kind.statement_block, Kind.expression_statement], (x, body) => {
      const loop = x.tree.parent[body];
      if (!x.tree.is(loop, Kind.for_in_statement)) return;
      const [target, iterated] = [loop + 1, x.tree.child(loop, Field.right)];
      const source = x.between(target, iterated) === "of" ? x.rowOf(iterated) : NONE;
      declarePattern(x, target, source === NONE ? NONE : x.rows.add(Op.Element, source));
    }),
  },
  leave: {
    ...each<Extraction>(BRANCHES, (x) => {
      const declared = x.blocks.pop();
      x.scope.closeBranch((before, now, name) => {
        return declared?.has(name)
          ? before
          : before === NONE
          ? now
          : variable(x, name, x.rows.either(before, now), before);
      });
    }),
    [Kind.variable_declarator]: (x, node) => {
      const value = x.rowOf(x.tree.child(node, Field.value));
      if (!x.tree.is(node + 1, Kind.identifier)) return declarePattern(x, node + 1, value);
      const [name, op] = [x.text(node + 1), x.rows.op(value)];
      const type = readAnnotation(x, x.tree.child(node, Field.type));
      const isDefinition = op === Op.Function || op === Op.Class || op === Op.Import;
      if (x.scope === x.moduleScope) x.variables.add(name);
      // A value that shares its name with an interface is that type's companion; annotations mean the type.
      if (x.rows.op(x.scope.bindings.get(name) ?? NONE) === Op.Class && op !== Op.Class) return;
      x.declare(name, isDefinition ? value : x.rows.add(Op.Variable, value, type, name));
    },
    [Kind.assignment_expression]: (x, node) => {
      const source = x.tree.child(node, Field.right);
      x.setValue(node, x.rowOf(source));
      assign(x, node + 1, x.knownValue(node));
      readCommonExport(x, node + 1, source);
    },
    [Kind.augmented_assignment_expression]: (x, node) => {
      const source = x.tree.child(node, Field.right);
      if (!/^(?:\?\?|\|\|)=$/.test(x.between(node + 1, source))) return changeInPlace(x, node + 1);
      x.rows.mark(x.knownValue(source), Use.Fallback);
      assign(x, node + 1, x.rowOf(source));
    },
    [Kind.update_expression]: (x, node) => changeInPlace(x, x.tree.firstChild(node)),
    [Kind.unary_expression]: (x, node) => {
      if (x.code.startsWith("delete", x.tree.start[node])) changeInPlace(x, x.tree.firstChild(node));
    },
  },
};

/** A variable's next row, which keeps the type that it was declared with. */
function variable({ rows }: Extraction, name: string, value: Row, before: Row): Row {
  const isDeclared = rows.op(before) === Op.Variable || rows.op(before) === Op.Parameter;
  return rows.add(Op.Variable, value, isDeclared ? rows.other(before) : NONE, name);
}

/** Declares the names of a pattern. Those taken straight from an object are its members. */
export function declarePattern(x: Extraction, pattern: Node, value: Row): void {
  const { tree, rows } = x;
  for (let node = nextName(tree, pattern); node !== NONE; node = nextName(tree, pattern, node + 1)) {
    const row = node === pattern ? value : destructured(x, node, pattern, value);
    x.declare(x.text(node), rows.add(Op.Variable, row, NONE, x.text(node)));
  }
}

/** The member of `value` that a name inside a pattern stands for; `NONE` if it lies deeper, or in an array. */
function destructured(x: Extraction, name: Node, pattern: Node, value: Row): Row {
  const { tree } = x;
  if (value === NONE || !tree.is(pattern, Kind.object_pattern)) return NONE;
  const parent = tree.parent[name];
  const hasKey = tree.is(parent, Kind.pair_pattern) || tree.is(parent, Kind.object_assignment_pattern);
  if ((hasKey ? tree.parent[parent] : parent) !== pattern) return NONE;
  const key = hasKey ? parent + 1 : name;
  return x.locate(x.rows.add(Op.Member, value, NONE, x.name(key)), key);
}

function assign(x: Extraction, target: Node, value: Row): void {
  const { rows, scope } = x;
  if (x.tree.is(target, Kind.identifier)) {
    const name = x.text(target);
    const before = scope.bindings.get(name);
    if (before === undefined) return x.note(Trait.HasEffects);
    if (scope.inBranch && rows.op(before) === Op.Parameter) rows.mark(value, Use.Fallback);
    return scope.bind(name, variable(x, name, value, before));
  }
  const row = x.knownValue(target);
  if (rows.op(row) !== Op.Member) return changeInPlace(x, target);
  x.note(Trait.HasEffects);
  rows.mark(row, Use.Written | (scope.inBranch ? Use.Conditional : 0));
  rows.setOther(row, value);
  if (rows.op(rows.base(row)) !== Op.Self) return;
  const field = storeField(x, row, { value, type: NONE });
  if (field) field.traits |= documentedTraits(x, target);
}

function changeInPlace(x: Extraction, target: Node): void {
  if (x.tree.is(target, Kind.identifier) && x.scope.bindings.has(x.text(target))) return;
  let row = x.knownValue(target);
  while (x.rows.op(row) === Op.Item) row = x.rows.base(row);
  x.rows.mark(row, Use.Mutated);
  x.note(Trait.HasEffects);
}
