/** Finds and reads configuration files. */
import { basename, extname, join } from "node:path";
import { causeOf, UsageError } from "../errors.ts";
import type { Catalogue } from "../rules/selection.ts";
import { decodeSource } from "../text/decode.ts";
import { statOf, textOf } from "../source/files.ts";
import { type Dialect, FOREIGN, OWN } from "./dialects.ts";
import type { Config, ConfigSource } from "./types.ts";

/** The dialects, of those given, that a folder has a file for. */
export function dialectsIn(folder: string, dialects: Dialect[]): Dialect[] {
  return dialects.filter(({ fileName, marker }) => {
    const path = join(folder, fileName);
    return marker ? marker.test(textOf(path) ?? "") : statOf(path) !== undefined;
  });
}

/** A configuration file's text, however it was saved. `file` is its name in messages. */
export function readConfigText(path: string, file: string): string {
  try {
    if (!Deno.statSync(path).isFile) throw new Error("it is not a file");
    const { text, flaw } = decodeSource(Deno.readFileSync(path));
    // In a comment, a wrong guess at the code page does no harm; in a path it would match nothing.
    if (flaw && /^[^#;\n]*[^\0-\x7f]/m.test(text)) throw new Error(`line ${flaw.line} is not UTF-8`);
    return text;
  } catch (error) {
    throw new UsageError(
      `Cannot read the configuration ${file}: ${
        causeOf(error)
      }. It must be a readable file in UTF-8 or UTF-16.`,
    );
  }
}

/** A folder's configuration: ours, or else all other tools'. */
export function loadFolder(folder: string, catalogue: Catalogue): Promise<ConfigSource[]> {
  const [own, shadowed] = dialectsIn(folder, OWN);
  return Promise.all((own ? [own] : dialectsIn(folder, FOREIGN)).map(async ({ fileName, load }) => {
    const source = (await load())(readConfigText(join(folder, fileName), fileName), fileName, catalogue);
    if (shadowed) {
      source.notices.push(
        `${shadowed.fileName}: [tool.plumbline] is not read, as there is a ${fileName}. Keep one of them.`,
      );
    }
    return source;
  }));
}

/** The configuration in a file that the user named. Its content and extension say whose it is. */
export async function loadFile(path: string, catalogue: Catalogue): Promise<ConfigSource[]> {
  const text = readConfigText(path, path);
  const isToml = ({ fileName }: Dialect) => fileName.endsWith(".toml") === (extname(path) === ".toml");
  const marked = (dialects: Dialect[]) =>
    dialects.filter((dialect) => isToml(dialect) && dialect.marker?.test(text));
  const named = FOREIGN.filter(({ fileName, marker }) =>
    !marker && (fileName === basename(path) || (extname(path) !== "" && extname(fileName) === extname(path)))
  );
  const dialects = [marked(OWN), marked(FOREIGN), named].find((found) => found.length > 0);
  if (!dialects && basename(path) === "pyproject.toml") {
    throw new UsageError(`${path} has no [tool.plumbline] table. Add one, or leave out --config.`);
  }
  return await Promise.all(
    (dialects ?? [OWN[0]]).map(async ({ load }) => (await load())(text, path, catalogue)),
  );
}

/** Several configurations as one: lists join, rule tables merge, and of other values the later wins. */
export function mergeConfigs(configs: Config[]): Config {
  const merged: Record<string, unknown> = {};
  for (const [key, value] of configs.flatMap((config) => Object.entries(config))) {
    const before = merged[key];
    if (Array.isArray(before)) merged[key] = [...before, ...value];
    else if (key === "rules" && before) {
      const rules = merged.rules = { ...before } as Record<string, object>;
      for (const [id, settings] of Object.entries<object>(value)) rules[id] = { ...rules[id], ...settings };
    } else if (value !== undefined) merged[key] = value;
  }
  return merged;
}
