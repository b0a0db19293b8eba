/** Picks a project's files out of a folder, on disk or in git, by the same rules. */
import { compareText } from "../algorithms/collections.ts";
import { causeOf } from "../errors.ts";
import { isManifest, languageOf } from "../languages/registry.ts";
import { Gitignore, gitRootOf } from "./gitignore.ts";
import { isWithin, type PathMatcher } from "../text/globs.ts";
import type { SourceFile, SourceTree } from "./tree.ts";

/** Folders that hold other people's code or a tool's own files. */
export const SKIPPED_FOLDERS: Set<string> = new Set(
  ".git .hg .svn .tox .nox .venv .eggs .mypy_cache __pycache__ __pypackages__ node_modules site-packages"
    .split(" "),
);

/** A folder that holds one of these is a virtual environment. */
export const ENVIRONMENT_MARKS: string[] = ["pyvenv.cfg", "conda-meta"];

/** Which part of a root folder is the project. */
export interface Extent {
  root: string;
  /** When given, only these entries of the root, as paths from it. */
  only?: string[];
  excludes: PathMatcher;
}

/** Folders and files, by their paths from the root. */
export interface Listing extends Pick<SourceTree, "read" | "load"> {
  /** Throws if the folder cannot be listed. */
  entries(folder: string): { name: string; isDirectory: boolean }[];
  /** What is known of a file; nothing for a link to a folder. Throws if it is not a readable, regular file. */
  describe(path: string): Pick<SourceFile, "size" | "blob" | "stamp"> | undefined;
}

/** The project's files in a listing. */
export function walk({ root, only, excludes }: Extent, listing: Listing): SourceTree {
  const tree: SourceTree = {
    root,
    files: [],
    manifests: [],
    problems: [],
    read: listing.read,
    load: listing.load,
  };
  // A repository inside ours, such as a submodule, is a project of its own.
  const foreignMarks = gitRootOf(root) === undefined ? ENVIRONMENT_MARKS : [...ENVIRONMENT_MARKS, ".git"];
  const isWanted = (path: string) =>
    !only || only.some((part) => isWithin(part, path) || isWithin(path, part));
  const attempt = <Result>(path: string, read: (path: string) => Result): Result | undefined => {
    try {
      return read(path);
    } catch (error) {
      const message = `Cannot be read: ${causeOf(error)}. Make it readable, or exclude it.`;
      tree.problems.push({ path: path || ".", line: 1, kind: "unreadable", message, skipped: true });
    }
  };

  const pending = [{ folder: "", outer: Gitignore.above(root) }];
  for (const { folder, outer } of pending) {
    const entries = attempt(folder, listing.entries) ?? [];
    if (folder !== "" && entries.some(({ name }) => foreignMarks.includes(name))) continue;
    const prefix = folder && `${folder}/`;
    const hasRules = entries.some(({ name }) => name === ".gitignore");
    const ignored = hasRules ? outer.entering(folder, listing.read(`${prefix}.gitignore`)) : outer;

    for (const { name, isDirectory } of entries) {
      const source = isDirectory ? undefined : languageOf(name);
      if (isDirectory ? SKIPPED_FOLDERS.has(name) : !source && !isManifest(name)) continue;
      const path = prefix + name;
      if (!isWanted(path) || excludes(path) || ignored.ignores(isDirectory ? `${path}/` : path)) continue;
      if (isDirectory) pending.push({ folder: path, outer: ignored });
      else if (!source) tree.manifests.push(path);
      else {
        const file = attempt(path, listing.describe);
        if (file) {
          tree.files.push({
            path,
            language: source.language,
            dialect: source.dialect,
            size: file.size,
            blob: file.blob,
            stamp: file.stamp,
          });
        }
      }
    }
  }
  tree.files.sort((a, b) => compareText(a.path, b.path));
  tree.manifests.sort(compareText);
  return tree;
}
