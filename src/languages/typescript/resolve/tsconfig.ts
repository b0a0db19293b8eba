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
    // The file, then what it extends, the later of several first: so the first to set an option wins.
    const chain = new Set<string>();
    for (const pending = [file]; pending.length > 0 && chain.size < MAX_CHAIN;) {
      const next = pending.pop()!;
      if (chain.size < chain.add(next).size) {
        pending.push(
          ...asTexts(this.manifests.read(next)?.extends).flatMap((base) => this.#locate(next, base)),
        );
      }
    }
    const settings: CompilerSettings = {};
    for (const link of chain) {
      const options = asTable(this.manifests.read(link)?.compilerOptions);
      for (const key of ["baseUrl", "rootDir", "outDir", "declarationDir"] as const) {
        const written = asText(options[key]);
        if (written !== undefined) settings[key] ??= fromConfig(written, folderOf(link), folderOf(file));
      }
      if (options.paths && !settings.paths) {
        [settings.paths, settings.pathsFolder] = [asTable(options.paths), folderOf(link)];
      }
      const keeps = options.verbatimModuleSyntax ?? options.preserveValueImports;
      if (typeof keeps === "boolean") settings.verbatim ??= keeps;
    }
    // From here on every target is a path from the root.
    const base = settings.baseUrl ?? settings.pathsFolder!;
    settings.paths &&= Object.fromEntries(
      Object.entries(settings.paths).map((
        [pattern, targets],
      ) => [pattern, asTexts(targets).map((target) => fromConfig(target, base, folderOf(file)))]),
    );
    return settings;
  }

  /** A base from an installed package is not in the project, and cannot set paths into it that matter. */
  #locate(from: string, base: string): string[] {
    const starts = base.startsWith(".") ? [joined(folderOf(from), base)] : this.inPackage(base);
    const found = starts.flatMap((path) => [path, `${path}.json`, `${path}/tsconfig.json`]).find((path) =>
      path.endsWith(".json") && this.manifests.read(path)
    );
    if (
      !found && base.startsWith(".") && !/^\.\.|node_modules|\/\.[\w-]+\//.test(`${starts[0]} /${starts[0]}`)
    ) {
      this.manifests.layout.complain(
        from,
        1,
        `It extends ${base}, which is not there. Imports that depend on it may be missed; correct it.`,
      );
    }
    return found ? [found] : [];
  }
}

function fromConfig(written: string, folder: string, leaf: string): string {
  return written.startsWith("${configDir}")
    ? joined(leaf, written.slice("${configDir}".length))
    : joined(folder, written);
}
