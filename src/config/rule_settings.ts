import type { Severity } from "../report/types.ts";
import type { Options, Rule } from "../rules/rule.ts";
import type { RuleSettings } from "../rules/run.ts";
import type { Catalogue } from "../rules/selection.ts";
import { isWithin, type PathMatcher, pathMatcher } from "../text/globs.ts";
import type { Config, RuleTable } from "./types.ts";

/** A configuration that governs a folder: the root's, or a nested one. */
export interface FolderConfig {
  folder: string;
  config: Config;
}

/** What one configuration, or one of its overrides, says of one rule. */
interface Refinement {
  /** Everywhere, when there is none. */
  applies: PathMatcher | undefined;
  severity: Severity | "off" | undefined;
  options: Options;
}

/** A rule's options when nothing is configured. */
export function defaultsOf(rule: Rule): Options {
  return Object.fromEntries(Object.entries(rule.options ?? {}).map(([name, spec]) => [name, spec.default]));
}

/** The rules' settings by path: the root's, then its overrides, then each nested file's and its overrides. */
export class ScopedRuleSettings implements RuleSettings {
  readonly #refinements = new Map<Rule, Refinement[]>();
  /** By rule: its options everywhere, and whether any path has others. */
  readonly #general = new Map<Rule, { options: Options; varies: boolean }>();

  /** `configs` come outermost first. `forced` rules run even where the root's configuration turns them off. */
  constructor(configs: FolderConfig[], private readonly catalogue: Catalogue, forced: Set<Rule | undefined>) {
    for (const rule of catalogue.rules) this.#refinements.set(rule, []);
    for (const { folder, config } of configs) {
      this.#add(folder ? (path) => isWithin(path, folder) : undefined, config);
      for (const override of config.overrides ?? []) {
        const matches = remembered(pathMatcher(override.paths));
        this.#add(
          (path) => isWithin(path, folder) && matches(path.slice(folder ? folder.length + 1 : 0)),
          override,
        );
      }
    }
    for (const [rule, refinements] of this.#refinements) {
      const everywhere = refinements.filter(({ applies }) => !applies);
      if (forced.has(rule)) {
        for (const refinement of everywhere) {
          if (refinement.severity === "off") refinement.severity = undefined;
        }
      }
      const varies = refinements.some(({ applies, options }) => applies && Object.keys(options).length > 0);
      this.#general.set(rule, {
        options: Object.assign(defaultsOf(rule), ...everywhere.map(({ options }) => options)),
        varies,
      });
    }
  }

  options(rule: Rule, path?: string): Options {
    const { options, varies } = this.#general.get(rule)!;
    if (!varies || path === undefined) return options;
    return Object.assign(
      {},
      options,
      ...this.#refinements.get(rule)!.map((own) => own.applies?.(path) && own.options),
    );
  }

  severity(rule: Rule, path: string): Severity | "off" | undefined {
    return this.#refinements.get(rule)!.findLast(({ applies, severity }) =>
      severity && (!applies || applies(path))
    )?.severity;
  }

  /** Whether a rule is on anywhere. */
  isOn(rule: Rule): boolean {
    const stated = this.#refinements.get(rule)!.filter(({ severity }) => severity);
    return stated.findLast(({ applies }) => !applies)?.severity !== "off" ||
      stated.some(({ applies, severity }) => applies && severity !== "off");
  }

  #add(
    applies: PathMatcher | undefined,
    { rules = {}, ignore = [] }: { rules?: RuleTable; ignore?: string[] },
  ): void {
    for (const [id, { severity, ...options }] of Object.entries(rules)) {
      this.#refinements.get(this.catalogue.find(id)!)!.push({
        applies,
        severity,
        options: options as Options,
      });
    }
    for (const rule of this.catalogue.resolve(ignore, "ignore")) {
      this.#refinements.get(rule)!.push({ applies, severity: "off", options: {} });
    }
  }
}

function remembered(matches: PathMatcher): PathMatcher {
  const known = new Map<string, boolean>();
  return (path) => known.get(path) ?? known.set(path, matches(path)).get(path)!;
}
