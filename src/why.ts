import { UsageError } from "./errors.ts";
import type { ImportKind } from "./facts/facts.ts";
import { librariesOf, modulesNamed, unknownName } from "./graph/names.ts";
import { analyseImports } from "./imports.ts";
import type { Import, Module } from "./model/types.ts";
import type { ReadOptions } from "./options.ts";
import { openProject } from "./project.ts";
import type { Problem } from "./report/types.ts";

/** How to look for chains. */
export interface WhyOptions extends ReadOptions {
  /** A path in the project. The default is the current folder. */
  path?: string;
  /** Whether imports for type checking count. They do by default. */
  typeImports?: boolean;
  /** The most chains to give. The default is 5. */
  limit?: number;
}

/** One import in a chain. */
export interface Hop {
  /** The importing module's name. */
  from: string;
  /** The name of the module or library imported. */
  to: string;
  /** The importing file. */
  path: string;
  /** The import's line. */
  line: number;
  /** When it runs. */
  kind: ImportKind;
}

/** Why one part of a project depends on another. */
export interface WhyReport {
  /** Changes only if a field is removed or changes meaning. */
  schemaVersion: 1;
  /** Where the chains start, as it was asked. */
  from: string;
  /** Where they end, as it was asked. */
  to: string;
  /** A shortest chain for each import that can end one, up to the limit. */
  chains: Hop[][];
  /** How many there are without the limit. */
  total: number;
  /** The files that could not be read as written. */
  problems: Problem[];
}

/**
 * The shortest import chains from a module or package to another, or to a library. Each is given by name or path.
 *
 * @example
 * ```ts
 * import { why } from "../mod.ts";
 *
 * const { chains } = await why("shop", "django", { path: "fixtures/shop", typeImports: false });
 * console.log(chains[0]);
 * ```
 */
export async function why(from: string, to: string, options: WhyOptions = {}): Promise<WhyReport> {
  const { path = ".", typeImports = true, limit = 5 } = options;
  const project = await openProject(path, options);
  const { model: { modules }, problems } = await analyseImports(project, options);
  const [starts, ends] = [from, to].map((name) => new Set(modulesNamed(name, modules, project.root)));
  const isLibrary = ends.size === 0;
  if (starts.size === 0 || isLibrary) {
    const libraries = new Set(modules.flatMap(({ imports }) => imports.flatMap(librariesOf)));
    if (starts.size === 0 && libraries.has(from)) {
      throw new UsageError(`"${from}" is a library, whose imports are not read. Start from your own code.`);
    }
    if (starts.size === 0) throw unknownName(from, modules);
    if (!libraries.has(to)) throw unknownName(to, modules, libraries);
  }
  // Where one holds the other, the outer stands for the rest of itself.
  const origins = starts.size > ends.size ? starts.difference(ends) : starts;
  const goals = ends.size > starts.size ? ends.difference(starts) : ends;
  const { last, reachedBy } = search(
    origins,
    ({ kind }) => typeImports || kind !== "type",
    (entry) => isLibrary ? librariesOf(entry).includes(to) : goals.has(entry.to!),
  );
  const chains = last.slice(0, limit).map((entry) => {
    const chain: Hop[] = [];
    for (let at: Import | undefined = entry; at; at = reachedBy.get(at.module)) {
      const { module, line, kind } = at;
      chain.push({ from: module.name, to: at.to?.name ?? at.library!, path: module.path, line, kind });
    }
    return chain.reverse();
  });
  return { schemaVersion: 1, from, to, chains, total: last.length, problems };
}

/** Breadth first, up to the first level at which any import arrives. */
function search(
  origins: Set<Module>,
  counts: (entry: Import) => boolean,
  arrives: (entry: Import) => boolean,
): { last: Import[]; reachedBy: Map<Module, Import> } {
  const reachedBy = new Map<Module, Import>();
  for (let level = [...origins]; level.length > 0;) {
    const imports = level.flatMap((module) => module.imports).filter((entry) =>
      counts(entry) && !(origins.has(entry.module) && origins.has(entry.to!))
    );
    const last = imports.filter(arrives);
    if (last.length > 0) return { last, reachedBy };
    level = [];
    // Of equally short ways, one that runs on import explains more.
    for (const entry of imports.sort((a, b) => Number(b.kind === "load") - Number(a.kind === "load"))) {
      if (!entry.to || origins.has(entry.to) || reachedBy.has(entry.to)) continue;
      reachedBy.set(entry.to, entry);
      level.push(entry.to);
    }
  }
  return { last: [], reachedBy };
}
