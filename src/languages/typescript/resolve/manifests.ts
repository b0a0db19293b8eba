import { maxBy } from "../../../algorithms/collections.ts";
import { parse, type ParseError, printParseErrorCode } from "../../../deps/jsonc.ts";
import type { Layout } from "../../language.ts";

/** A JSON object whose shape has not been checked. */
export type Table = Record<string, unknown>;

export const asTable = (value: unknown): Table =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? value as Table : {};
export const asText = (value: unknown): string | undefined => typeof value === "string" ? value : undefined;
export const asTexts = (value: unknown): string[] =>
  [value].flat().filter((item) => typeof item === "string");

/** The folder of a path from the root; empty for the root. */
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));

/** A path from the root, given one from a folder. It starts with `..` if it leaves the project. */
export function joined(folder: string, relative: string): string {
  const parts = folder ? folder.split("/") : [];
  for (const part of relative.split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** Reads a project's JSON files, with comments and trailing commas, each once. A broken one is named as a problem. */
export class Manifests {
  readonly paths: Set<string>;
  readonly #tables = new Map<string, Table | undefined>();

  constructor(readonly layout: Layout) {
    this.paths = new Set(layout.manifests);
  }

  /** A file's content, or as much of a broken one as can be made out. Nothing, if there is no such file. */
  read(path: string): Table | undefined {
    if (!this.#tables.has(path)) {
      this.#tables.set(path, path.startsWith("..") ? undefined : this.#parse(path));
    }
    return this.#tables.get(path);
  }

  /** The files with one of these names in a folder and in those above it, nearest first. */
  above(folder: string, names: string[]): string[] {
    const found: string[] = [];
    for (let isLast = false; !isLast; folder = folderOf(folder)) {
      found.push(...names.map((name) => joined(folder, name)).filter((path) => this.paths.has(path)));
      isLast = folder === "";
    }
    return found;
  }

  #parse(path: string): Table | undefined {
    const text = this.layout.read(path);
    if (text === undefined) return undefined;
    const errors: ParseError[] = [];
    const value = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length > 0) {
      const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&").toLowerCase();
      const line = text.slice(0, errors[0].offset).split("\n").length;
      this.layout.complain(
        path,
        line,
        `Not valid JSON: ${cause}. Imports that depend on it may be missed; correct it.`,
      );
    }
    return asTable(value);
  }
}

/** The values of a map for a key, by the exact key or else the longest pattern with a `*`, which they get filled in. */
export function lookUp(map: Table, key: string, valuesOf: (value: unknown) => string[]): string[] {
  if (Object.hasOwn(map, key)) return valuesOf(map[key]);
  const matches = Object.keys(map).flatMap((pattern) => matchOf(pattern, key) ?? []);
  const best = maxBy(matches, ({ head }) => head.length);
  if (!best) return [];
  const { pattern, filling } = best;
  return valuesOf(map[pattern]).map((value) =>
    pattern.endsWith("/") ? value + filling : value.replaceAll("*", () => filling)
  );
}

/** How a key fits a pattern that has a `*` or ends in `/`, if it does. */
function matchOf(
  pattern: string,
  key: string,
): { pattern: string; head: string; filling: string } | undefined {
  const [head, tail] = pattern.endsWith("/") ? [pattern, ""] : pattern.split("*");
  if (tail === undefined || key.length < head.length + tail.length) return undefined;
  if (!key.startsWith(head) || !key.endsWith(tail)) return undefined;
  return { pattern, head, filling: key.slice(head.length, key.length - tail.length) };
}
