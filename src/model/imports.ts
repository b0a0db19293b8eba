import { Op } from "../facts/expressions.ts";
import { added, EMPTY, type ImportFact, type ImportKind } from "../facts/facts.ts";
import type { Resolution, Resolver } from "../languages/language.ts";
import type { Import, Module } from "./types.ts";
import type { Unit } from "./unit.ts";

/** Resolves a module's imports, and gives it one for each statement and target. */
export function linkImports(unit: Unit, resolver: Resolver, units: Map<string, Unit>): void {
  const { module, facts } = unit;
  const imports: Import[] = module.imports = [];
  unit.resolutions = facts.imports.map((fact) => {
    const resolution = resolver.resolve(module.path, fact);
    const { target, namespace, library } = resolution;
    if (fact.member === "*") unit.starImports = added(unit.starImports, resolution);
    if (target === undefined && library === undefined) return resolution;

    const source = target === undefined ? undefined : units.get(target);
    const entry = entryFor(imports, module, fact, source?.module);
    if (entry.kind === "type" && module.role !== "declaration") entry.kind = kindOf(fact, resolution, source);
    // A member that is itself a module is the target, not a name taken from it.
    if (fact.member && namespace?.path === target) entry.names = added(entry.names, fact.member);
    return resolution;
  });
}

/** The import of that target by the fact's statement, which is the last so far. A new one is of kind `type`. */
function entryFor(
  imports: Import[],
  module: Module,
  { line, column, specifier }: ImportFact,
  to: Module | undefined,
): Import {
  const library = to ? undefined : specifier;
  for (let i = imports.length - 1; i >= 0 && imports[i].line === line && imports[i].column === column; i--) {
    if (imports[i].to === to && imports[i].library === library) return imports[i];
  }
  const entry: Import = { module, line, column, to, library, kind: "type", names: EMPTY };
  imports.push(entry);
  return entry;
}

/** When an import runs, given where it leads: a compiler drops one that only hands a type on. */
function kindOf(
  { kind, erased, member }: ImportFact,
  { verbatim }: Resolution,
  source: Unit | undefined,
): ImportKind {
  if (verbatim) return erased ? "load" : kind;
  return verbatim === false && kind === "load" && source && isType(source, member) ? "type" : kind;
}

function isType(unit: Unit, name: string): boolean {
  const bound = unit.binding(name);
  const row = unit.rows.op(bound) === Op.Global ? unit.rows.base(bound) : bound;
  const op = unit.rows.op(row);
  if (op !== Op.Class) return op === Op.Type;
  const { kind, hasCompanion } = unit.classes[unit.rows.base(row)];
  return kind === "interface" && !hasCompanion;
}
