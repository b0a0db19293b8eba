import type { ImportFact } from "../../facts/facts.ts";
import type { Layout, Namespace, Resolution, Resolver } from "../language.ts";
import { type Folder, mapFolders, stemOf } from "./folders.ts";
import { STANDARD_MODULES } from "./standard_names.ts";

/** Nothing installs the packages under such folders, so other projects cannot import them. */
const UNSHARED = /(?:^|\/)(?:tests?|testdata|fixtures|examples?|samples|docs?)(?:\/|$)/;

const UNRESOLVED: Resolution = {};

/** A module, or a package made of one folder or of portions in several. */
class Importable implements Namespace {
  #children: Map<string, Importable | undefined> | undefined;

  /** That of an import of it, or of a name in it. */
  readonly resolution: Resolution;

  constructor(readonly path: string | undefined, readonly portions: Folder[] = []) {
    this.resolution = { target: path, namespace: this };
  }

  child(name: string): Importable | undefined {
    if (this.portions.length === 0) return undefined;
    const children = this.#children ??= new Map();
    if (!children.has(name)) {
      children.set(name, regularIn(this.portions, name) ?? namespaceIn(this.portions, name));
    }
    return children.get(name);
  }

  /** That of an import from it that arrives at `target`: itself, or a child. */
  leadingTo(target: Importable): Resolution {
    return target === this ? this.resolution : { target: target.path, namespace: this };
  }
}

/** The first regular package or module of that name. Either beats a bare folder, wherever that stands. */
function regularIn(folders: Folder[], name: string): Importable | undefined {
  for (const folder of folders) {
    const inner = folder.folders.get(name);
    if (inner?.init) return new Importable(inner.init, [inner]);
    if (folder.modules.has(name)) return new Importable(folder.modules.get(name));
  }
}

function namespaceIn(folders: Folder[], name: string): Importable | undefined {
  const portions = folders.flatMap((folder) => folder.folders.get(name) ?? []);
  return portions.length > 0 ? new Importable(undefined, portions) : undefined;
}

/** The roots that the files under one root search, nearest first, and what they have found there. */
interface SearchPath {
  roots: Folder[];
  tops: Map<string, Importable | undefined>;
  modules: Map<string, Importable | undefined>;
  outside: Map<string, Resolution>;
}

/** An importing file, and where one of its specifiers leads. */
interface Lookup {
  path: string;
  folder: Folder;
  search: SearchPath;
  specifier: string;
  found: Importable | undefined;
}

/** Resolves imports as Python would with every project of the repository installed, its own code first. */
export class PythonResolver implements Resolver {
  readonly #folders: Map<string, Folder>;
  /** For each top-level name, the roots that offer it to other projects. */
  readonly #offers = new Map<string, Folder[]>();
  readonly #searchPaths = new Map<Folder, SearchPath>();
  readonly #packages = new Map<Folder, Importable>();
  /** Imports come file by file, and name by name, so what the last one needed is kept. */
  #last: Lookup | undefined;

  constructor(private readonly layout: Layout) {
    this.#folders = mapFolders(layout);
    for (const root of this.#folders.values()) {
      if (!root.isRoot || (!root.isDeclared && layout.sourceRoots) || UNSHARED.test(root.path)) continue;
      const packages = [...root.folders.values()].filter((folder) => !folder.isRoot).map((folder) =>
        folder.name
      );
      for (const name of new Set([...packages, ...root.isDeclared ? root.modules.keys() : []])) {
        if (!this.#offers.has(name)) this.#offers.set(name, []);
        this.#offers.get(name)!.push(root);
      }
    }
  }

  moduleName(path: string): string {
    const [{ dotted }, stem] = [this.#folderOf(path), stemOf(path)];
    return !dotted ? stem : stem === "__init__" ? dotted : `${dotted}.${stem}`;
  }

  packageName(folder: string): string | undefined {
    return this.#folders.get(folder)?.dotted || undefined;
  }

  resolve(from: string, fact: ImportFact): Resolution {
    const { specifier, member, bindsRoot } = fact;
    const { folder, search, found } = this.#lookUp(from, specifier);
    if (!found) return this.#outside(search, fact, UNRESOLVED);
    const target = (member && found.child(member)) || found;
    if (target.path === undefined && target === found && member) {
      return this.#outside(search, fact, found.resolution);
    }
    const ofItself = target.path === from && selfImport(from, fact, { folder, found });
    if (ofItself) return ofItself;
    return bindsRoot
      ? { target: target.path, namespace: this.#top(search, topOf(specifier)) }
      : found.leadingTo(target);
  }

  #lookUp(path: string, specifier: string): Lookup {
    if (this.#last?.path !== path) {
      const folder = this.#folderOf(path);
      this.#last = { path, folder, search: this.#searchPath(folder), specifier: "", found: undefined };
    }
    const last = this.#last;
    if (last.specifier === specifier) return last;
    last.specifier = specifier;
    last.found = isRelative(specifier)
      ? this.#relative(last.folder, specifier)
      : this.#absolute(last.search, specifier);
    return last;
  }

  /** An absolute import that leads to nothing of ours is a library's, unless it starts in a regular package of ours. */
  #outside(search: SearchPath, { specifier, bindsRoot }: ImportFact, ifRelative: Resolution): Resolution {
    if (isRelative(specifier)) return ifRelative;
    const name = bindsRoot ? topOf(specifier) : specifier;
    let resolution = search.outside.get(name);
    if (!resolution) {
      resolution = this.#top(search, topOf(name))?.path === undefined ? { library: name } : UNRESOLVED;
      search.outside.set(name, resolution);
    }
    return resolution;
  }

  #folderOf(path: string): Folder {
    return this.#folders.get(path.slice(0, Math.max(0, path.lastIndexOf("/"))))!;
  }

  #relative(folder: Folder, specifier: string): Importable | undefined {
    let base: Folder | undefined = folder;
    let dots = 1;
    for (; specifier[dots] === "."; dots++) base = base?.parent;
    if (!base?.parent) return undefined;
    if (!this.#packages.has(base)) this.#packages.set(base, this.#packageAt(base));
    return descend(this.#packages.get(base), specifier.slice(dots));
  }

  /** A folder as a package, with its portions in other projects if it is part of a namespace. */
  #packageAt(folder: Folder): Importable {
    const named = folder.dotted ? this.#absolute(this.#searchPath(folder), folder.dotted) : undefined;
    return named?.portions[0] === folder ? named : new Importable(folder.init, [folder]);
  }

  #absolute(search: SearchPath, specifier: string): Importable | undefined {
    let found = search.modules.get(specifier);
    if (found === undefined && !search.modules.has(specifier)) {
      const top = topOf(specifier);
      search.modules.set(specifier, found = descend(this.#top(search, top), specifier.slice(top.length + 1)));
    }
    return found;
  }

  #searchPath(folder: Folder): SearchPath {
    let home = folder;
    while (!home.isRoot) home = home.parent!;
    if (!this.#searchPaths.has(home)) {
      const roots: Folder[] = [];
      for (let root: Folder | undefined = home; root; root = root.parent) {
        const sources = root.folders.get("src");
        if (root.isRoot) roots.push(root);
        if (sources?.isDeclared && !roots.includes(sources)) roots.push(sources);
      }
      this.#searchPaths.set(home, { roots, tops: new Map(), modules: new Map(), outside: new Map() });
    }
    return this.#searchPaths.get(home)!;
  }

  #top(search: SearchPath, name: string): Importable | undefined {
    if (!search.tops.has(name)) search.tops.set(name, this.#findTop(search.roots, name));
    return search.tops.get(name);
  }

  #findTop(roots: Folder[], name: string): Importable | undefined {
    // Only a root that is surely on the path can hide the standard library.
    if (STANDARD_MODULES.has(name)) {
      return regularIn(roots.filter((root, i) => i === 0 || root.isDeclared), name);
    }
    // The folder above the project is on the path only if the project's root is itself a package.
    const own = roots.filter((root) => root.parent || !root.folders.get(name)?.isRoot);
    const regular = regularIn(own, name);
    return regular && !this.#extendsPath(regular) ? regular : this.#findShared(name, { roots, own, regular });
  }

  /** Finds a name that other projects of the repository may offer, whole or in portions. */
  #findShared(
    name: string,
    { roots, own, regular }: { roots: Folder[]; own: Folder[]; regular: Importable | undefined },
  ): Importable | undefined {
    const closeness = (root: Folder) => sharedDepth(root.path, roots[0].path);
    const others = (this.#offers.get(name) ?? []).filter((root) => !roots.includes(root))
      .sort((a, b) => closeness(b) - closeness(a));
    const portionsIn = (folders: Folder[]) =>
      folders.flatMap((root) => root.folders.get(name) ?? []).filter((folder) => !folder.isRoot);
    const portions = portionsIn([...own, ...others])
      .filter((folder) => !folder.init || this.#extendsPath({ path: folder.init }));
    if (regular || portionsIn(own).length > 0) return new Importable(regular?.path, portions);

    const [first, second] = others.filter((root) => regularIn([root], name));
    const foreign = first && regularIn([first], name);
    if (foreign && !this.#extendsPath(foreign)) {
      return second && closeness(first) === closeness(second) ? undefined : foreign;
    }
    return portions.length > 0
      ? new Importable(undefined, portions)
      : namespaceIn(own.filter((root) => root.parent), name);
  }

  /** Whether a package's `__init__.py` makes it a namespace in the older way, through pkgutil or setuptools. */
  #extendsPath({ path }: Pick<Namespace, "path">): boolean {
    const strings = path === undefined ? [] : this.layout.sources.get(path)!.strings;
    return strings.includes("extend_path") || strings.includes("declare_namespace");
  }
}

/** What an import that leads to the importing file is really after, if it is something else. */
function selfImport(
  from: string,
  { specifier, member }: ImportFact,
  { folder, found }: Pick<Lookup, "folder" | "found">,
): Resolution | undefined {
  // A script named after the library that it imports means the library.
  if (!isRelative(specifier) && folder.isRoot && !folder.isDeclared) return { library: specifier };
  // A package that takes a name from itself is after a module that we cannot see.
  return member && folder.init === from ? { namespace: found } : undefined;
}

function isRelative(specifier: string): boolean {
  return specifier.startsWith(".");
}

function topOf(specifier: string): string {
  return specifier.split(".", 1)[0];
}

function descend(from: Importable | undefined, dotted: string): Importable | undefined {
  return dotted ? dotted.split(".").reduce((found, name) => found?.child(name), from) : from;
}

function sharedDepth(a: string, b: string): number {
  const [first, second] = [a.split("/"), b.split("/")];
  const differs = first.findIndex((part, i) => part !== second[i]);
  return differs < 0 ? first.length : differs;
}
