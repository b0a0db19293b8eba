/** Classes, interfaces and enums, and their fields. */
import { Op } from "../../../facts/expressions.ts";
import { type ClassFact, NONE, type Row } from "../../../facts/facts.ts";
import { fieldOf, hold } from "../../fields.ts";
import type { Node } from "../../syntax_tree.ts";
import { each, SKIP, type Visitor } from "../../walk.ts";
import { Field, Kind } from "../vocabulary.ts";
import { readAnnotation, typeNamed } from "./annotations.ts";
import { documentedTraits } from "./documentation.ts";
import type { Extraction } from "./extraction.ts";
import { accessTraits, decoratorsOf, FUNCTIONS, readSignature } from "./functions.ts";
import { hashOf } from "./hash.ts";

/** Types hold no values, so nothing in them uses an import. */
const TYPES = [
  Kind.type_annotation,
  Kind.type_arguments,
  Kind.type_parameters,
  Kind.type_predicate_annotation,
  Kind.type_query,
  Kind.nested_type_identifier,
  Kind.object_type,
  Kind.implements_clause,
  Kind.ambient_declaration,
];

/** What makes a nameless class known to other code. */
const HOLDERS = new Set([Kind.variable_declarator, Kind.export_statement]);

export const classes: Visitor<Extraction> = {
  enter: {
    ...each(TYPES, () => SKIP),
    // A class opens at its body, since its bases and decorators belong to the outer scope.
    [Kind.class_body]: (x, body) => {
      const node = x.tree.parent[body];
      openClass(x, node, body, x.tree.is(node, Kind.abstract_class_declaration) ? "abstract" : "class");
    },
    [Kind.interface_declaration]: (x, node) => {
      const body = x.tree.child(node, Field.body);
      openClass(x, node, body, "interface");
      for (const member of x.tree.children(body)) {
        if (x.tree.is(member, Kind.property_signature)) readField(x, member);
        else if (x.tree.is(member, Kind.method_signature)) readSignature(x, member);
      }
      x.close(node);
      return SKIP;
    },
    [Kind.enum_declaration]: (x, node) => {
      openClass(x, node, x.tree.child(node, Field.body), "enum");
      x.close(node);
    },
    [Kind.type_alias_declaration]: (x, node) => {
      const name = x.text(x.tree.child(node, Field.name));
      if (!x.scope.bindings.has(name)) x.declare(name, readAnnotation(x, x.tree.child(node, Field.value)));
      return SKIP;
    },
  },
  leave: {
    [Kind.class_body]: (x, body) => x.close(body),
    [Kind.public_field_definition]: (x, node) => {
      if (x.scope.class && !FUNCTIONS.includes(x.tree.kind[x.tree.child(node, Field.value)])) {
        readField(x, node);
      }
    },
  },
};

function openClass(x: Extraction, node: Node, body: Node, form: ClassFact["form"]): void {
  const { tree, scope: outer } = x;
  const parent = tree.parent[node];
  const ownName = tree.child(node, Field.name);
  const name = x.text(ownName) || borrowedName(x, node);
  const heritage = tree.children(node).flatMap((child) =>
    tree.is(child, Kind.class_heritage) ? tree.children(child) : child
  );
  const bases: Row[] = heritage.flatMap((clause) => {
    if (tree.is(clause, Kind.extends_clause)) return x.rowOf(tree.firstChild(clause));
    const lists = tree.is(clause, Kind.implements_clause) || tree.is(clause, Kind.extends_type_clause);
    return lists ? tree.children(clause).map((type) => typeNamed(x, type)) : [];
  });
  const row = x.openClass({
    name,
    prefix: x.prefix,
    line: x.line(ownName === NONE ? node : ownName),
    column: x.column(node),
    endLine: 0,
    codeLines: 0,
    owner: NONE,
    local: outer.inFunction || (ownName === NONE && !HOLDERS.has(tree.kind[parent])),
    form,
    hasCompanion: false,
    parameterized: heritage.some((clause) =>
      tree.is(clause, Kind.extends_clause) && tree.children(clause).length > 1
    ),
    metaclass: NONE,
    documented: false,
    statements: tree.children(body).length,
    bases,
    decorators: [
      ...decoratorsOf(x, node),
      ...tree.is(parent, Kind.export_statement) ? decoratorsOf(x, parent) : [],
    ],
    fields: [],
  });
  if (tree.is(node, Kind.class)) x.setValue(node, row);
  // An interface merges into a class of its name.
  else if (form !== "interface" || x.rows.op(outer.bindings.get(name) ?? NONE) !== Op.Class) {
    outer.bind(name, row);
  }
}

/** The name of a class that has none of its own. */
function borrowedName(x: Extraction, node: Node): string {
  const parent = x.tree.parent[node];
  const holder = x.tree.is(parent, Kind.variable_declarator) ? x.text(parent + 1) : "";
  // A function's own variable names a value, not a type.
  return holder && !(x.scope.inFunction && /^[a-z]/.test(holder)) ? holder : "Default";
}

function readField(x: Extraction, node: Node): void {
  const { tree } = x;
  const name = tree.child(node, Field.name);
  if (name === NONE) return;
  const modifiers = x.modifiers(node, name);
  const field = fieldOf(x.scope, x.name(name), [x.line(name), x.column(name)], "body");
  field.initial = x.rowOf(tree.child(node, Field.value));
  field.setOnInstance = !/\bstatic\b/.test(modifiers);
  field.traits = accessTraits(modifiers) | documentedTraits(x, node);
  field.hash = x.scope.class!.form === "interface" ? 0 : hashOf(x, node);
  hold(x, field, { value: field.initial, type: readAnnotation(x, tree.child(node, Field.type)) });
}

/** Marks the interfaces that share their names with values. Call it after the walk. */
export function markCompanions({ classes, functions, variables }: Extraction): void {
  const declared = new Set(functions.filter(({ prefix }) => prefix === "").map(({ name }) => name));
  for (const fact of classes) {
    fact.hasCompanion = fact.form === "interface" && (variables.has(fact.name) || declared.has(fact.name));
  }
}
