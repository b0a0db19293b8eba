import { append } from "../../../algorithms/collections.ts";
import type { ImportFact } from "../../../facts/facts.ts";
import { isWithin } from "../../../text/globs.ts";
import type { Layout, Resolution, Resolver } from "../../language.ts";
import { asTable, asText, asTexts, folderOf, joined, lookUp, Manifests } from "./manifests.ts";
import { guessedOriginsOf, originsOf } from "./origins.ts";
import { CompilerConfigs, type CompilerSettings } from "./tsconfig.ts";
import { entryPoints, type PackageManifest, splitSpecifier, targetsOf, Workspace } from "./workspace.ts";

const EXTENSIONS = [".ts", ".tsx", ".d.ts", ".js", ".jsx"];
/** What a written extension may stand for, in the compiler's order, except that source goes before its declaration. */
const WRITTEN: Record<string, string[]> = {
  "": [".ts", ".tsx", ".js", ".jsx", ".d.ts", ".mts", ".cts", ".mjs", ".cjs"],
  ".js": [".ts", ".tsx", ".js", ".jsx", ".d.ts"],
  ".jsx": [".tsx", ".ts", ".jsx", ".js", ".d.ts"],
  ".mjs": [".mts", ".mjs", ".d.mts"],
  ".cjs": [".cts", ".cjs", ".d.cts"],
};
const SUFFIX = /(?:\.d)?\.[cm]?[jt]sx?$/;

/** Resolves imports as the compiler would with every package of the workspace built and linked, but to their source. */
export class TypeScriptResolver implements Resolver {
  readonly #manifests: Manifests;
  readonly #workspace: Workspace;
  readonly #configs: CompilerConfigs;
  /** The `tsconfig*.json` files of each folder. */
  readonly #configFiles = new Map<string, string[]>();
  /** By settings, then by folder and specifier. */
  readonly #known = new Map<CompilerSettings, Map<string, Resolution>>();
  #last: { path: string; settings: CompilerSettings } | undefined;

  constructor(private readonly layout: Layout) {
    this.#manifests = new Manifests(layout);
    this.#workspace = new Workspace(this.#manifests);
    this.#configs = new CompilerConfigs(this.#manifests, (specifier) => {
      const [name, subpath] = splitSpecifier(specifier);
      const found = this.#workspace.find(name, undefined);
      return found ? [...entryPoints(found, subpath), joined(found.folder, subpath)] : [];
    });
    for (const path of layout.manifests) {
      if (/(?:^|\/)tsconfig[^/]*$/.test(path)) append(this.#configFiles, folderOf(path), path);
    }
  }

  moduleName(path: string): string {
    return path.replace(SUFFIX, "").replace(/\/index$/, "");
  }

  packageName(): undefined {}

  resolve(from: string, { specifier }: ImportFact): Resolution {
    if (this.#last?.path !== from) this.#last = { path: from, settings: this.#configs.forFile(from) };
    const { settings } = this.#last;
    const known = this.#known.get(settings) ?? this.#known.set(settings, new Map()).get(settings)!;
    const folder = folderOf(from);
    const key = `${folder}\0${specifier}`;
    if (!known.has(key)) {
      const target = this.#find(folder, specifier.replace(/(?<=.)[?#].*/, ""), settings);
      const verbatim = settings.verbatim ?? false;
      const library = /^[./#]/.test(specifier) ? undefined : specifier;
      known.set(
        key,
        target === undefined
          ? { library, verbatim }
          : { target, namespace: { path: target, child: () => undefined }, verbatim },
      );
    }
    return known.get(key)!;
  }

  #find(folder: string, specifier: string, { paths = {}, baseUrl }: CompilerSettings): string | undefined {
    if (/^\.\.?(?:\/|$)/.test(specifier)) {
      return this.#fileOrFolder(joined(folder, specifier), /(?:^|\/)\.{0,2}$/.test(specifier));
    }
    const mapped = [
      ...this.#fromImportMaps(folder, specifier),
      ...lookUp(paths, specifier, asTexts),
      ...baseUrl === undefined ? [] : [joined(baseUrl, specifier)],
    ];
    const direct = firstOf(mapped, (path) => this.#fileOrFolder(path));
    if (direct !== undefined) return direct;

    const [nearest] = this.#manifests.above(folder, ["package.json", "deno.json", "deno.jsonc"]);
    const own = nearest === undefined ? undefined : this.#workspace.at(nearest);
    if (!specifier.startsWith("#")) return this.#inPackage(specifier, own);
    return own && firstOf(lookUp(asTable(own.table.imports), specifier, targetsOf), (target) => {
      return target.startsWith(".")
        ? this.#sourceOf([joined(own.folder, target)], own)
        : this.#inPackage(target, own);
    });
  }

  /** The paths that Deno's import maps give a specifier: the member's first, then the workspace's. */
  #fromImportMaps(folder: string, specifier: string): string[] {
    return this.#manifests.above(folder, ["deno.json", "deno.jsonc"]).flatMap((config) => {
      const external = asText(this.#manifests.read(config)?.importMap);
      const file = external ? joined(folderOf(config), external) : config;
      const { imports, scopes } = this.#manifests.read(file) ?? {};
      const inScope = Object.entries(asTable(scopes)).filter(([scope]) =>
        isWithin(folder, joined(folderOf(file), scope))
      )
        .sort(([a], [b]) => b.length - a.length).map(([, map]) => map);
      return [...inScope, imports].flatMap((map) => lookUp(asTable(map), specifier, asTexts))
        .filter((target) => target.startsWith(".")).map((target) => joined(folderOf(file), target));
    });
  }

  #inPackage(specifier: string, own: PackageManifest | undefined): string | undefined {
    const [name, subpath] = splitSpecifier(specifier.replace(/^jsr:\/?(@[^@/]+\/[^@/]+)(?:@[^/]*)?/, "$1"));
    const found = this.#workspace.find(name, own);
    return found && this.#sourceOf(entryPoints(found, subpath), found);
  }

  /** The source of the first of a package's files that has any. What is built stands only where no source is found. */
  #sourceOf(files: string[], { folder }: PackageManifest): string | undefined {
    const outputs = (this.#configFiles.get(folder) ?? []).map((file) => this.#configs.of(file));
    const asSource = (path: string) => this.#fileOrFolder(path.replace(SUFFIX, ""));
    return firstOf(files.flatMap((path) => originsOf(path, folder, outputs)), asSource) ??
      firstOf(files, (path) => this.#fileOrFolder(path)) ??
      firstOf(files.flatMap((path) => guessedOriginsOf(path, folder)), asSource);
  }

  #fileOrFolder(path: string, isFolder = false): string | undefined {
    const file = isFolder ? undefined : this.#file(path);
    if (file !== undefined) return file;
    const manifest = joined(path, "package.json");
    const { types, main } = this.#manifests.paths.has(manifest)
      ? this.#workspace.at(manifest).table
      : {} as Record<string, unknown>;
    return firstOf([...asTexts([types, main]), "index"], (entry) => this.#file(joined(path, entry)));
  }

  #file(path: string): string | undefined {
    const written = /\.[cm]?jsx?$/.exec(path)?.[0] ?? "";
    const stem = path.slice(0, path.length - written.length);
    const candidates = [
      ...written ? [] : [path],
      ...(WRITTEN[written] ?? []).map((extension) => stem + extension),
      ...written ? EXTENSIONS.map((e) => path + e) : [],
    ];
    return candidates.find((candidate) => this.layout.sources.has(candidate));
  }
}

function firstOf(paths: string[], find: (path: string) => string | undefined): string | undefined {
  for (const path of paths) {
    const found = find(path);
    if (found !== undefined) return found;
  }
}
