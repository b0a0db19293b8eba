/** A project's files in a commit or in the index, read from git's objects. The work tree is not touched. */
import { posix } from "node:path";
import { append } from "../algorithms/collections.ts";
import { isManifest, languageOf } from "../languages/registry.ts";
import { decodeSource } from "../text/decode.ts";
import type { Repository } from "./git.ts";
import type { SourceTree } from "./tree.ts";
import { type Extent, type Listing, mattersToWalk, walk } from "./walk.ts";

const [LINK_MODE, SUBMODULE_MODE] = ["120000", "160000"];
const MAX_LINKS = 8;

interface Entry {
  mode: string;
  blob: string;
}

type Folders = Map<string, ReturnType<Listing["entries"]>>;

/** The project as it was at a commit; empty if there is none. */
export function commitTree(
  extent: Extent,
  repository: Repository,
  commit: string | undefined,
): Promise<SourceTree> {
  return treeOf(extent, repository, async (folder) => {
    if (commit === undefined) return [];
    const listed = await repository.text("ls-tree", "-r", "-z", "--full-tree", commit, "--", folder);
    return listed.matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g);
  });
}

/** The project as it is staged. Of a file in conflict, it has our side. */
export function indexTree(extent: Extent, repository: Repository): Promise<SourceTree> {
  return treeOf(extent, repository, async (folder) => {
    const listed = await repository.text("ls-files", "--stage", "-z", "--", folder);
    return listed.matchAll(/(?<![^\0])(\d+) (\w+) [02]\t([^\0]*)\0/g);
  });
}

/** `list` gives a match of mode, blob and path for each file in a folder of the repository. */
async function treeOf(
  extent: Extent,
  repository: Repository,
  list: (folder: string) => Promise<Iterable<string[]>>,
): Promise<SourceTree> {
  const { prefix } = repository;
  let entries = entriesOf(await list(prefix || "."));
  const folders: Folders = new Map([["", []]]);
  const wanted: string[] = [];
  for (const [fullPath, { mode, blob }] of entries) {
    const name = fullPath.slice(fullPath.lastIndexOf("/") + 1);
    if (mode === LINK_MODE || isReadAsText(name)) wanted.push(blob);
    if (mattersToWalk(fullPath, name)) addFile(folders, fullPath.slice(prefix.length));
  }

  // A link may lead out of a project in a subfolder.
  if (prefix && entries.values().some(({ mode }) => mode === LINK_MODE)) entries = entriesOf(await list("."));

  const fetched = new Map((await repository.blobs(wanted)).map((bytes, i) => [wanted[i], bytes]));
  const textOf = (blob: string) => {
    try {
      const bytes = fetched.get(blob) ?? repository.blobSync(blob);
      return bytes && decodeSource(bytes).text;
    } catch {
      return undefined;
    }
  };
  /** The file that a path leads to, if that is in the repository. */
  const fileAt = (fromRoot: string): Entry | undefined => {
    let path = prefix + fromRoot;
    for (let links = 0; links < MAX_LINKS && entries.get(path)?.mode === LINK_MODE; links++) {
      path = posix.join(posix.dirname(path), textOf(entries.get(path)!.blob) ?? "");
    }
    return entries.get(path)?.mode === LINK_MODE ? undefined : entries.get(path);
  };
  return walk(extent, {
    entries: (folder) => folders.get(folder)!,
    describe: (path) => fileAt(path) && { size: 0, blob: fileAt(path)!.blob },
    read: (path) => fileAt(path) && textOf(fileAt(path)!.blob),
    load: (files) => repository.blobs(files.map(({ blob }) => blob!)),
  });
}

/** The files of a listing, by path from the repository's top. */
function entriesOf(listed: Iterable<string[]>): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const [, mode, blob, path] of listed) if (mode !== SUBMODULE_MODE) entries.set(path, { mode, blob });
  return entries;
}

/** Whether a scan will ask for the file's text, so that it is best fetched with the others. */
function isReadAsText(name: string): boolean {
  return name === ".gitignore" ||
    (!languageOf(name) && isManifest(name) && /\.(?:json|toml|ya?ml)/.test(name));
}

/** Lists a file in its folder, and each new folder above it in its own. */
function addFile(folders: Folders, path: string): void {
  for (let [isDirectory, isNew] = [false, true]; isNew; isDirectory = true) {
    const folder = path.slice(0, Math.max(0, path.lastIndexOf("/")));
    isNew = !folders.has(folder);
    append(folders, folder, { name: path.slice(path.lastIndexOf("/") + 1), isDirectory });
    path = folder;
  }
}
