/** The import graph as contracts see it: by name, with packages and libraries as nodes too. */
import { append, compareText, groupBy } from "../../../algorithms/collections.ts";
import type { ContractBase } from "../../../config/types.ts";
import type { Import, Module } from "../../../model/types.ts";
import { dependencies, type Dependency } from "../dependencies.ts";
import { dotted, isWithin, lineage, nameMatcher, parentOf } from "./names.ts";

/** The imports of one name by one module. */
export type Hop = Dependency<string>;

/** The package that a library import belongs to. */
function libraryOf({ library = "", module }: Import): string {
  return module.language === "python" ? library.split(".")[0] : /^(?:@[^/]*\/)?[^/]*/.exec(library)![0];
}

/** The modules, less the stubs that only describe a source beside them. */
function withoutStubs(modules: Module[]): Module[] {
  const paths = new Set(modules.map(({ path }) => path));
  return modules.filter(({ path }) => !(path.endsWith(".pyi") && paths.has(path.slice(0, -1))));
}

/** The names of a project and the imports between them. */
export class NameGraph {
  /** Each module's imports. */
  readonly outgoing: Map<string, Hop[]>;
  /** Each name as the project spells it. */
  readonly #spellings = new Map<string, string>();
  readonly #children = new Map<string, string[]>();
  readonly #modules = new Map<string, Module>();

  constructor(modules: Module[], { root_packages = [], type_imports = true }: ContractBase) {
    const roots = root_packages.map(dotted);
    const nodes = new Map<Module, string>();
    const imports: Import[] = [];
    for (const module of withoutStubs(modules)) {
      const name = dotted(module.name);
      if (roots.length > 0 && !roots.some((root) => isWithin(name, root))) {
        // Code outside the root packages counts as a library: one node, with no imports of its own.
        const top = lineage(name).findLast((outer) => !roots.some((root) => isWithin(root, outer))) ?? name;
        nodes.set(module, this.#add(module.name.slice(0, top.length)));
        continue;
      }
      nodes.set(module, this.#add(module.name));
      if (!this.#modules.has(name)) this.#modules.set(name, module);
      for (const statement of module.imports) {
        if (type_imports || statement.kind !== "type") imports.push(statement);
      }
    }
    const hops = dependencies(imports, (statement) => {
      const { module, to } = statement;
      const target = to ? nodes.get(to) ?? this.#add(to.name) : this.#add(libraryOf(statement));
      return target ? [nodes.get(module)!, target] : undefined;
    });
    this.outgoing = groupBy(hops, ({ from }) => from);
  }

  #add(spelling: string): string {
    const name = dotted(spelling);
    if (this.#spellings.has(name)) return name;
    const exact = spelling.length === name.length ? spelling : name;
    for (const outer of lineage(name)) {
      if (this.#spellings.has(outer)) break;
      this.#spellings.set(outer, exact.slice(0, outer.length));
      append(this.#children, parentOf(outer), outer);
    }
    return name;
  }

  has(name: string): boolean {
    return this.#spellings.has(name);
  }

  /** A name as the project spells it. */
  spelled(name: string): string {
    return this.#spellings.get(name) ?? name;
  }

  /** The names directly below one; the empty name has those at the top. */
  childrenOf(name: string): string[] {
    return this.#children.get(name) ?? [];
  }

  /** A name and all below it. */
  family(name: string): string[] {
    const names = [name];
    for (const member of names) for (const child of this.childrenOf(member)) names.push(child);
    return names;
  }

  /** The module of a name, or else the first below it. A library has none. */
  moduleAt(name: string): Module | undefined {
    return this.#modules.get(name) ??
      this.#modules.get(this.family(name).find((member) => this.#modules.has(member)) ?? "");
  }

  /** The names that a dotted pattern matches. */
  matching(pattern: string): string[] {
    const wildcard = pattern.indexOf("*");
    if (wildcard < 0) return this.has(pattern) ? [pattern] : [];
    return this.family(parentOf(pattern.slice(0, wildcard))).filter(nameMatcher(pattern))
      .filter(Boolean).sort(compareText);
  }
}
