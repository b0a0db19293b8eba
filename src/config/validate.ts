import * as v from "../deps/valibot.ts";
import { UsageError } from "../errors.ts";
import { SEVERITY_WORDS } from "../report/severity.ts";
import type { Catalogue } from "../rules/selection.ts";
import { normalizePattern } from "../text/globs.ts";
import { suggestion } from "../text/words.ts";
import { PRESETS } from "./presets.ts";
import { configSchema } from "./schema.ts";
import type { Config, RuleTable } from "./types.ts";

const MAX_ERRORS = 10;

/**
 * Checks a parsed configuration, and returns it with aliases and severity words in their plain form. It throws a
 * `UsageError` that names `file` and each bad key, after `prefix`.
 */
export function validateConfig(value: unknown, catalogue: Catalogue, file: string, prefix = ""): Config {
  const result = v.safeParse(configSchema(catalogue.rules), withRuleIds(value, catalogue));
  const errors = result.success
    ? badNames(result.output as Config, catalogue)
    : result.issues.map(({ path = [], message }) => {
      const key = path.map(({ key }) => typeof key === "number" ? `[${key}]` : `.${key}`).join("").slice(1);
      return `${key || "the configuration"}: ${message}`;
    });
  if (errors.length > 0) {
    throw new UsageError(errors.slice(0, MAX_ERRORS).map((error) => `${file}: ${prefix}${error}`).join("\n"));
  }
  return normalized(result.output as Config);
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Lets `[rules.GO001]` and `[rules.god_class]` stand for `[rules.god-class]`. */
function withRuleIds(value: unknown, catalogue: Catalogue): unknown {
  if (!isTable(value)) return value;
  const copy = { ...value };
  if (Array.isArray(value.overrides)) {
    copy.overrides = value.overrides.map((override) => withRuleIds(override, catalogue));
  }
  if (!isTable(value.rules)) return copy;
  const rules = new Map<string, unknown>();
  for (const [name, settings] of Object.entries(value.rules)) {
    const id = catalogue.find(name)?.id ?? name;
    const before = rules.get(id);
    rules.set(id, isTable(before) && isTable(settings) ? { ...before, ...settings } : settings);
  }
  return { ...copy, rules: Object.fromEntries(rules) };
}

/** The names of rules and layers that lead nowhere. */
function badNames(
  { select, ignore, overrides = [], layers = [], preset }: Config,
  catalogue: Catalogue,
): string[] {
  const lists = [
    ["select", select],
    ["ignore", ignore],
    ...overrides.map(({ ignore }, i) => [`overrides[${i}].ignore`, ignore] as const),
  ] as const;
  const errors = lists.flatMap(([key, names = []]) =>
    names.filter((name) => catalogue.expand(name).length === 0).map((name) =>
      `${key}: ${catalogue.unknown(name)}`
    )
  );
  const given = preset ? PRESETS[preset].map(({ name }) => name) : [];
  const known = [...new Set([...given, ...layers.map(({ name }) => name)])];
  const unknown = (name: string, names: string[]) =>
    `there is no layer "${name}".${suggestion(name, names) || ` Use ${names.join(", ")}.`}`;
  layers.forEach(({ name, paths, may_import = [] }, i) => {
    if (layers.findIndex((layer) => layer.name === name) < i) {
      errors.push(`layers[${i}].name: "${name}" is taken. Give each layer its own name.`);
    }
    if (!paths && !given.includes(name)) {
      errors.push(`layers[${i}].paths: this key is required.${suggestion(name, given)}`);
    }
    for (const other of may_import) {
      if (!known.includes(other)) errors.push(`layers[${i}].may_import: ${unknown(other, known)}`);
    }
  });
  return errors;
}

function normalized(config: Config): Config {
  const plain = <Word extends string>(word: Word) => (SEVERITY_WORDS[word] ?? word) as Word;
  const tables: (RuleTable | undefined)[] = [
    config.rules,
    ...config.overrides?.map(({ rules }) => rules) ?? [],
  ];
  for (const holder of [config, ...tables.flatMap((table) => Object.values(table ?? {}))]) {
    holder.severity &&= plain(holder.severity);
  }
  config.fail_on &&= plain(config.fail_on);
  config.source_roots &&= config.source_roots.map((root) => normalizePattern(root).replace(/\/+$|^\.$/, ""));
  return config;
}
