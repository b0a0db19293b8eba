import { groupBy } from "../algorithms/collections.ts";
import { Op } from "../facts/expressions.ts";
import { added, EMPTY, type FileFacts, type ImportFact, type ImportKind, NONE } from "../facts/facts.ts";
import type { Language, Layout, Resolution, Resolver } from "../languages/language.ts";
import { linkAncestry } from "./ancestry.ts";
import { BodyLinker, indexPrivateOwners } from "./bodies.ts";
import { Evaluator } from "./evaluator.ts";
import { Model } from "./model.ts";
import { SignatureLinker } from "./signatures.ts";
import type { Framework, Import, Module, Package } from "./types.ts";
import { Unit } from "./unit.ts";

/** A file with its facts. */
export interface ParsedFile {
  path: string;
  language: Language;
  facts: FileFacts;
}

export interface LinkOptions extends Omit<Layout, "sources"> {
  includeTests: boolean;
  /** The framework to read models as, whatever their bases. */
  framework: Framework | undefined;
  /** Stop once imports are resolved. */
  importsOnly?: boolean;
}

/** Links files, sorted by path, into one model. */
export function link(files: ParsedFile[], options: LinkOptions): Model {
  const resolvers = new Map<Language, Resolver>();
  for (const [language, group] of groupBy(files, (file) => file.language)) {
    const sources = new Map(group.map(({ path, facts }) => [path, facts]));
    resolvers.set(language, language.createResolver({ ...options, sources }));
  }

  const root: Package = { path: "", name: ".", parent: undefined, depth: 0, children: [], modules: [] };
  const packages = new Map([["", root]]);
  const units = new Map<string, Unit>();
  for (const file of files) {
    const resolver = resolvers.get(file.language)!;
    const module = moduleOf(file, {
      id: units.size,
      name: resolver.moduleName(file.path),
      package: packageOf(file.path, packages, resolver),
    });
    module.judged = module.role === "source" || (module.role === "test" && options.includeTests);
    module.package.modules.push(module);
    units.set(file.path, new Unit(module, file.facts, file.language));
  }
  for (const unit of units.values()) linkImports(unit, resolvers.get(unit.language)!, units);
  if (!options.importsOnly) linkSymbols(units, options.framework);
  return new Model([...units.values()].map((unit) => unit.module), root);
}

function linkSymbols(units: Map<string, Unit>, framework: Framework | undefined): void {
  const evaluator = new Evaluator(units);
  const classes = linkAncestry([...units.values()].flatMap((unit) => unit.classes), evaluator);
  const signatures = new SignatureLinker(evaluator, classes);
  signatures.linkClasses(framework);
  const bodies = new BodyLinker(evaluator, indexPrivateOwners(classes));
  for (const unit of units.values()) {
    for (const routine of unit.functions) signatures.linkRoutine(routine);
    if (unit.module.judged) bodies.link(unit);
  }
}

function moduleOf(
  { path, language, facts }: ParsedFile,
  place: Pick<Module, "id" | "name" | "package">,
): Module {
  const role = language.roleOf(path);
  return {
    id: place.id,
    path,
    name: place.name,
    language: language.nameOf(path),
    role: role === "source" && facts.generated ? "generated" : role,
    judged: false,
    package: place.package,
    lines: facts.lines,
    codeLines: facts.codeLines,
    imports: EMPTY,
    classes: EMPTY,
    functions: EMPTY,
    accesses: EMPTY,
    literals: EMPTY,
    suppressions: facts.suppressions,
  };
}

function packageOf(file: string, packages: Map<string, Package>, resolver: Resolver): Package {
  let parent = packages.get("")!;
  for (let end = file.indexOf("/"); end >= 0; end = file.indexOf("/", end + 1)) {
    const path = file.slice(0, end);
    let found = packages.get(path);
    if (!found) {
      found = {
        path,
        name: resolver.packageName(path) ?? path,
        parent,
        depth: parent.depth + 1,
        children: [],
        modules: [],
      };
      packages.set(path, found);
      parent.children.push(found);
    }
    parent = found;
  }
  return parent;
}

function linkImports(unit: Unit, resolver: Resolver, units: Map<string, Unit>): void {
  const { module, facts } = unit;
  const imports: Import[] = [];
  let statementStart = 0;
  unit.resolutions = facts.imports.map((fact) => {
    const { line, column, member, specifier } = fact;
    const resolution = resolver.resolve(module.path, fact);
    const { target, namespace } = resolution;
    unit.hasStarImport ||= member === "*";
    if (target === undefined && resolution.library === undefined) return resolution;

    const to = target === undefined ? undefined : units.get(target)!.module;
    const library = to ? undefined : specifier;
    const kind = module.role === "declaration" ? "type" : kindOf(fact, resolution, units);
    if (imports.at(-1)?.line !== line || imports.at(-1)!.column !== column) statementStart = imports.length;
    let entry: Import | undefined;
    for (let i = imports.length - 1; !entry && i >= statementStart; i--) {
      if (imports[i].to === to && imports[i].library === library) entry = imports[i];
    }
    if (!entry) imports.push(entry = { module, line, column, to, library, kind, names: EMPTY });
    else if (entry.kind === "type") entry.kind = kind;
    if (member && (!to || namespace?.path === target)) entry.names = added(entry.names, member);
    return resolution;
  });
  module.imports = imports;
}

/** When an import runs, given where it leads: a compiler drops one that only hands a type on. */
function kindOf(
  { kind, erased, member }: ImportFact,
  { target, verbatim }: Resolution,
  units: Map<string, Unit>,
): ImportKind {
  if (verbatim !== false) return verbatim && erased ? "load" : kind;
  const unit = kind === "load" && target !== undefined ? units.get(target)! : undefined;
  const row = unit?.binding(member) ?? NONE;
  const op = unit?.rows.op(row);
  return op === Op.Type || (op === Op.Class && unit!.classes[unit!.rows.base(row)].kind === "interface")
    ? "type"
    : kind;
}
