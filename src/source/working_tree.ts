import { join } from "node:path";
import { compareText } from "../algorithms/collections.ts";
import { causeOf } from "../errors.ts";
import { isManifest, languageOf } from "../languages/registry.ts";
import { statOf, textOf } from "./files.ts";
import { Gitignore, gitRootOf } from "./gitignore.ts";
import type { PathMatcher } from "./globs.ts";
import type { SourceTree } from "./tree.ts";

/** Folders that hold other people's code or a tool's own files. */
export const SKIPPED_FOLDERS: Set<string> = new Set(
  ".git .hg .svn .tox .nox .venv .eggs .mypy_cache __pycache__ __pypackages__ node_modules site-packages"
    .split(" "),
);

/** A folder that holds one of these is a virtual environment. */
const ENVIRONMENT_MARKS = ["pyvenv.cfg", "conda-meta"];

/** Which part of a root folder is the project. */
export interface Extent {
  root: string;
  /** When given, only these entries of the root, as paths from it. */
  only?: string[];
  excludes: PathMatcher;
}

/** Lists the project's files as they are on disk. Links to files are followed; links to folders are not. */
export function workingTree({ root, only, excludes }: Extent): SourceTree {
  const tree: SourceTree = {
    root,
    files: [],
    manifests: [],
    problems: [],
    read: (path) => textOf(join(root, path)),
  };
  const inRepository = gitRootOf(root) !== undefined;
  const isWanted = (path: string) => !only || only.some((part) => overlap(part, path));
  const unreadable = (path: string, cause: string) => {
    const message = `Cannot be read: ${cause}. Make it readable, or exclude it.`;
    tree.problems.push({ path: path || ".", line: 1, kind: "unreadable", message, skipped: true });
  };

  const pending = [{ folder: "", outer: Gitignore.above(root) }];
  for (const { folder, outer } of pending) {
    let entries: Deno.DirEntry[];
    try {
      entries = [...Deno.readDirSync(`${root}/${folder}`)];
    } catch (error) {
      unreadable(folder, causeOf(error));
      continue;
    }
    // A repository inside ours, such as a submodule, is a project of its own.
    const isForeign = ({ name }: Deno.DirEntry) =>
      ENVIRONMENT_MARKS.includes(name) || (inRepository && name === ".git");
    if (folder !== "" && entries.some(isForeign)) continue;
    const ignored = entries.some(({ name }) => name === ".gitignore") ? outer.entering(root, folder) : outer;

    for (const { name, isDirectory } of entries) {
      const source = isDirectory ? undefined : languageOf(name);
      if (isDirectory ? SKIPPED_FOLDERS.has(name) : !source && !isManifest(name)) continue;
      const path = folder ? `${folder}/${name}` : name;
      if (!isWanted(path) || excludes(path) || ignored.ignores(isDirectory ? `${path}/` : path)) continue;
      if (isDirectory) pending.push({ folder: path, outer: ignored });
      else if (!source) tree.manifests.push(path);
      else {
        const info = statOf(`${root}/${path}`);
        if (info?.isFile) tree.files.push({ path, ...source, size: info.size });
        else if (!info?.isDirectory) {
          unreadable(path, info ? "it is not a regular file" : "it or its link's target is missing");
        }
      }
    }
  }
  tree.files.sort((a, b) => compareText(a.path, b.path));
  tree.manifests.sort(compareText);
  return tree;
}

/** Whether the walk of a project would pass over a path from its root. */
export function isPassedOver({ root, excludes }: Extent, path: string): boolean {
  const inRepository = gitRootOf(root) !== undefined;
  let [folder, ignored] = ["", Gitignore.above(root)];
  for (const name of path.split("/")) {
    ignored = ignored.entering(root, folder);
    const entry = folder ? `${folder}/${name}` : name;
    const isFolder = statOf(join(root, entry))?.isDirectory;
    const marks = inRepository ? [...ENVIRONMENT_MARKS, ".git"] : ENVIRONMENT_MARKS;
    if (isFolder && (SKIPPED_FOLDERS.has(name) || marks.some((mark) => statOf(join(root, entry, mark))))) {
      return true;
    }
    if (excludes(entry) || ignored.ignores(isFolder ? `${entry}/` : entry)) return true;
    folder = entry;
  }
  return false;
}

/** Whether `path` is `folder` or lies in it. The empty folder is the root. */
export function isWithin(path: string, folder: string): boolean {
  return folder === "" ||
    (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === "/"));
}

function overlap(a: string, b: string): boolean {
  return isWithin(a, b) || isWithin(b, a);
}
