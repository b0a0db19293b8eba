import { picomatch } from "../deps/picomatch.ts";

/** Tests a path from the root. */
export type PathMatcher = (path: string) => boolean;

/** A path or pattern as written on any system, in the form that paths from the root have. */
export function normalizePattern(pattern: string): string {
  return pattern.trim().replaceAll("\\", "/").replace(/^(?:\.?\/)+/, "");
}

/**
 * Matches the paths that any glob names, and all that lies in a folder that one names. As in `.gitignore`, a glob
 * with no `/` before its end matches at any depth, unless `anchored`.
 */
export function pathMatcher(globs: string[], { anchored = false } = {}): PathMatcher {
  if (globs.length === 0) return () => false;
  const patterns = globs.flatMap((glob) => {
    const floats = !anchored && !/[\\/]./.test(glob.trim());
    const pattern = (floats ? "**/" : "") + normalizePattern(glob).replace(/\/+$/, "");
    return pattern === "" || pattern === "." ? ["**"] : [pattern, `${pattern}/**`];
  });
  return picomatch(patterns, { dot: true, nonegate: true, windows: false });
}

/** Whether `path` is `folder` or lies in it. The empty folder is the root. */
export function isWithin(path: string, folder: string): boolean {
  return folder === "" ||
    (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === "/"));
}
