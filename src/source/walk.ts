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

/** Whether a listing must have a file. Most of a repository's are of no interest. */
export function mattersToWalk(path: string, name: string): boolean {
  return languageOf(name) !== undefined || isManifest(name) || name === ".gitignore" ||
    ENVIRONMENT_MARKS.some((mark) => path.includes(mark));
}

/** The project's files in a listing. */
export function walk(extent: Extent, listing: Listing): SourceTree {
  const walker = new Walker(extent, listing);
  for (const { folder, outer } of walker.pending) walker.visit(folder, outer);
  walker.tree.files.sort((a, b) => compareText(a.path, b.path));
  walker.tree.manifests.sort(compareText);
  return walker.tree;
}

class Walker {
  readonly tree: SourceTree;
  /** The folders met so far, each with the ignore rules around it. */
  readonly pending: { folder: string; outer: Gitignore }[];
  readonly #foreignMarks: string[];

  constructor(private readonly extent: Extent, private readonly listing: Listing) {
    const { root } = extent;
    this.tree = { root, files: [], manifests: [], problems: [], read: listing.read, load: listing.load };
    this.pending = [{ folder: "", outer: Gitignore.above(root) }];
    // A repository inside ours, such as a submodule, is a project of its own.
    this.#foreignMarks = gitRootOf(root) === undefined ? ENVIRONMENT_MARKS : [...ENVIRONMENT_MARKS, ".git"];
  }

  visit(folder: string, outer: Gitignore): void {
    const entries = this.#attempt(folder, this.listing.entries) ?? [];
    if (folder !== "" && entries.some(({ name }) => this.#foreignMarks.includes(name))) return;
    const prefix = folder && `${folder}/`;
    const hasRules = entries.some(({ name }) => name === ".gitignore");
    const ignored = hasRules ? outer.entering(folder, this.listing.read(`${prefix}.gitignore`)) : outer;
    for (const { name, isDirectory } of entries) {
      if (isDirectory) this.#addFolder(prefix + name, name, ignored);
      else this.#addFile(prefix + name, name, ignored);
    }
  }

  #addFolder(path: string, name: string, ignored: Gitignore): void {
    if (SKIPPED_FOLDERS.has(name) || !this.#isWanted(path) || ignored.ignores(`${path}/`)) return;
    this.pending.push({ folder: path, outer: ignored });
  }

  #addFile(path: string, name: string, ignored: Gitignore): void {
    const source = languageOf(name);
    if ((!source && !isManifest(name)) || !this.#isWanted(path) || ignored.ignores(path)) return;
    if (!source) return void this.tree.manifests.push(path);
    const file = this.#attempt(path, this.listing.describe);
    if (!file) return;
    const { language, dialect } = source;
    this.tree.files.push({ path, language, dialect, size: file.size, blob: file.blob, stamp: file.stamp });
  }

  #isWanted(path: string): boolean {
    const { only, excludes } = this.extent;
    return (!only || only.some((part) => isWithin(part, path) || isWithin(path, part))) && !excludes(path);
  }

  #attempt<Result>(path: string, read: (path: string) => Result): Result | undefined {
    try {
      return read(path);
    } catch (error) {
      const message = `Cannot be read: ${causeOf(error)}. Make it readable, or exclude it.`;
      this.tree.problems.push({ path: path || ".", line: 1, kind: "unreadable", message, skipped: true });
    }
  }
}
