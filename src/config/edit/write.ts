/** Settings as TOML text. */
import { printable } from "../../report/terminal.ts";
import { mergeConfigs } from "../load.ts";
import type { ConfigSource } from "../types.ts";
import { isTable } from "./keys.ts";

/** A key, in quotes if it needs them. */
export function tomlKey(key: string | number): string {
  return /^[\w-]+$/.test(`${key}`) ? `${key}` : tomlValue(key);
}

/** A valid setting, and so a shallow one, on one line. */
export function tomlValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(tomlValue).join(", ")}]`;
  if (isTable(value)) return `{ ${assignments(value).join(", ")} }`;
  return JSON.stringify(value).replaceAll("\x7f", "\\u007f");
}

/** A table's `key = value` lines. */
export function assignments(table: object): string[] {
  return Object.entries(table).filter(([, value]) => value !== undefined && value !== null)
    .map(([key, value]) => `${tomlKey(key)} = ${tomlValue(value)}`);
}

/** Other tools' settings as blocks of ours. The keys must come before any table. */
export function carriedOver(sources: ConfigSource[]): { keys: string[]; tables: string[] } {
  if (sources.length === 0) return { keys: [], tables: [] };
  const { rules = {}, overrides, layers, contracts, ...plain } = mergeConfigs(
    sources.map(({ config }) => config),
  );
  plain.source_roots &&= plain.source_roots.map((root) => root || ".");
  const files = [...new Set(sources.map(({ file }) => file))].join(", ");
  const comments = [
    `Carried over from ${files}. Plumbline now reads this file instead.`,
    ...sources.flatMap(({ notices }) => notices),
  ];
  const block = (heading: string, table: object) => [heading, ...assignments(table)].join("\n");
  return {
    keys: [block(comments.map((line) => `# ${printable(line)}`).join("\n"), plain)],
    tables: [
      ...Object.entries(rules).map(([id, table]) => block(`[rules.${tomlKey(id)}]`, table)),
      ...Object.entries({ overrides, layers, contracts }).flatMap(([key, list = []]) =>
        list.map((table) => block(`[[${key}]]`, table))
      ),
    ],
  };
}
