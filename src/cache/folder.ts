/** Where the cache lives, and how it is kept within its size. */
import { join, resolve } from "node:path";
import { sumBy } from "../algorithms/collections.ts";
import { hashText } from "../algorithms/hash.ts";
import { environment, may } from "../permissions.ts";
import { statOf } from "../source/files.ts";

/** The caches of other projects go, least recently used first, until all fit in this. */
export const MAX_CACHE_BYTES = 2e9;
/** Only what has such names is ever deleted, as the user may have named a folder that holds other things. */
const PROJECT_FOLDER = /^project-[\da-f]{16}$/;
const ABANDONED_AFTER_MS = 3_600_000;

/** The folder for one project's cache, if there is a place for it that may be read and written. */
export function cacheFolderOf(root: string, given: string | undefined): string | undefined {
  const base = given ?? environment("PLUMBLINE_CACHE_DIR") ?? userCacheFolder();
  if (!base || !may({ name: "write", path: base }) || !may({ name: "read", path: base })) return undefined;
  return resolve(base, `project-${hashText(root)}`);
}

function userCacheFolder(): string | undefined {
  const home = environment("HOME");
  const usual = Deno.build.os === "windows"
    ? environment("LOCALAPPDATA")
    : home && join(home, Deno.build.os === "darwin" ? "Library/Caches" : ".cache");
  const base = environment("XDG_CACHE_HOME") ?? usual;
  return base && join(base, "plumbline");
}

/** The paths in a folder, in order; none if it cannot be listed. */
export function pathsIn(folder: string, pattern = /./): string[] {
  try {
    return [...Deno.readDirSync(folder)].filter(({ name }) => pattern.test(name)).map(({ name }) =>
      join(folder, name)
    ).sort();
  } catch {
    return [];
  }
}

/** Removes a file or folder of the cache. Another scan may have done so already, or may hold it open. */
export function discard(path: string): void {
  try {
    Deno.removeSync(path, { recursive: true });
  } catch { /* It is gone, or will go next time. */ }
}

/** When a path was last written or used; 0 if it is gone. */
export function modified(path: string): number {
  return statOf(path)?.mtime?.getTime() ?? 0;
}

/** Removes what killed scans left in a project's folder, and other projects' folders while the cache is too large. */
export function trimCache(own: string, maxBytes: number = MAX_CACHE_BYTES): void {
  for (const path of pathsIn(own, /\.tmp$/)) {
    if (Date.now() - modified(path) > ABANDONED_AFTER_MS) discard(path);
  }
  const projects = pathsIn(join(own, ".."), PROJECT_FOLDER).map((path) => {
    return {
      path,
      used: path === own ? Infinity : modified(path),
      bytes: sumBy(pathsIn(path), (file) => statOf(file)?.size ?? 0),
    };
  });
  let total = 0;
  for (const { path, bytes } of projects.sort((a, b) => b.used - a.used)) {
    if ((total += bytes) > maxBytes && path !== own) discard(path);
  }
}
