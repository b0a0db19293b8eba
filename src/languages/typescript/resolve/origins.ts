/** Where the source of a package's built file may lie. Paths are from the root, and keep the built extension. */
import { isWithin } from "../../../text/globs.ts";
import { joined } from "./manifests.ts";
import type { CompilerSettings } from "./tsconfig.ts";

const BUILD_FOLDER = /^(?:dist|build|lib|out|esm|cjs)(?:\/(?:esm?\d*|cjs|mjs|dts|types|src))*\//;

const inside = (path: string, outer: string): string => path.slice(outer ? outer.length + 1 : 0);

/** By the output folders of the package's configurations, then by the custom that `src` is built into `dist`. */
export function originsOf(path: string, folder: string, configs: CompilerSettings[]): string[] {
  const origins = configs.flatMap(({ outDir, declarationDir, rootDir }) => {
    const roots = rootDir === undefined ? [joined(folder, "src"), folder] : [rootDir];
    return [declarationDir, outDir]
      .filter((output): output is string => output !== undefined && isWithin(path, output))
      .flatMap((output) => roots.map((root) => joined(root, inside(path, output))));
  });
  const rest = inside(path, folder);
  if (BUILD_FOLDER.test(rest)) origins.push(joined(folder, rest.replace(BUILD_FOLDER, "src/")));
  return origins;
}

/** The last resort: `src` is built into the package's own folder, or that folder into `dist`. */
export function guessedOriginsOf(path: string, folder: string): string[] {
  const rest = inside(path, folder);
  return [joined(folder, `src/${rest}`), joined(folder, rest.replace(BUILD_FOLDER, ""))];
}
