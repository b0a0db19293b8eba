/** Reads and changes a project's configuration. The work is loaded on demand, as a scan needs none of it. */
import { openProject } from "./project.ts";
import type { Rule } from "./rules/rule.ts";

/** Which configuration is meant. */
export interface ConfigOptions {
  /** A path in the project. The default is the current folder. */
  path?: string;
  /** A configuration file to use instead of the project's own. */
  config?: string;
  /** Custom rules that the configuration may name. */
  rules?: Rule[];
}

/** A key's value, and where it comes from. */
export interface Setting {
  /** Such as `fail_on` or `rules.god-class.max_methods`. */
  key: string;
  /** Null when it is unset and has no default. */
  value: unknown;
  /** The file or files that state it, or `default`. */
  source: string;
}

/** The configuration in force at a project's root. */
export interface ConfigReport {
  /** Changes only if a field is removed or changes meaning. */
  schemaVersion: 1;
  /** Every key, defaults and rule options included. */
  settings: Setting[];
  /** What the user should know of the configuration. */
  notices: string[];
}

/** What {@linkcode setConfig} wrote. */
export interface ConfigChange {
  /** The file written. */
  file: string;
  /** The key, with a rule's id in place of an alias. */
  key: string;
  /** Its new value. */
  value: unknown;
  /** Other tools' files whose settings were carried into a new file. */
  carriedOver: string[];
  /** What the user should know of those settings. */
  notices: string[];
}

/** The effective configuration, and where each value comes from. */
export async function showConfig(options: ConfigOptions = {}): Promise<ConfigReport> {
  const project = await openProject(options.path ?? ".", options);
  const { allSettings } = await import("./config/edit/effective.ts");
  return { schemaVersion: 1, settings: allSettings(project), notices: project.notices };
}

/** One key's effective value. */
export async function getConfig(key: string, options: ConfigOptions = {}): Promise<Setting> {
  const { oneSetting } = await import("./config/edit/effective.ts");
  return oneSetting(await openProject(options.path ?? ".", options), key);
}

/**
 * Sets a key in `plumbline.toml` or `[tool.plumbline]`, and keeps the rest of the file as it is. The value is TOML,
 * bare text, or a list with commas. Nothing is written unless the result is valid.
 */
export async function setConfig(
  key: string,
  value: string,
  options: ConfigOptions = {},
): Promise<ConfigChange> {
  return await (await import("./config/edit/set.ts")).setValue(key, value, options);
}
