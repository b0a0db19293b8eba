/** Works out, without configuration, which folders Python would have on its path. */
import type { FileFacts } from "../../facts/facts.ts";
import type { Layout } from "../language.ts";

/** A folder that holds Python code, at any depth. */
export class Folder {
  readonly folders = new Map<string, Folder>();
  /** Its modules' files by module name; `undefined` for a compiled module. */
  readonly modules = new Map<string, string | undefined>();
  readonly manifests = new Set<string>();
  /** Whether top-level imports can start here: false for packages, with or without `__init__.py`. */
  isRoot = true;
  /** Whether it is known to be a root: a project, a project's `src`, or configured. */
  isDeclared = false;
  /** Whether it is a regular package or lies in one. */
  inPackage = false;
  /** Whether a file of its own imports relatively, which only works in a package. */
  importsRelatively = false;
  /** Its dotted name; empty for a root. */
  dotted = "";

  constructor(readonly path: string, readonly name: string, readonly parent?: Folder) {}

  get init(): string | undefined {
    return this.modules.get("__init__");
  }
}

/** Files that mark a project's top folder. */
const PROJECT_FILES = ["pyproject.toml", "setup.cfg"];

/** Every folder by its path, parents first. The first is the one above the root, which holds only the root. */
export function mapFolders(layout: Layout): Map<string, Folder> {
  const above = new Folder("..", "");
  const folders = new Map([["..", above], ["", new Folder("", layout.rootName, above)]]);
  above.folders.set(layout.rootName, folders.get("")!);

  const folderOf = (path: string): Folder => {
    const known = folders.get(path.slice(0, Math.max(0, path.lastIndexOf("/"))));
    return known ?? path.split("/").slice(0, -1).reduce((parent, name) => {
      if (!parent.folders.has(name)) {
        const folder = new Folder(parent.path ? `${parent.path}/${name}` : name, name, parent);
        parent.folders.set(name, folder);
        folders.set(folder.path, folder);
      }
      return parent.folders.get(name)!;
    }, folders.get("")!);
  };
  const fileName = (path: string) => path.slice(path.lastIndexOf("/") + 1);

  for (const [path, facts] of layout.sources) {
    const folder = folderOf(path);
    const name = stemOf(path);
    // A stub stands in for a module only where there is no source.
    if (path.endsWith(".py") || !folder.modules.has(name)) folder.modules.set(name, path);
    folder.importsRelatively ||= facts.imports.some((fact) => fact.specifier[0] === ".");
  }
  for (
    const path of layout.manifests.filter((path) =>
      /\.(?:pyx|so|pyd)$/.test(path) || PROJECT_FILES.includes(fileName(path))
    )
  ) {
    const [folder, name] = [folderOf(path), fileName(path)];
    const module = name.split(".", 1)[0];
    if (PROJECT_FILES.includes(name)) folder.manifests.add(name);
    else if (!folder.modules.has(module)) folder.modules.set(module, undefined);
  }
  classify(folders, layout);
  return folders;
}

/** A file's module name within its folder. File systems may store accents apart; Python joins them. */
export function stemOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1, path.lastIndexOf(".")).normalize("NFC");
}

function classify(folders: Map<string, Folder>, { sources, sourceRoots }: Layout): void {
  let prefixes: Set<string> | undefined;
  const isImportedThrough: Test = (folder) =>
    !folder.folders.has(folder.name) &&
    [...folder.folders.keys(), ...folder.modules.keys()].some((child) =>
      (prefixes ??= importedPrefixes(sources)).has(`${folder.name}.${child}`)
    );

  for (const folder of folders.values()) {
    const { parent, name, init } = folder;
    if (!parent) continue;
    if (folder.path === "") placeTop(folder, isImportedThrough);
    else if (sourceRoots) placeAsConfigured(folder, sourceRoots);
    else placeByContent(folder, isImportedThrough);
    if (folder.isRoot) continue;
    folder.inPackage = init !== undefined || parent.inPackage;
    folder.dotted = parent.dotted ? `${parent.dotted}.${name}` : name;
  }
}

type Test = (folder: Folder) => boolean;

function placeTop(top: Folder, isImportedThrough: Test): void {
  top.isDeclared = top.isRoot = !(top.init && (isImportedThrough(top) || top.importsRelatively));
}

function placeAsConfigured(folder: Folder, sourceRoots: string[]): void {
  const { isRoot, isDeclared, path } = folder.parent!;
  const underRoot = !isRoot || (isDeclared && (path !== "" || sourceRoots.includes("")));
  folder.isDeclared = sourceRoots.includes(folder.path);
  folder.isRoot = folder.isDeclared || !(folder.init || underRoot);
}

/** A folder without `__init__.py` is a package if imports go through it, rather than start in it. */
function placeByContent(folder: Folder, isImportedThrough: Test): void {
  const parent = folder.parent!;
  folder.isDeclared = isProject(folder) ||
    (folder.name === "src" && parent.isDeclared && !isImportedThrough(folder));
  folder.isRoot = folder.isDeclared ||
    (parent.isRoot && !folder.init && !folder.importsRelatively && !isImportedThrough(folder));
}

/** Inside a package, `setup.py` and `manage.py` are modules like any other. */
function isProject(folder: Folder): boolean {
  if (folder.parent!.inPackage) return folder.manifests.has("pyproject.toml") && !folder.init;
  if (!folder.init) {
    return folder.manifests.size > 0 || folder.modules.has("setup") || folder.modules.has("manage");
  }
  // A stray `__init__.py` beside a project's own packages.
  const holdsPackages = folder.folders.has("src") || [...folder.folders.values()].some((child) => child.init);
  const holdsSettings = [...folder.folders.values()].some((child) => child.modules.has("wsgi"));
  return (folder.manifests.size > 0 && holdsPackages) || (folder.modules.has("manage") && holdsSettings);
}

/** The first two parts of everything that is imported absolutely. */
function importedPrefixes(sources: Map<string, FileFacts>): Set<string> {
  const prefixes = new Set<string>();
  for (const facts of sources.values()) {
    let previous = "";
    for (const { specifier, member } of facts.imports) {
      const dot = specifier.indexOf(".");
      if (dot < 0) prefixes.add(`${specifier}.${member}`);
      else if (dot > 0 && specifier !== previous) {
        const second = specifier.indexOf(".", dot + 1);
        prefixes.add(second < 0 ? specifier : specifier.slice(0, second));
      }
      previous = specifier;
    }
  }
  return prefixes;
}
