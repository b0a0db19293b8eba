import { UsageError } from "../errors.ts";
import type { Framework } from "../model/types.ts";
import type { ScanOptions } from "../options.ts";
import { parseSeverity, reaches } from "../report/severity.ts";
import type { FailOn, Severity } from "../report/types.ts";
import { RULES } from "../rules/registry.ts";
import type { Options, Rule } from "../rules/rule.ts";
import type { RuleSettings } from "../rules/run.ts";
import { Catalogue } from "../rules/selection.ts";

/** Everything that decides what a scan finds, shows and fails on. */
export interface Settings {
  rules: Rule[];
  ruleSettings: RuleSettings;
  failOn: FailOn;
  isShown(rule: Rule, severity: Severity): boolean;
  includeTests: boolean;
  framework: Framework | undefined;
  sourceRoots: string[] | undefined;
}

/** Checks a scan's options and fills in the defaults. */
export function settingsOf(options: ScanOptions): Settings {
  const catalogue = new Catalogue([...RULES, ...options.rules ?? []]);
  const selected = catalogue.resolve(options.select?.length ? options.select : ["all"], "select");
  const ignored = catalogue.resolve(options.ignore ?? [], "ignore");
  const failOn = options.failOn === "never"
    ? "never"
    : parseSeverity(options.failOn ?? "critical", "fail-on");
  const least = options.severity && parseSeverity(options.severity, "severity");
  const singledOut = new Set(options.select?.map((name) => catalogue.find(name)));
  const { framework = "auto" } = options;
  if (!["auto", "django", "sqlalchemy", "pydantic"].includes(framework)) {
    throw new UsageError(`"${framework}" is not a framework. Use auto, django, sqlalchemy or pydantic.`);
  }
  const defaults = new Map(catalogue.rules.map((rule) => [rule, defaultsOf(rule)]));
  return {
    rules: catalogue.rules.filter((rule) => selected.has(rule) && !ignored.has(rule)),
    ruleSettings: { options: (rule) => defaults.get(rule)!, severity: () => undefined },
    failOn,
    isShown: (rule, severity) =>
      reaches(severity, failOn) || reaches(severity, least ?? (singledOut.has(rule) ? "info" : "warning")),
    includeTests: options.includeTests ?? false,
    framework: framework === "auto" ? undefined : framework,
    sourceRoots: undefined,
  };
}

/** A rule's options when nothing is configured. */
export function defaultsOf(rule: Rule): Options {
  return Object.fromEntries(Object.entries(rule.options ?? {}).map(([name, spec]) => [name, spec.default]));
}
