/** The ways in which an ArchGuard file states layers. */
import { suggestion } from "../../text/words.ts";
import type { Layer } from "../types.ts";
import type { Section } from "./section.ts";

const BYPASS_LAYERS = ["controller", "service", "repository"];
/** A regular expression that only looks for a piece of a path, such as `.*view.*`. */
const PIECE = /^(?:\^?\.\*)?((?:[\w/-]|\\\.)+)(?:\.\*\$?)?$/;

/** The first statement of layers that the file has. `violation` and `bypass` are those detectors' options. */
export function layersIn(top: Section, violation: Section, bypass: Section): Layer[] {
  const own = Array.isArray(top.raw("layers")) ? listedLayers(top) : namedLayers(top.table("layers"));
  applyAllowedImports(top.table("allowed_imports"), own);
  if (own.length > 0) violation.passOver("layers");
  const layers = own.length > 0 ? own : namedLayers(violation.table("layers"));
  if (layers.length === 0) {
    return BYPASS_LAYERS.map((name) => ({ name, paths: globsIn(bypass, `${name}_patterns`) }))
      .filter(({ paths }) => paths.length > 0);
  }
  for (const key of BYPASS_LAYERS.map((name) => `${name}_patterns`)) {
    if (bypass.texts(key)) {
      bypass.notify(key, "not used, as the file's `layers` decide what may be imported.");
    }
  }
  return layers;
}

/** A list of `name` and `paths`. */
function listedLayers(top: Section): Layer[] {
  const names = new Set<string>();
  return top.tables("layers").map((item) => {
    const name = item.text("name") ?? item.fail("name", "this key is required.");
    if (names.has(name)) item.fail("name", `"${name}" is taken. Give each layer its own name.`);
    names.add(name);
    const paths = item.texts("paths") ?? [];
    if (paths.length === 0) item.fail("paths", "this key is required, with at least one folder or glob.");
    if (item.raw("allowed_imports")) item.fail("allowed_imports", "move this key out, level with `layers`.");
    return { name, paths };
  });
}

function applyAllowedImports(allowed: Section, layers: Layer[]): void {
  const byName = new Map(layers.map((layer) => [layer.name, layer]));
  for (const key of allowed.keys) {
    const others = allowed.texts(key) ?? [];
    const unknown = [key, ...others].find((name) => !byName.has(name));
    if (unknown !== undefined) {
      const remedy = suggestion(unknown, byName.keys()) || " Add it to `layers`.";
      allowed.fail(key, `there is no layer "${unknown}".${remedy}`);
    }
    byName.get(key)!.may_import = others;
  }
}

/** A table of `patterns` and `allowed_calls` by name. */
function namedLayers(table: Section): Layer[] {
  const found = table.keys.map((name) => {
    const section = table.table(name);
    const paths = globsIn(section, "patterns");
    if (paths.length === 0) table.notify(name, "has no usable pattern, so this layer is not checked.");
    return { name, section, paths, allowed: section.texts("allowed_calls") ?? [] };
  }).filter(({ paths }) => paths.length > 0);
  const names = new Set(found.map(({ name }) => name));
  return found.map(({ name, section, paths, allowed }) => {
    // No error: the file that ArchGuard itself writes allows a layer that it does not define.
    for (const other of allowed.filter((other) => !names.has(other))) {
      section.notify("allowed_calls", `there is no layer "${other}".${suggestion(other, names)}`);
    }
    return { name, paths, may_import: allowed.filter((other) => names.has(other)) };
  });
}

/** A list of regular expressions as globs. */
function globsIn(section: Section, key: string): string[] {
  return (section.texts(key) ?? []).flatMap((pattern) => {
    const piece = PIECE.exec(pattern)?.[1].replaceAll("\\.", ".");
    if (piece) return `**/*${piece}*`.replace("*/*/", "*/");
    section.notify(key, `"${pattern}" is not used. Plumbline reads only patterns of the form ".*word.*".`);
    return [];
  });
}
