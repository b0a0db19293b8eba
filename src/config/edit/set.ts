/** Changes one setting in a project's configuration file. */
import { basename, join } from "node:path";
import type { ConfigChange, ConfigOptions } from "../../configure.ts";
import { UsageError } from "../../errors.ts";
import { RULES } from "../../rules/registry.ts";
import { Catalogue } from "../../rules/selection.ts";
import { writeAtomically } from "../../source/atomic.ts";
import { locate, resolvePaths } from "../../source/root.ts";
import { FOREIGN, OWN } from "../dialects.ts";
import { dialectsIn, loadFolder } from "../load.ts";
import { parseToml } from "../toml.ts";
import type { ConfigSource } from "../types.ts";
import { validateConfig } from "../validate.ts";
import { withValue } from "./document.ts";
import { requireEntries } from "./effective.ts";
import { type Editable, readEditable } from "./encoding.ts";
import { findKey, type KeyPath, keyText, type Shape, valueAt, withRuleId } from "./keys.ts";
import { carriedOver } from "./write.ts";

interface Target extends Editable {
  file: string;
  /** Where our table is in it. */
  prefix: KeyPath;
  carried: string[];
  notices: string[];
}

export async function setValue(key: string, typed: string, options: ConfigOptions): Promise<ConfigChange> {
  const catalogue = new Catalogue([...RULES, ...options.rules ?? []]);
  const { path, shape } = findKey(key, catalogue);
  if (shape.entries || shape.type === "variant") {
    throw new UsageError(`${keyText(path)} is a table. Set the keys in it one at a time.`);
  }
  const { file, text, encode, prefix, carried, notices } = await targetOf(options, catalogue);
  const tableIn = (toml: string) => valueAt(parseToml(toml.replace(/\r\n?/g, "\n"), file), prefix) ?? {};
  const value = valueOf(typed, shape);
  requireEntries(tableIn(text), path);

  let table: unknown, edited: string;
  try {
    edited = withValue(text, { path: [...prefix, ...path], value }, (path) => withRuleId(path, catalogue));
    table = tableIn(edited);
  } catch {
    throw new UsageError(
      `${file}: cannot set ${keyText(path)} as it is written there. Edit the file itself.`,
    );
  }
  const config = validateConfig(table, catalogue, file, prefix.map((part) => `${part}.`).join(""));
  writeAtomically(file, encode(edited));
  return { file, key: keyText(path), value: valueAt(config, path), carriedOver: carried, notices };
}

/** The file to edit. It is not validated yet, so that a bad value can be corrected. */
async function targetOf({ path = ".", config }: ConfigOptions, catalogue: Catalogue): Promise<Target> {
  const { root } = locate(
    resolvePaths([path]),
    [OWN, FOREIGN].map((all) => (folder) => dialectsIn(folder, all).length > 0),
  );
  const [own] = dialectsIn(root, OWN);
  if (config !== undefined) return namedTarget(config);
  if (!own) return newTarget(join(root, OWN[0].fileName), await loadFolder(root, catalogue));
  return existingTarget(join(root, own.fileName), { mayBeShared: own.marker !== undefined });
}

/** The file given with `--config`. */
function namedTarget(file: string): Target {
  const target = existingTarget(file, { mayBeShared: true });
  if (target.prefix.length === 0 && isForeign(file, target.text)) {
    throw new UsageError(
      `${file} has no settings of Plumbline's own. Leave out --config to write a plumbline.toml.`,
    );
  }
  return target;
}

/** In a file shared with other tools, our table is `[tool.plumbline]`. */
function existingTarget(file: string, { mayBeShared }: { mayBeShared: boolean }): Target {
  const editable = readEditable(file, file);
  const isShared = mayBeShared && OWN[1].marker!.test(editable.text);
  return { ...editable, file, prefix: isShared ? ["tool", "plumbline"] : [], carried: [], notices: [] };
}

/** A file yet to be written. It starts with what other tools' files say. */
function newTarget(file: string, sources: ConfigSource[]): Target {
  const { keys, tables } = carriedOver(sources);
  return {
    file,
    text: [...keys, ...tables].map((block) => `${block}\n`).join("\n"),
    encode: (text) => new TextEncoder().encode(text),
    prefix: [],
    carried: [...new Set(sources.map(({ file }) => file))],
    notices: sources.flatMap(({ notices }) => notices),
  };
}

function isForeign(file: string, text: string): boolean {
  return basename(file) === "pyproject.toml" || /\.(?:ya?ml|cfg|ini|importlinter)$/.test(file) ||
    FOREIGN.some(({ marker }) => marker?.test(text));
}

/** What was typed, as the key's type. Text needs no quotes, and a list no brackets. */
function valueOf(typed: string, { type }: Shape): unknown {
  if (type === "array" && !typed.trimStart().startsWith("[")) {
    // A comma in braces belongs to a glob.
    return (typed.match(/(?:\{[^{}]*\}|[^,])+/g) ?? []).map((item) => item.trim()).filter(Boolean);
  }
  if ((type === "string" || type === "picklist") && !/^["']/.test(typed)) return typed;
  try {
    return parseToml(`value = ${typed}`, "").value;
  } catch {
    return typed;
  }
}
