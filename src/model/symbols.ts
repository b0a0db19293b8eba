/** Follows top-level names through imports, re-exports and star imports. */
import { NONE, type Row, WHOLE_MODULE } from "../facts/facts.ts";
import type { Namespace } from "../languages/language.ts";
import type { Unit } from "./unit.ts";
import { Library, type Value } from "./values.ts";

/** Star imports are followed into no more modules than this, which keeps a long chain of them linear. */
const MAX_STARRED = 150;

/** What a module's star imports reach: project modules, nearest first, and a library if there is just one. */
interface Starred {
  units: Unit[];
  library: Library | undefined;
}

export class Symbols {
  /** Above all libraries. As a value, it stands for something from one that nothing more is known of. */
  readonly anyLibrary = new Library("");
  readonly #libraries = new Map<string, Library>();
  readonly #starred = new Map<Unit, Starred>();

  constructor(
    private readonly units: Map<string, Unit>,
    private readonly evaluate: (unit: Unit, row: Row) => Value | undefined,
  ) {}

  /** What a library has under a dotted name. */
  library(name: string): Library {
    let library = this.#libraries.get(name);
    if (!library) {
      library = name.split(".").reduce((outer, part) => outer.member(part), this.anyLibrary);
      this.#libraries.set(name, library);
    }
    return library;
  }

  /** What one of a module's imports binds. */
  imported(unit: Unit, index: number): Value | undefined {
    const { namespace, library } = unit.resolutions[index];
    const { member } = unit.facts.imports[index];
    if (namespace) return member ? this.inNamespace(namespace, member) : this.#whole(namespace);
    if (library !== undefined) return member ? this.library(library).member(member) : this.library(library);
  }

  /** What a module or package has under a name: its own binding, a module inside it, or one from a star import. */
  inNamespace(namespace: Namespace, name: string): Value | undefined {
    const unit = this.#unitAt(namespace.path);
    const bound = unit && this.evaluate(unit, unit.binding(name));
    if (bound) return bound;
    const child = namespace.child(name);
    return child ? { kind: "module", namespace: child } : unit && this.#fromStars(unit, name, true);
  }

  /** What a name means that its module does not bind. */
  unbound(unit: Unit, name: string): Value | undefined {
    const builtin = unit.language.builtin(name);
    return this.#fromStars(unit, name, builtin === undefined) ??
      (builtin ? this.library(builtin) : undefined);
  }

  /** A module may be a single value, as after `module.exports = Cart`. */
  #whole(namespace: Namespace): Value {
    const unit = this.#unitAt(namespace.path);
    const single = unit?.facts.exports ? this.evaluate(unit, unit.binding(WHOLE_MODULE)) : undefined;
    return single ?? { kind: "module", namespace };
  }

  #unitAt(path: string | undefined): Unit | undefined {
    return path === undefined ? undefined : this.units.get(path);
  }

  #fromStars(unit: Unit, name: string, orLibrary: boolean): Value | undefined {
    if (unit.starImports.length === 0) return undefined;
    if (!this.#starred.has(unit)) this.#starred.set(unit, this.#followStars(unit));
    const { units, library } = this.#starred.get(unit)!;
    for (const source of units) {
      const row = source.binding(name);
      if (row !== NONE && source.exports(name)) return this.evaluate(source, row);
    }
    return orLibrary ? library?.member(name) : undefined;
  }

  #followStars(unit: Unit): Starred {
    const [reached, libraries] = [new Set([unit]), new Set<string>()];
    for (const from of reached) {
      // A later star import hides an earlier one.
      for (const { target, library = "" } of from.starImports.toReversed()) {
        const source = this.#unitAt(target);
        if (!source) libraries.add(library);
        else if (from === unit || reached.size < MAX_STARRED) reached.add(source);
      }
    }
    const [only] = libraries;
    return {
      units: [...reached].slice(1),
      library: libraries.size === 1 && only ? this.library(only) : undefined,
    };
  }
}
