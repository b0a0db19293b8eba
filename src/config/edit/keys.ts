/** The keys of the configuration, read from its schema. */
import * as v from "../../deps/valibot.ts";
import { UsageError } from "../../errors.ts";
import type { Catalogue } from "../../rules/selection.ts";
import { suggestion } from "../../text/words.ts";
import { configSchema } from "../schema.ts";

/** The way to a value: `layers[0].name` is `["layers", 0, "name"]`. */
export type KeyPath = (string | number)[];

/** What this module reads of a schema. */
export type Shape = v.GenericSchema & {
  wrapped?: Shape;
  entries?: Record<string, Shape>;
  item?: Shape;
  options?: Shape[];
};

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function keyText(path: KeyPath): string {
  return path.map((part) => typeof part === "number" ? `[${part}]` : `.${part}`).join("").slice(1);
}

export function startsWith(path: KeyPath, prefix: KeyPath): boolean {
  return prefix.every((part, i) => path[i] === part);
}

export function valueAt(value: unknown, path: KeyPath): unknown {
  return path.reduce((at, part) => (at as Record<string, unknown> | undefined)?.[part], value);
}

/** A path with a rule's id in place of its alias. */
export function withRuleId(path: KeyPath, catalogue: Catalogue): KeyPath {
  return path.map((part, i) => path[i - 1] === "rules" ? catalogue.find(`${part}`)?.id ?? part : part);
}

/** A table's keys; for a table of several types, those of them all. */
export function entriesOf(shape: Shape): Map<string, Shape> {
  const tables = shape.type === "variant" ? shape.options! : [shape];
  return new Map(
    tables.flatMap(({ entries = {} }) => Object.entries(entries)).map((
      [key, own],
    ) => [key, own.wrapped ?? own]),
  );
}

/** The default that a top-level key's description states, or null. */
export function defaultOf(shape: Shape): unknown {
  const stated = /Default: `?([^`]+?)`?\.(?: |$)/.exec(v.getDescription(shape) ?? "")?.[1];
  if (stated === undefined) return shape.type === "array" ? [] : null;
  const value = /^(?:true|false|\d+)$/.test(stated) ? JSON.parse(stated) : stated;
  return !/ |^none$/.test(stated) && v.is(shape, value) ? value : null;
}

/** The key that a user typed, or a `UsageError` with the nearest one. */
export function findKey(key: string, catalogue: Catalogue): { path: KeyPath; shape: Shape } {
  const parts = key.replace(/\[(\d+)\]/g, ".$1").split(".").map((part) =>
    /^\d+$/.test(part) ? Number(part) : part
  );
  const path = withRuleId(parts, catalogue);
  let shape: Shape = configSchema(catalogue.rules);
  for (const [i, part] of path.entries()) {
    const entries = entriesOf(shape);
    const next = typeof part === "number" ? shape.item : entries.get(part);
    if (!next) {
      const near = suggestion(`${part}`, entries.keys()).replace(
        '"',
        i > 0 ? `"${keyText(path.slice(0, i))}.` : '"',
      );
      const options = catalogue.rules.flatMap(({ id, options = {} }) =>
        ["severity", ...Object.keys(options)].map((name) => `rules.${id}.${name}`)
      );
      const hint = near || suggestion(key, options) || " `plumbline config show` lists them.";
      throw new UsageError(`There is no key "${key}".${hint}`);
    }
    shape = next;
  }
  return { path, shape };
}
