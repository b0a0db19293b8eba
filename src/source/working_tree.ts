import { join } from "node:path";
import { statOf, textOf } from "./files.ts";
import { Gitignore, gitRootOf } from "./gitignore.ts";
import type { SourceTree } from "./tree.ts";
import { ENVIRONMENT_MARKS, type Extent, SKIPPED_FOLDERS, walk } from "./walk.ts";

/** How long after a change another could still get the same time: on file systems with fine times, and with whole seconds. */
const [FINE_TICK_MS, COARSE_TICK_MS] = [50, 2000];

/** Lists the project's files as they are on disk. Links to files are followed; links to folders are not. */
export function workingTree(extent: Extent): SourceTree {
  const { root } = extent;
  const now = Date.now();
  return walk(extent, {
    entries: (folder) => [...Deno.readDirSync(`${root}/${folder}`)],
    read: (path) => textOf(join(root, path)),
    describe(path) {
      const info = Deno.statSync(`${root}/${path}`);
      if (info.isDirectory) return undefined;
      if (!info.isFile) throw new Error("it is not a regular file");
      // Unlike the modification time, the change time cannot be set back.
      const [modified, changed] = [info.mtime?.getTime() ?? now, info.ctime?.getTime() ?? 0];
      const isSettled = now - Math.max(modified, changed) >
        (modified % 1000 === 0 && changed % 1000 === 0 ? COARSE_TICK_MS : FINE_TICK_MS);
      return {
        size: info.size,
        stamp: isSettled ? `${info.size} ${modified} ${changed} ${info.ino}` : undefined,
      };
    },
  });
}

/** Whether the walk of a project would pass over a path from its root. */
export function isPassedOver({ root, excludes }: Extent, path: string): boolean {
  const inRepository = gitRootOf(root) !== undefined;
  let [folder, ignored] = ["", Gitignore.above(root)];
  for (const name of path.split("/")) {
    ignored = ignored.entering(folder, textOf(join(root, folder, ".gitignore")));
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
