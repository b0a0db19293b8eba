import { dirname, join } from "node:path";
import { FOREIGN, OWN } from "./config/dialects.ts";
import { dialectsIn, loadFile, loadFolder, mergeConfigs, readConfigText } from "./config/load.ts";
import type { FolderConfig } from "./config/rule_settings.ts";
import type { Configured } from "./config/settings.ts";
import type { ConfigSource } from "./config/types.ts";
import { UsageError } from "./errors.ts";
import { LANGUAGES } from "./languages/registry.ts";
import type { ReadOptions } from "./options.ts";
import { RULES } from "./rules/registry.ts";
import type { Rule } from "./rules/rule.ts";
import { Catalogue } from "./rules/selection.ts";
import { statOf } from "./source/files.ts";
import { isWithin, pathMatcher } from "./text/globs.ts";
import { locate, type Location, resolvePaths, standAlone } from "./source/root.ts";
import type { SourceTree } from "./source/tree.ts";
import type { Extent } from "./source/walk.ts";
import { isPassedOver, workingTree } from "./source/working_tree.ts";

/** A project, its configuration, and the part of it that the user asked about. */
export interface Project extends Location, Extent, Configured {
  /** The paths as the user wrote them. */
  named: string[];
  /** The files that the root's configuration comes from. */
  sources: ConfigSource[];
  /** What the user should know of the configuration. */
  notices: string[];
  /** Whether a path from the root is in the part asked about. */
  isTarget(path: string): boolean;
  /** Whether a source file that the walk has found is wanted. */
  includes(path: string): boolean;
}

/** What a nested `plumbline.toml` can say. */
const NESTED_KEYS = ["rules", "overrides", "ignore", "exclude"];

/** Finds the project that the paths lie in, and reads its configuration. */
export async function openProject(
  paths: string | string[],
  options: ReadOptions & { rules?: Rule[] },
): Promise<Project> {
  const named = typeof paths === "string" ? [paths] : paths.length > 0 ? paths : ["."];
  const catalogue = new Catalogue([...RULES, ...options.rules ?? []]);
  const { location, sources } = await findRoot(resolvePaths(named), { catalogue, config: options.config });
  const config = mergeConfigs(sources.map(({ config }) => config));
  const { targets, root } = location;
  const missingRoots = config.source_roots?.filter((folder) => !statOf(join(root, folder))?.isDirectory) ??
    [];
  return {
    ...location,
    named,
    catalogue,
    sources,
    config,
    nested: [],
    notices: [
      ...sources.flatMap(({ notices }) => notices),
      ...missingRoots.map((folder) => `The source root "${folder}" is not a folder. Correct or remove it.`),
    ],
    isTarget: (path) => targets.some((target) => isWithin(path, target)),
    includes: config.include?.length ? pathMatcher(config.include) : () => true,
    excludes: pathMatcher([...config.exclude ?? [], ...options.exclude ?? []]),
  };
}

/** Where the project of these paths lies, and the files that configure it. `config` is one that the user named. */
async function findRoot(
  paths: string[],
  { catalogue, config }: { catalogue: Catalogue; config: string | undefined },
): Promise<{ location: Location; sources: ConfigSource[] }> {
  const given = config === undefined ? undefined : await loadFile(config, catalogue);
  const givenFolder = config && dirname(resolvePaths([config])[0]);
  const location = locate(paths, [
    (folder) => folder === givenFolder || dialectsIn(folder, OWN).length > 0,
    (folder) => dialectsIn(folder, FOREIGN).length > 0,
  ]);
  const sources = given ?? await loadFolder(location.root, catalogue);
  const extent = {
    ...location,
    excludes: pathMatcher(sources.flatMap(({ config }) => config.exclude ?? [])),
  };
  if (!location.targets.every((target) => target !== "" && isPassedOver(extent, target))) {
    return { location, sources };
  }
  const own = standAlone(paths, { withSiblings: false });
  return {
    location: own,
    sources: given ?? (own.root === location.root ? [] : await loadFolder(own.root, catalogue)),
  };
}

/**
 * The project's files on disk. It adds the nested configurations that it meets to the project. Finding no file under
 * the named paths is an error, as a scan of nothing would pass.
 */
export async function discover(project: Project): Promise<SourceTree> {
  const tree = workingTree(project);
  const nested = tree.manifests.filter((path) => path.endsWith(`/${OWN[0].fileName}`)).sort((a, b) =>
    a.length - b.length
  );
  for (const file of nested) adopt(project, await readNested(project, file));
  tree.files = tree.files.filter(({ path }) => project.includes(path));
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

async function readNested({ root, catalogue, notices }: Project, file: string): Promise<FolderConfig> {
  const { config } = (await OWN[0].load())(readConfigText(join(root, file), file), file, catalogue);
  const unused = Object.keys(config).filter((key) => !NESTED_KEYS.includes(key));
  if (unused.length > 0) {
    notices.push(
      `${file}: only the root's configuration can set ${
        unused.join(", ")
      }. Move it there, or scan that folder.`,
    );
  }
  return { folder: file.slice(0, file.lastIndexOf("/")), config };
}

function adopt(project: Project, nested: FolderConfig): void {
  const { folder, config: { exclude } } = nested;
  project.nested.push(nested);
  if (!exclude) return;
  const [before, excludes] = [project.includes, pathMatcher(exclude)];
  project.includes = (path) =>
    before(path) && !(isWithin(path, folder) && excludes(path.slice(folder.length + 1)));
}
