import { pathMatcher } from "../../../text/globs.ts";
import { asTable, asText, asTexts, folderOf, joined, type Manifests, type Table } from "./manifests.ts";

/** What a `tsconfig.json` and those that it extends say. Folders are paths from the root. */
export interface CompilerSettings {
  paths?: Table;
  /** Where the targets of `paths` start if there is no `baseUrl`. */
  pathsFolder?: string;
  baseUrl?: string;
  rootDir?: string;
  outDir?: string;
  declarationDir?: string;
  /** Whether imports are kept as they are written. */
  verbatim?: boolean;
}

/** Real chains of `extends` have two or three files. */
const MAX_CHAIN = 20;
/** Above the root, installed, or written by a framework into a folder such as `.nuxt`: it may rightly be missing. */
const OUTSIDE_CHECKOUT = /^\.\.|node_modules|(?:^|\/)\.[\w-]+\//;

/** Finds the compiler settings of each file. */
export class CompilerConfigs {
  readonly #settings = new Map<string, CompilerSettings>();
  readonly #candidates = new Map<
    string,
    { covers: (path: string) => boolean; settings: CompilerSettings }[]
  >();

  /** `inPackage` gives the path of a file that is named through a package of the workspace. */
  constructor(
    private readonly manifests: Manifests,
    private readonly inPackage: (specifier: string) => string[],
  ) {}

  /** Those of the nearest configuration, or of the one that it refers to for this file. */
  forFile(path: string): CompilerSettings {
    const folder = folderOf(path);
    if (!this.#candidates.has(folder)) {
      const [nearest] = this.manifests.above(folder, ["tsconfig.json", "jsconfig.json"]);
      const references = nearest
        ? [this.manifests.read(nearest)?.references].flat().flatMap((item) => asTexts(asTable(item).path))
        : [];
      const files = references.map((reference) =>
        joined(folderOf(nearest), reference.endsWith(".json") ? reference : `${reference}/tsconfig.json`)
      );
      this.#candidates.set(folder, [
        ...files.map((file) => ({ covers: this.#coverage(file), settings: this.of(file) })),
        { covers: () => true, settings: nearest ? this.of(nearest) : {} },
      ]);
    }
    return this.#candidates.get(folder)!.find(({ covers }) => covers(path))!.settings;
  }

  /** Those of one configuration file. */
  of(file: string): CompilerSettings {
    if (!this.#settings.has(file)) this.#settings.set(file, this.#read(file));
    return this.#settings.get(file)!;
  }

  #coverage(file: string): (path: string) => boolean {
    const { include, files } = this.manifests.read(file) ?? { files: [] };
    const patterns = include === undefined && files === undefined
      ? ["."]
      : [...asTexts(include), ...asTexts(files)];
    return pathMatcher(patterns.map((pattern) => joined(folderOf(file), pattern)), { anchored: true });
  }

  #read(file: string): CompilerSettings {
    const leaf = folderOf(file);
    const settings: CompilerSettings = {};
    for (const link of this.#chain(file)) {
      inherit(settings, asTable(this.manifests.read(link)?.compilerOptions), {
        folder: folderOf(link),
        leaf,
      });
    }
    if (!settings.paths) return settings;
    // From here on every target is a path from the root.
    const base = settings.baseUrl ?? settings.pathsFolder!;
    const fromRoot = (targets: unknown) => asTexts(targets).map((target) => fromConfig(target, base, leaf));
    const paths = Object.entries(settings.paths).map(([pattern, targets]) => [pattern, fromRoot(targets)]);
    return { ...settings, paths: Object.fromEntries(paths) };
  }

  /** The file, then what it extends, the later of several first: so the first to set an option wins. */
  #chain(file: string): Set<string> {
    const chain = new Set<string>();
    const pending = [file];
    while (pending.length > 0 && chain.size < MAX_CHAIN) {
      const next = pending.pop()!;
      if (chain.has(next)) continue;
      chain.add(next);
      const bases = asTexts(this.manifests.read(next)?.extends);
      pending.push(...bases.flatMap((base) => this.#locate(next, base)));
    }
    return chain;
  }

  /** A base from an installed package is not in the project, and cannot set paths into it that matter. */
  #locate(from: string, base: string): string[] {
    const starts = base.startsWith(".") ? [joined(folderOf(from), base)] : this.inPackage(base);
    const found = starts.flatMap((path) => [path, `${path}.json`, `${path}/tsconfig.json`]).find((path) =>
      path.endsWith(".json") && this.manifests.read(path)
    );
    if (!found && base.startsWith(".") && !OUTSIDE_CHECKOUT.test(starts[0])) {
      this.manifests.layout.complain(
        from,
        1,
        `It extends ${base}, which is not there. Imports that depend on it may be missed; correct it.`,
      );
    }
    return found ? [found] : [];
  }
}

/** Fills in what is still unset from the options of a file in `folder`, which the one in `leaf` is or extends. */
function inherit(
  settings: CompilerSettings,
  options: Table,
  { folder, leaf }: { folder: string; leaf: string },
): void {
  for (const key of ["baseUrl", "rootDir", "outDir", "declarationDir"] as const) {
    const written = asText(options[key]);
    if (written !== undefined) settings[key] ??= fromConfig(written, folder, leaf);
  }
  if (options.paths && !settings.paths) {
    settings.paths = asTable(options.paths);
    settings.pathsFolder = folder;
  }
  const keeps = options.verbatimModuleSyntax ?? options.preserveValueImports;
  if (typeof keeps === "boolean") settings.verbatim ??= keeps;
}

function fromConfig(written: string, folder: string, leaf: string): string {
  return written.startsWith("${configDir}")
    ? joined(leaf, written.slice("${configDir}".length))
    : joined(folder, written);
}
