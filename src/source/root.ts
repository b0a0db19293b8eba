/** Decides which folder is the project, given the paths that the user named. */
import { basename, dirname, join, relative, sep } from "node:path";
import { causeOf, UsageError } from "../errors.ts";
import { languageOf } from "../languages/registry.ts";
import { foldersUp, statOf } from "./files.ts";
import { gitRootOf } from "./gitignore.ts";

/** A project's root, and the part of it that was asked about. */
export interface Location {
  /** Absolute, with links resolved. */
  root: string;
  /** The named paths, from the root; the root itself is empty. */
  targets: string[];
  /** When the root is only the folder that happens to hold the code: the entries that belong to the project. */
  only?: string[];
}

/** The named paths as absolute ones, with links to folders resolved. */
export function resolvePaths(paths: string[]): string[] {
  return paths.map((written) => {
    // A script written on Windows may run anywhere.
    const path = written.includes("\\") && !statOf(written) ? written.replaceAll("\\", "/") : written;
    try {
      const isFolder = Deno.statSync(path).isDirectory;
      return isFolder ? Deno.realPathSync(path) : join(Deno.realPathSync(dirname(path)), basename(path));
    } catch (error) {
      if (error instanceof Deno.errors.NotCapable) {
        throw new UsageError(`Not allowed to read ${path}. Run Deno with --allow-read.`);
      }
      throw new UsageError(`Cannot scan ${path}: ${causeOf(error)}. Check the path.`);
    }
  });
}

/** The nearest folder with a configuration, of the first kind that any has; else the git root; else the paths alone. */
export function locate(paths: string[], configurations: ((folder: string) => boolean)[]): Location {
  const start = commonFolder(paths.map(folderOf));
  const top = gitRootOf(start);
  // A configuration outside the repository belongs to something else.
  const folders = foldersUp(start).filter((folder) => folder.length >= (top?.length ?? 0));
  const root =
    configurations.reduce<string | undefined>((found, isIn) => found ?? folders.find(isIn), undefined) ?? top;
  return root === undefined
    ? standAlone(paths, { withSiblings: true })
    : { root, targets: fromRoot(root, paths) };
}

/** The paths as a project of their own: rooted at themselves, or above their topmost Python package. */
export function standAlone(paths: string[], { withSiblings }: { withSiblings: boolean }): Location {
  const tops = paths.map((path) => {
    let top = path;
    while (dirname(top) !== top && isPackage(dirname(top))) top = dirname(top);
    return top;
  });
  const root = commonFolder(tops.map((top) => isPackage(top) ? dirname(top) : folderOf(top)));
  const targets = fromRoot(root, paths);
  if (tops.includes(root)) return { root, targets };
  // The folder above may be anyone's, so only what the named code could import from there comes along.
  const siblings = withSiblings && !/^(?:site|dist)-packages$/.test(basename(root)) ? importableIn(root) : [];
  return { root, targets, only: [...fromRoot(root, tops), ...siblings] };
}

function importableIn(folder: string): string[] {
  try {
    const names = [...Deno.readDirSync(folder)].map(({ name }) => name);
    return names.filter((name) => languageOf(name) || isPackage(join(folder, name)));
  } catch {
    return [];
  }
}

function isPackage(folder: string): boolean {
  return statOf(join(folder, "__init__.py")) !== undefined;
}

function folderOf(path: string): string {
  return statOf(path)?.isDirectory ? path : dirname(path);
}

function commonFolder(folders: string[]): string {
  const holds = (outer: string, inner: string) =>
    inner === outer || inner.startsWith(outer.replace(/[\\/]?$/, sep));
  const common = foldersUp(folders[0]).find((outer) => folders.every((folder) => holds(outer, folder)));
  if (common === undefined) {
    throw new UsageError("The paths are on different drives. Scan them one at a time.");
  }
  return common;
}

function fromRoot(root: string, paths: string[]): string[] {
  return paths.map((path) => relative(root, path).split(sep).join("/"));
}
