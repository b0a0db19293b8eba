/** The packages of a repository, and the files that their manifests name. */
import { groupBy, maxBy } from "../../../algorithms/collections.ts";
import { parse } from "../../../deps/yaml.ts";
import { causeOf } from "../../../errors.ts";
import { picomatch } from "../../../deps/picomatch.ts";
import {
  asTable,
  asText,
  asTexts,
  folderOf,
  joined,
  lookUp,
  type Manifests,
  type Table,
} from "./manifests.ts";

/** A `package.json` or `deno.json`. */
export interface PackageManifest {
  folder: string;
  table: Table;
}

const PACKAGE_FILE = /(?:^|\/)(?:package\.json|deno\.jsonc?)$/;
const DEPENDENCIES = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];
const MAX_CONDITIONS = 200;

/** A bare specifier's package name, and its subpath as `exports` spells it. */
export function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const name = /^(?:@[^/]*\/)?[^/]*/.exec(specifier)![0];
  return [name, `.${specifier.slice(name.length)}`];
}

/** Every path under any condition of an `exports` or `imports` entry, in the order written. */
export function targetsOf(entry: unknown): string[] {
  const targets: string[] = [];
  for (let [pending, steps] = [[entry], 0]; pending.length > 0 && steps < MAX_CONDITIONS; steps++) {
    const next = pending.pop();
    if (typeof next === "string") targets.push(next);
    else if (typeof next === "object" && next !== null) pending.push(...Object.values(next).reverse());
  }
  return targets;
}

/** The paths from the root that a package may give for a subpath, best first. */
export function entryPoints({ folder, table }: PackageManifest, subpath: string): string[] {
  const { exports } = table;
  const bySubpath = Object.keys(asTable(exports)).some((key) => key.startsWith("."))
    ? asTable(exports)
    : { ".": exports };
  const fields = ["source", "types", "typings", "module", "main"].flatMap((field) => asTexts(table[field]));
  const unlisted = subpath === "." ? [...fields, "index"] : [subpath];
  return (exports === undefined ? unlisted : lookUp(bySubpath, subpath, targetsOf)).map((path) =>
    joined(folder, path)
  );
}

/** The packages that others can import by name without installing them. */
export class Workspace {
  readonly #byName: Map<string | undefined, PackageManifest[]>;
  readonly #members: ((folder: string) => boolean)[] = [];

  constructor(private readonly manifests: Manifests) {
    const packages = [...manifests.paths].filter((path) => PACKAGE_FILE.test(path)).map((path) =>
      this.at(path)
    );
    this.#byName = groupBy(packages, ({ table }) => asText(table.name));
    for (const { folder, table: { workspaces, workspace } } of packages) {
      this.#admit(
        folder,
        [workspaces, asTable(workspaces).packages, workspace, asTable(workspace).members].flatMap(asTexts),
      );
    }
    for (const path of [...manifests.paths].filter((path) => path.endsWith("pnpm-workspace.yaml"))) {
      try {
        this.#admit(
          folderOf(path),
          asTexts(asTable(parse(manifests.layout.read(path) ?? "", { logLevel: "error" })).packages),
        );
      } catch (error) {
        manifests.layout.complain(
          path,
          1,
          `Not valid YAML: ${causeOf(error)} Imports between its packages are missed; correct it.`,
        );
      }
    }
  }

  /** The package of a manifest file. */
  at(path: string): PackageManifest {
    return { folder: folderOf(path), table: this.manifests.read(path) ?? {} };
  }

  /** The package that a name means in `own`: itself, one that it links to, or the nearest member of a workspace. */
  find(name: string, own: PackageManifest | undefined): PackageManifest | undefined {
    if (own && own.table.name === name) return own;
    const version = DEPENDENCIES.map((field) => asText(asTable(own?.table[field])[name])).find(Boolean) ?? "";
    const [, linked] = /^(?:file:|link:|portal:|workspace:(?=\.))(.*)/.exec(version) ?? [];
    if (linked) return this.at(joined(own!.folder, `${linked}/package.json`));
    const alias = /^workspace:(.+)@/.exec(version)?.[1];
    const members = this.#byName.get(alias ?? name)?.filter(({ folder }) =>
      version.startsWith("workspace:") || this.#members.some((has) => has(folder))
    );
    const shared = ({ folder }: PackageManifest) =>
      folder.split("/").findIndex((part, i) => part !== own?.folder.split("/")[i]);
    return maxBy(members ?? [], shared);
  }

  #admit(root: string, globs: string[]): void {
    const [included, excluded] = [false, true].map((negated) =>
      globs.filter((glob) => glob.startsWith("!") === negated).map((glob) =>
        joined(root, glob.replace(/^!/, "")) || "."
      )
    );
    if (included.length === 0) return;
    const matches = picomatch(included, { ignore: excluded, dot: true, windows: false });
    this.#members.push((folder) => folder === root || matches(folder));
  }
}
