import { groupBy } from "../algorithms/collections.ts";
import { EMPTY, type FileFacts } from "../facts/facts.ts";
import type { Language, Layout, Resolver } from "../languages/language.ts";
import { linkAncestry } from "./ancestry.ts";
import { linkBodies } from "./bodies.ts";
import { Evaluator } from "./evaluator.ts";
import { linkImports } from "./imports.ts";
import { Model } from "./model.ts";
import { indexPrivateOwners, type PrivateOwners } from "./private_owners.ts";
import { SignatureLinker } from "./signatures.ts";
import type { Framework, Module, Package } from "./types.ts";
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
  const privateOwners = indexPrivateOwners(classes);
  const none: PrivateOwners = new Map();
  for (const unit of units.values()) {
    // Judged code may override vendored or generated code, but not a test.
    if (unit.module.judged || unit.module.role !== "test") {
      for (const routine of unit.functions) signatures.linkRoutine(routine);
    }
    if (unit.module.judged) linkBodies(unit, evaluator, privateOwners.get(unit.language) ?? none);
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
