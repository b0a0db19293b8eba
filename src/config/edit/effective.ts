/** The settings in force at a project's root, and where each comes from. */
import { distinct } from "../../algorithms/collections.ts";
import type { Setting } from "../../configure.ts";
import { UsageError } from "../../errors.ts";
import type { Project } from "../../project.ts";
import { layersOf } from "../presets.ts";
import { defaultsOf } from "../rule_settings.ts";
import { configSchema } from "../schema.ts";
import type { Config } from "../types.ts";
import { defaultOf, entriesOf, findKey, type KeyPath, keyText, valueAt } from "./keys.ts";

function effective({ config, catalogue }: Project): Record<string, unknown> {
  const plain = [...entriesOf(configSchema(catalogue.rules))].filter(([key]) => key !== "rules")
    .map(([key, shape]) => [key, valueAt(config, [key]) ?? defaultOf(shape)]);
  const ignored = catalogue.resolve(config.ignore ?? [], "ignore");
  const selected = catalogue.resolve(config.select?.length ? config.select : ["all"], "select");
  const rules = catalogue.rules.map((rule) => {
    const { severity = rule.severity, ...options } = config.rules?.[rule.id] ?? {};
    const isOn = selected.has(rule) && !ignored.has(rule);
    return [rule.id, { severity: isOn ? severity : "off", ...defaultsOf(rule), ...options }];
  });
  return {
    ...Object.fromEntries(plain),
    source_roots: config.source_roots?.map((root) => root || ".") ?? null,
    layers: layersOf(config),
    rules: Object.fromEntries(rules),
  };
}

function settingAt({ sources, catalogue }: Project, values: unknown, path: KeyPath): Setting {
  const value = valueAt(values, path) ?? null;
  const isOff = path[0] === "rules" && path[2] === "severity" && value === "off";
  const lists = (names: string[]) => catalogue.resolve(names, "").has(catalogue.find(`${path[1]}`)!);
  const states = (config: Config) => {
    if (isOff) {
      return valueAt(config, path) === "off" || lists(config.ignore ?? []) ||
        Boolean(config.select?.length && !lists(config.select));
    }
    return valueAt(config, path[0] === "rules" ? path : [path[0]]) !== undefined ||
      (path[0] === "layers" && config.preset !== undefined);
  };
  const files = sources.filter(({ config }) => states(config)).map(({ file }) => file);
  // Lists and tables join; of other values the later wins.
  const source = distinct(typeof value === "object" ? files : files.slice(-1)).join(", ");
  return { key: keyText(path), value, source: source || "default" };
}

/** Every top-level key, and then each rule's severity and options. */
export function allSettings(project: Project): Setting[] {
  const values = effective(project);
  const { rules, ...plain } = values;
  return [
    ...Object.keys(plain).map((key) => [key]),
    ...Object.entries(rules as object).flatMap(([id, own]) =>
      Object.keys(own).map((name) => ["rules", id, name])
    ),
  ].map((path) => settingAt(project, values, path));
}

export function oneSetting(project: Project, key: string): Setting {
  const [{ path }, values] = [findKey(key, project.catalogue), effective(project)];
  requireEntries(values, path);
  return settingAt(project, values, path);
}

/** Throws if a path goes through a list entry that is not there. */
export function requireEntries(values: unknown, path: KeyPath): void {
  const end = path.findIndex((part, i) =>
    typeof part === "number" && valueAt(values, path.slice(0, i + 1)) === undefined
  );
  if (end >= 0) throw new UsageError(`There is no ${keyText(path.slice(0, end + 1))}. Entries count from 0.`);
}
