/** What a rule is. Built-in and custom rules have the same interface. */
import type { Architecture } from "../config/types.ts";
import { UsageError } from "../errors.ts";
import type { Model } from "../model/model.ts";
import type { Class, Module, Routine, Site } from "../model/types.ts";
import type { Json, Severity } from "../report/types.ts";

/** The value of a rule's option. `null` stands for no limit. */
export type OptionValue = number | boolean | string | string[] | null;

/** An option of a rule. */
export interface OptionSpec<Value = OptionValue> {
  /** Its value when it is not configured. This also gives its type; with `null`, it takes a whole number. */
  default: Value;
  /** What it means, in a sentence. */
  description: string;
}

/** The values of a rule's options, by name. */
export type Options = Record<string, OptionValue>;

/** Source files by path. A lone string is one file. */
export type Example = string | Record<string, string>;

/** A piece of what identifies a finding. A module is kept whole, so that a renamed file can be followed. */
export type Key = string | Module;

/** A finding as a rule gives it. */
export interface Draft {
  /** Where it is: a class, function, field, import, access or any other site. */
  at: Site & { endLine?: number; symbol?: string };
  /** What it concerns, if that is not the symbol of `at`. */
  symbol?: string;
  /** Its severity, if not the rule's. */
  severity?: Severity;
  /** What was measured, against which limit. */
  message: string;
  /** The first refactoring step, naming the actual classes and members. */
  fix: string;
  /** The measurements, for programs. */
  evidence?: Record<string, Json>;
  /** The other places of the same cause. */
  related?: { at: Site; note: string }[];
  /** Tells it from the rule's other findings on the same symbol. It must hold no line number or count. */
  key?: Key[];
  /**
   * For a finding about a group, such as the imports of a tangle: each member. The finding is reported for a path
   * that any member is in, and a change that adds a member makes it worse.
   */
  parts?: Key[][];
}

/** A name in an ignore comment that has silenced nothing. */
export interface IdleSuppression {
  /** The comment. */
  at: Site;
  /** The name; empty if the comment has none. */
  name: string;
  /** If it is no rule's or group's: a sentence that says so, with the nearest name. */
  unknown?: string;
}

/** What a rule is given. */
export interface Context<Values = Options> {
  /** The whole project, tests and generated code too. */
  model: Model;
  /** The modules that the rule is to judge. */
  modules: Module[];
  /** Their classes. */
  classes: Class[];
  /** Their functions and methods. Overloads and setters are left to the definition that stands for them. */
  routines: Routine[];
  /** The rule's options for a module, or for the project as a whole. */
  options(module?: Module): Values;
  /** The layers and contracts of the configuration. */
  architecture: Architecture;
  /** Tells the user of something in the configuration that cannot work, such as a layer that matches no file. */
  notify(notice: string): void;
  /** The names in ignore comments that have silenced nothing, once every other rule has run. */
  idleSuppressions(): IdleSuppression[];
  /** What another rule finds in this scan, so that one cause gives one finding. Nothing, if it is off. */
  findingsOf(rule: string): Draft[];
}

/** A rule: its documentation and its check. */
export interface Rule<Values = Options> {
  /** Its name, in lower case with hyphens. */
  id: string;
  /** The group that selects it with others. */
  group: string;
  /** Other names that select it. */
  aliases?: string[];
  /** The severity of its findings, unless one says otherwise. */
  severity: Severity;
  /** What it fires on, in a sentence or two. */
  summary: string;
  /** Why that is a fault. */
  reason?: string;
  /** What it leaves alone. */
  exempt?: string;
  /** Code that it fires on, the same code mended, any options that keep the two short, and any history that it needs. */
  example?: { bad: Example; fixed: Example; options?: Options; history?: string };
  /** Its options. */
  options?: { [Name in keyof Values]: OptionSpec<Values[Name]> };
  /** The languages that it applies to; all, if left out. */
  languages?: string[];
  /** Finds the faults. It reads the model and nothing else. */
  check(context: Context<Values>): Iterable<Draft>;
}

/**
 * Makes a rule, with the types of its options inferred. Give it to `scan` under `rules`.
 *
 * @example
 * ```ts
 * import { defineRule } from "../../mod.ts";
 *
 * const longModule = defineRule({
 *   id: "long-module",
 *   group: "house-style",
 *   severity: "warning",
 *   summary: "A module with too much code.",
 *   options: { max_lines: { default: 1000, description: "The most code lines allowed." } },
 *   *check({ modules, options }) {
 *     for (const module of modules.filter((module) => module.codeLines > options(module).max_lines)) {
 *       yield { at: { module, line: 1, column: 1 }, message: `${module.codeLines} lines.`, fix: "split it." };
 *     }
 *   },
 * });
 * ```
 */
export function defineRule<Values = Record<never, never>>(rule: Rule<Values>): Rule {
  if (!/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(rule.id)) {
    throw new UsageError(`"${rule.id}" is not a rule id. Use lower-case words joined by hyphens.`);
  }
  if (!["critical", "warning", "info"].includes(rule.severity)) {
    throw new UsageError(`Rule ${rule.id} has severity "${rule.severity}". Use critical, warning or info.`);
  }
  if (typeof rule.check !== "function") throw new UsageError(`Rule ${rule.id} needs a check function.`);
  return rule as unknown as Rule;
}

/** `path:line`, for messages. */
export function place({ module, line }: Site): string {
  return `${module.path}:${line}`;
}
