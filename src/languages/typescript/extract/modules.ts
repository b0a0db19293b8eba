/** Imports and exports. Their clauses are read from the text, which serves where the parser has failed, too. */
import { Op } from "../../../facts/expressions.ts";
import { type ImportFact, type ImportKind, NONE, type Row, WHOLE_MODULE } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import { each, SKIP, type Visitor } from "../../walk.ts";
import { Field, Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";
import { nextName } from "./patterns.ts";

const NAME = "[\\p{ID_Continue}$]+";
const LIST = "\\{[^{};]*\\}";
const NAMESPACE = `\\*(?:\\s*as\\s+(?:${NAME}|["']_*["']))?`;
/** An import or re-export up to the quote of its specifier. */
const STATEMENT = new RegExp(
  `(?<![.\\w$])(import|export)\\b\\s*(?:(?:(type|defer)\\b(?!\\s*(?:[,=]|from\\s*["']))\\s*)?(?:(${NAME})\\s*,?\\s*)??(${LIST}|${NAMESPACE})?\\s*` +
    `(?:\\bfrom|=\\s*require\\s*\\()\\s*)?(?=["'])`,
  "gu",
);
const CALL = /(?<![.\w$])(import|require)\s*\(\s*(?=(?:"_*"|'_*'|`_*`)\s*[,)])/g;
const ITEM = new RegExp(
  `(type\\s+(?!as\\s+${NAME}\\s*[,}]))?(${NAME}|["']_*["'])(?:\\s+as\\s+(${NAME}|["']_*["']))?`,
  "gu",
);

const KINDS: Record<string, ImportKind | undefined> = { type: "type", defer: "deferred" };

/** One name of a statement: what the other module calls it, what this one does, and whether it is only a type. */
type Item = [member: string, local: string | undefined, isType: boolean];

/** Reads every import and re-export statement. They are hoisted, so this comes before the walk. */
export function readStatements(x: Extraction, { erases }: { erases: boolean }): void {
  for (const match of x.code.matchAll(STATEMENT)) {
    const [, keyword, , , clause] = match;
    if (keyword === "export" && !clause) continue;
    const items = itemsOf(x, match);
    // A compiler drops a statement whose list is empty, but not one that has no list.
    if (items.length === 0) items.push(["", undefined, clause !== undefined && erases]);
    for (const item of items) addItem(x, match, item, erases);
  }
}

function itemsOf(x: Extraction, { index, 0: text, 3: first, 4: clause = "" }: RegExpExecArray): Item[] {
  const items: Item[] = first ? [[text.includes("=") ? "" : "default", first, false]] : [];
  const start = index + text.indexOf(clause);
  if (!clause.startsWith("*")) return items.concat(listedItems(x, clause, start));
  const alias = /as\s+(\S+)/.exec(clause)?.[1];
  items.push(alias ? ["", nameEndingAt(x, alias, start + clause.length), false] : ["*", undefined, false]);
  return items;
}

/** The items of a masked list in braces, which is at the offset `start`. */
function listedItems(x: Extraction, list: string, start: number): Item[] {
  return Array.from(list.matchAll(ITEM), ({ index, 0: text, 1: keyword = "", 2: member, 3: alias }) => [
    nameEndingAt(x, member, start + index + keyword.length + member.length),
    nameEndingAt(x, alias ?? member, start + index + text.length),
    keyword !== "",
  ]);
}

/** A name from the masked code. One that is written as a string has to be read from the source. */
function nameEndingAt(x: Extraction, name: string, end: number): string {
  return name[0] === '"' || name[0] === "'" ? x.source.slice(end - name.length + 1, end - 1) : name;
}

function addItem(
  x: Extraction,
  statement: RegExpExecArray,
  [member, local, isType]: Item,
  erases: boolean,
): void {
  const { index, 0: text, 1: keyword, 2: modifier } = statement;
  const declared = KINDS[modifier];
  const fact = addImport(x, index, index + text.length, member, isType ? "type" : declared ?? "load");
  fact.erased = isType && !declared;
  if (local === undefined) return;
  const row = x.rows.add(Op.Import, x.imports.length - 1, NONE, local);
  if (keyword === "export") return void x.exported.set(local, row);
  x.moduleScope.bindings.set(local, row);
  if (erases && !isType && !declared) {
    x.erasable.set(local, Object.assign(fact, { kind: "type", erased: true }));
  }
}

/** Adds the `import()` and `require()` calls that the walk has not met: those in types, and in code that is broken. */
export function readRemainingCalls(x: Extraction): void {
  for (const { index, 0: text, 1: keyword } of x.code.matchAll(CALL)) {
    if (x.specifiers.has(index + text.length)) continue;
    const isCode = x.tree.firstError !== NONE &&
      /await\s*$|=>\s*$/.test(x.code.slice(Math.max(0, index - 12), index));
    addImport(
      x,
      index,
      index + text.length,
      "",
      keyword === "require" ? "load" : isCode ? "deferred" : "type",
    );
  }
}

function addImport(
  x: Extraction,
  start: number,
  quote: number,
  member: string,
  kind: ImportKind,
): ImportFact {
  x.specifiers.add(quote);
  const specifier = x.source.slice(quote + 1, x.code.indexOf(x.code[quote], quote + 1));
  const fact = {
    specifier,
    member,
    bindsRoot: false,
    kind,
    erased: false,
    line: x.lines.lineAt(start),
    column: x.lines.columnAt(start),
  };
  x.imports.push(fact);
  return fact;
}

/** The row of the module that an `import("a")` or `require("a")` gives; `NONE` for any other call. */
export function readImportCall(x: Extraction, call: Node, first: Node): Row {
  const { tree } = x;
  const isDynamic = tree.is(call + 1, Kind.import);
  const isPlain = tree.is(first, Kind.string) ||
    (tree.is(first, Kind.template_string) && tree.firstChild(first) === NONE);
  if (!isPlain || !(isDynamic || (tree.is(call + 1, Kind.identifier) && x.text(call + 1) === "require"))) {
    return NONE;
  }
  if (x.specifiers.has(tree.start[first])) return NONE;
  addImport(
    x,
    tree.start[call],
    tree.start[first],
    "",
    isDynamic || x.scope.inFunction ? "deferred" : "load",
  );
  return x.rows.add(Op.Import, x.imports.length - 1);
}

/** `module.exports = …` and `exports.name = …`. */
export function readCommonExport(x: Extraction, target: Node, source: Node): void {
  if (x.scope !== x.moduleScope) return;
  const [, whole, name] = /^(module\.exports)$|^(?:module\.)?exports\.([\w$]+)$/.exec(x.text(target)) ?? [];
  if (name) x.exported.set(name, x.rowOf(source));
  else if (whole && !x.tree.is(source, Kind.object)) exportWhole(x, x.rowOf(source));
  else if (whole) x.tree.children(source).forEach((item) => exportProperty(x, item));
}

function exportProperty(x: Extraction, item: Node): void {
  const { tree } = x;
  if (tree.is(item, Kind.pair)) x.exported.set(x.name(item + 1), x.rowOf(tree.child(item, Field.value)));
  else if (!tree.is(item, Kind.spread_element)) {
    const name = tree.is(item, Kind.method_definition) ? tree.child(item, Field.name) : item;
    x.exported.set(x.name(name), x.rowOf(item));
  }
}

function exportWhole(x: Extraction, row: Row): void {
  x.exported.set(WHOLE_MODULE, row).set("default", row);
}

function useAsValue(x: Extraction, name: string): void {
  const fact = x.erasable.get(name);
  if (!fact) return;
  Object.assign(fact, { kind: "load", erased: false });
  x.erasable.delete(name);
}

/** Exports, and the uses of imported names as values. */
export const modules: Visitor<Extraction> = {
  enter: {
    [Kind.import_statement]: () => SKIP,
    [Kind.export_statement]: (x, node) => {
      const text = x.code.slice(x.tree.start[node], x.tree.end[node]);
      const list = /^export\s*(type\s*)?(\{[^{}]*\}|\*)/.exec(text);
      if (!list) return;
      if (x.scope !== x.moduleScope || x.tree.child(node, Field.source) !== NONE) return SKIP;
      const start = x.tree.start[node] + list[0].length - list[2].length;
      for (const [name, alias, isType] of listedItems(x, list[2], start)) {
        x.exported.set(alias ?? name, x.global(name));
        if (!isType && !list[1]) useAsValue(x, name);
      }
      return SKIP;
    },
    ...each<Extraction>([Kind.identifier, Kind.shorthand_property_identifier], (x, node) => {
      if (x.erasable.size === 0) return;
      const name = x.text(node);
      if (x.erasable.has(name) && isReference(x, node) && x.lookUpLocal(name) === NONE) useAsValue(x, name);
    }),
  },
  leave: {
    [Kind.export_statement]: readExport,
  },
};

/** `export` before a declaration, `export default` and `export =`. */
function readExport(x: Extraction, node: Node): void {
  const { tree } = x;
  if (tree.parent[node] !== 0) return;
  let subject = tree.children(node).find((child) => !tree.is(child, Kind.decorator)) ?? NONE;
  const keywords = x.modifiers(node, subject);
  if (tree.is(subject, Kind.ambient_declaration)) subject = tree.firstChild(subject);
  if (keywords.includes("=")) exportWhole(x, exportedRow(x, subject));
  else if (keywords.includes("default")) x.exported.set("default", exportedRow(x, subject));
  else for (const name of declaredNames(x, subject)) x.exported.set(name, x.global(name));
}

function exportedRow(x: Extraction, subject: Node): Row {
  const isDeclaration = x.tree.field[subject] === Field.declaration;
  return isDeclaration ? x.global(x.text(x.tree.child(subject, Field.name))) : x.rowOf(subject);
}

function declaredNames(x: Extraction, subject: Node): string[] {
  const { tree } = x;
  const isVariables = tree.is(subject, Kind.lexical_declaration) ||
    tree.is(subject, Kind.variable_declaration);
  if (!isVariables) {
    return tree.field[subject] === Field.declaration ? [x.text(tree.child(subject, Field.name))] : [];
  }
  const names: string[] = [];
  for (const declarator of tree.children(subject)) {
    const pattern = tree.child(declarator, Field.name);
    for (let node = nextName(tree, pattern); node !== NONE; node = nextName(tree, pattern, node + 1)) {
      names.push(x.text(node));
    }
  }
  return names;
}

/** Whether an identifier uses a name, rather than introducing it. In JSX, a tag's name is a use. */
function isReference({ tree }: Extraction, node: Node): boolean {
  const field = tree.field[node];
  return field === Field.name
    ? tree.kind[tree.parent[node]] === 0
    : field !== Field.pattern && field !== Field.parameter;
}
