/** Sorts modules into the configured layers, and finds the imports that cross from one to another. */
import { groupBy, maxBy } from "../../algorithms/collections.ts";
import type { Layer } from "../../config/types.ts";
import type { Import, Module } from "../../model/types.ts";
import { normalizePattern, pathMatcher } from "../../text/globs.ts";
import type { Context, Draft } from "../rule.ts";
import { named } from "../../text/words.ts";
import { taken } from "./dependencies.ts";

/** The imports by which one module reaches into one other layer. */
export interface Crossing {
  from: Layer;
  to: Layer;
  imports: Import[];
}

/** Each module's layer. Where several match, the one with the most specific path has it. */
function layersByModule(modules: Module[], layers: Layer[]): Map<Module, Layer> {
  const patterns = layers.flatMap((layer) =>
    layer.paths.map((path) => ({
      layer,
      matches: pathMatcher([path], { anchored: true }),
      path: normalizePattern(path),
    }))
  );
  const assigned = new Map<Module, Layer>();
  for (const module of modules) {
    // For `**/views/`, that is the one whose folder lies deepest.
    const reach = ({ path }: { path: string }) => {
      const literal = path.replace(/^\*\*\//, "").replace(/[*?[{].*/, "");
      return path.startsWith("**/") ? module.path.lastIndexOf(literal) + literal.length : literal.length;
    };
    const best = maxBy(patterns.filter(({ matches }) => matches(module.path)), reach);
    if (best) assigned.set(module, best.layer);
  }
  return assigned;
}

/** Every crossing by a judged module, and the layers that hold any module. It tells the user of those that do not. */
export function crossingsOf(
  { model, modules, architecture, notify }: Context<unknown>,
): { crossings: Crossing[]; filled: Set<Layer> } {
  if (architecture.layers.length === 0) return { crossings: [], filled: new Set() };
  const layerOf = layersByModule(model.modules, architecture.layers);
  const filled = new Set(layerOf.values());
  for (const { name, paths } of architecture.layers.filter((layer) => !filled.has(layer))) {
    notify(
      `The layer "${name}" matches no file, so it checks nothing. Correct its paths (${
        paths.join(", ")
      }), or remove it.`,
    );
  }
  const crossings = modules.flatMap((module) => {
    const from = layerOf.get(module);
    const counted = from
      ? module.imports.filter(({ to, kind }) => to && (kind !== "type" || architecture.typeImports))
      : [];
    return [...groupBy(counted, ({ to }) => layerOf.get(to!))].flatMap(([to, imports]) =>
      to && to !== from ? { from: from!, to, imports } : []
    );
  });
  return { crossings, filled };
}

/** What the findings of both layer rules say of a crossing. */
export function describeCrossing(
  { from, to, imports }: Crossing,
): Omit<Draft, "message" | "fix"> & { what: string } {
  return {
    at: imports[0],
    what: named(new Set(imports.flatMap(taken)), 3),
    evidence: {
      from: from.name,
      to: to.name,
      imports: imports.map(({ to, line }) => ({ to: to!.path, line })),
    },
    related: imports.slice(1).map((at) => ({ at, note: `imports ${at.to!.name}` })),
    key: [to.name],
    parts: imports.map(({ module, to }) => [module, to!]),
  };
}
