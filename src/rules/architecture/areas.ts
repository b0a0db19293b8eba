import { groupBy, maxBy } from "../../algorithms/collections.ts";
import type { Module, Package } from "../../model/types.ts";

/** A folder with this share of the code is the project's root package, not one of its parts. */
const ROOT_SHARE = 0.8;

/**
 * The top-level package of each module, below any single root package such as `src/shop`. A module that lies
 * directly in a root has none.
 */
export function topPackages(modules: Module[]): Map<Module, Package> {
  const tops = new Map<Module, Package>();
  for (let [inside, depth] = [modules, 1]; inside.length > 0; depth++) {
    for (const module of inside) {
      let top = module.package;
      while (top.depth > depth) top = top.parent!;
      if (top.depth === depth) tops.set(module, top);
      else tops.delete(module);
    }
    const groups = groupBy(inside.filter((module) => tops.has(module)), (module) => tops.get(module));
    const largest = maxBy(groups.values(), (group) => group.length) ?? [];
    inside = groups.size === 1 || largest.length > ROOT_SHARE * modules.length ? largest : [];
  }
  return tops;
}
