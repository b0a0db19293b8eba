/** What the names that a user types stand for. */
import { relative, sep } from "node:path";
import { UsageError } from "../errors.ts";
import type { Import, Module } from "../model/types.ts";
import { statOf } from "../source/files.ts";
import { isWithin, normalizePattern } from "../text/globs.ts";
import { resolvePaths } from "../source/root.ts";
import { suggestion } from "../text/words.ts";

/** The first `depth` parts of a name. Python's names are dotted; those of other languages are paths. */
export function nameAtDepth({ name, language }: Pick<Module, "name" | "language">, depth: number): string {
  const separator = language === "python" ? "." : "/";
  return name.split(separator).slice(0, depth).join(separator);
}

/** A name, and those of the packages that it lies in. */
function lineage(name: string, language: string): string[] {
  const ends = [...name.matchAll(language === "python" ? /\./g : /\//g)];
  return [...ends.map(({ index }) => name.slice(0, index)), name];
}

/** The modules of a module's or package's name; else of a path from the root; else from the current folder. */
export function modulesNamed(name: string, modules: Module[], root: string): Module[] {
  const named = modules.filter((module) => lineage(module.name, module.language).includes(name));
  if (named.length > 0 || name.trim() === "") return named;
  const under = (folder: string) => modules.filter(({ path }) => isWithin(path, folder));
  const fromRoot = under(normalizePattern(name).replace(/\/+$/, ""));
  if (fromRoot.length > 0 || !statOf(name)) return fromRoot;
  return under(relative(root, resolvePaths([name])[0]).split(sep).join("/"));
}

/** The library names that an import reaches. `from os import path` reaches `os` and `os.path`. */
export function librariesOf({ library, names, module: { language } }: Import): string[] {
  if (library === undefined) return [];
  const members = language === "python" ? names.map((name) => `${library}.${name}`) : [];
  return [...lineage(library, language), ...members];
}

/** The error for a name that leads nowhere. `libraries` are given where one would have done. */
export function unknownName(name: string, modules: Module[], libraries?: Set<string>): UsageError {
  const known = new Set(modules.flatMap(({ name, language, path }) => [...lineage(name, language), path]));
  const what = libraries ? "module, package or imported library" : "module or package";
  const hint = suggestion(name, [...known, ...libraries ?? []]) || " `plumbline graph` lists the modules.";
  return new UsageError(`The project has no ${what} "${name}".${hint}`);
}
