import { UsageError } from "../errors.ts";
import type { Framework } from "../model/types.ts";
import type { ScanOptions } from "../options.ts";
import { parseSeverity, reaches } from "../report/severity.ts";
import type { FailOn, Severity } from "../report/types.ts";
import type { Rule } from "../rules/rule.ts";
import type { Rulebook } from "../rules/run.ts";
import type { Catalogue } from "../rules/selection.ts";
import { layersOf } from "./presets.ts";
import { type FolderConfig, ScopedRuleSettings } from "./rule_settings.ts";
import type { Config } from "./types.ts";

/** Everything that decides what a scan finds, shows and fails on. */
export interface Settings extends Rulebook {
  failOn: FailOn;
  isShown(rule: Rule, severity: Severity): boolean;
  includeTests: boolean;
  framework: Framework | undefined;
  sourceRoots: string[] | undefined;
}

/** What a project's files say. */
export interface Configured {
  catalogue: Catalogue;
  config: Config;
  /** Outermost first. */
  nested: FolderConfig[];
}

/** Checks a scan's options, and lays them over the configuration and the defaults. */
export function settingsOf({ catalogue, config, nested }: Configured, options: ScanOptions): Settings {
  const select = [options.select, config.select].find((names) => names?.length) ?? ["all"];
  const selected = catalogue.resolve(select, "--select");
  const ignored = catalogue.resolve(options.ignore ?? [], "--ignore");
  const singledOut = new Set(options.select?.map((name) => catalogue.find(name)));
  const ruleSettings = new ScopedRuleSettings([{ folder: "", config }, ...nested], catalogue, singledOut);

  const { failOn: failWord = config.fail_on ?? "critical", framework: frameworkWord = config.framework } =
    options;
  const failOn = failWord === "never" ? "never" : parseSeverity(failWord, "--fail-on");
  const least = options.severity && parseSeverity(options.severity, "--severity");
  const framework = parseFramework(frameworkWord);
  return {
    catalogue,
    rules: catalogue.rules.filter((rule) =>
      selected.has(rule) && !ignored.has(rule) && ruleSettings.isOn(rule)
    ),
    ruleSettings,
    architecture: architectureOf(config),
    failOn,
    isShown: (rule, severity) =>
      reaches(severity, failOn) ||
      reaches(severity, least ?? (singledOut.has(rule) ? "info" : config.severity ?? "warning")),
    includeTests: options.includeTests ?? config.include_tests ?? false,
    framework,
    sourceRoots: config.source_roots,
  };
}

function parseFramework(word: Framework | "auto" = "auto"): Framework | undefined {
  if (!["auto", "django", "sqlalchemy", "pydantic"].includes(word)) {
    throw new UsageError(`"${word}" is not a framework. Use auto, django, sqlalchemy or pydantic.`);
  }
  return word === "auto" ? undefined : word;
}

function architectureOf(config: Config): Settings["architecture"] {
  const { type_imports: typeImports = true, contracts = [] } = config;
  return {
    layers: layersOf(config),
    contracts: contracts.map((contract) => ({
      ...contract,
      type_imports: contract.type_imports ?? typeImports,
    })),
    typeImports,
  };
}
