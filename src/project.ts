import { join } from "node:path";
import { UsageError } from "./errors.ts";
import { LANGUAGES } from "./languages/registry.ts";
import type { ReadOptions } from "./options.ts";
import { statOf, textOf } from "./source/files.ts";
import { pathMatcher } from "./source/globs.ts";
import { locate, type Location, resolvePaths, standAlone } from "./source/root.ts";
import type { SourceTree } from "./source/tree.ts";
import { type Extent, isPassedOver, isWithin, workingTree } from "./source/working_tree.ts";

/** A project, and the part of it that the user asked about. */
export interface Project extends Location, Extent {
  /** The paths as the user wrote them. */
  named: string[];
  /** Whether a path from the root is in that part. */
  isTarget(path: string): boolean;
}

/** Finds the project that the paths lie in. */
export function openProject(paths: string | string[], options: ReadOptions): Project {
  const named = typeof paths === "string" ? [paths] : paths.length > 0 ? paths : ["."];
  const absolute = resolvePaths(named);
  let location = locate(absolute, isConfigured);
  const isOutside = (target: string) =>
    target !== "" && isPassedOver({ ...location, excludes: () => false }, target);
  if (location.targets.every(isOutside)) location = standAlone(absolute, { withSiblings: false });
  const { targets } = location;
  const isTarget = (path: string) => targets.some((target) => isWithin(path, target));
  return { ...location, named, isTarget, excludes: pathMatcher(options.exclude ?? []) };
}

function isConfigured(folder: string): boolean {
  return statOf(join(folder, "plumbline.toml")) !== undefined ||
    /^\s*\[+tool\.plumbline\b/m.test(textOf(join(folder, "pyproject.toml")) ?? "");
}

/** The project's files on disk. Finding none under the named paths is an error, as a scan of nothing would pass. */
export function discover(project: Project): SourceTree {
  const tree = workingTree(project);
  if (![...tree.files, ...tree.problems].some(({ path }) => project.isTarget(path) || path === ".")) {
    const extensions = LANGUAGES.flatMap((language) => Object.keys(language.dialects)).join(", ");
    throw new UsageError(
      `No source file (${extensions}) found in ${
        project.named.join(", ")
      }. Check the path, the excludes and .gitignore.`,
    );
  }
  return tree;
}
