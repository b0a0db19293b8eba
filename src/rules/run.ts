import type { Architecture } from "../config/types.ts";
import type { Model } from "../model/model.ts";
import type { Module } from "../model/types.ts";
import type { Severity } from "../report/types.ts";
import type { Context, Draft, Options, Rule } from "./rule.ts";
import type { Catalogue } from "./selection.ts";
import { Suppressions } from "./suppressions.ts";

/** How rules are set, in one part of a project. */
export interface RuleSettings {
  /** The rule's options for a path, or for the project. */
  options(rule: Rule, path?: string): Options;
  /** The severity that the user gave the rule's findings at a path, if any. */
  severity(rule: Rule, path: string): Severity | "off" | undefined;
}

/** A finding that still points into the model. */
export interface Judgement extends Draft {
  rule: Rule;
  severity: Severity;
  symbol: string;
}

/** The rules of one scan, with all that they are told. */
export interface Rulebook {
  /** The rules to run. */
  rules: Rule[];
  /** Every rule, run or not. */
  catalogue: Catalogue;
  ruleSettings: RuleSettings;
  architecture: Architecture;
}

/** Runs the rules on a model, and leaves out what is turned off or suppressed. */
export function runRules(
  model: Model,
  { rules, catalogue, ruleSettings, architecture }: Rulebook,
  onTiming?: (name: string, milliseconds: number) => void,
): { judgements: Judgement[]; notices: string[] } {
  // What each rule found, suppressed or not: silencing a god class must not bring out its lesser symptoms.
  const results = new Map<Rule, { found: Judgement[]; kept: Judgement[] }>();
  const subjects = new Map<string, Subjects>();
  const suppressions = new Suppressions(catalogue);
  const notices = new Set<string>();
  let nestedTime = 0;

  const contextOf = (rule: Rule): Context => {
    const languages = String(rule.languages);
    if (!subjects.has(languages)) subjects.set(languages, subjectsOf(model, rule.languages));
    const { modules, classes, routines } = subjects.get(languages)!;
    return {
      model,
      modules,
      classes,
      routines,
      architecture,
      options: (module) => ruleSettings.options(rule, module?.path),
      notify: (notice) => void notices.add(notice),
      findingsOf: (id) => rules.filter((other) => other.id === id).flatMap((other) => run(other).found),
      idleSuppressions: () => {
        rules.forEach(run);
        const hasRun = (other: Rule, { path }: Module) =>
          other !== rule && results.has(other) && ruleSettings.severity(other, path) !== "off";
        return suppressions.idle(modules, hasRun);
      },
    };
  };

  const run = (rule: Rule) => {
    if (results.has(rule)) return results.get(rule)!;
    const { found, kept } = results.set(rule, { found: [], kept: [] }).get(rule)!;
    const [started, nestedBefore] = [performance.now(), nestedTime];
    for (const draft of rule.check(contextOf(rule))) {
      const { at, message, fix, evidence, related, key, parts } = draft;
      const severity = ruleSettings.severity(rule, at.module.path) ?? draft.severity ?? rule.severity;
      if (severity === "off") continue;
      const judgement = {
        rule,
        severity,
        at,
        symbol: draft.symbol ?? at.symbol ?? at.module.name,
        message,
        fix,
        evidence,
        related,
        key,
        parts,
      };
      found.push(judgement);
      if (!suppressions.silence(rule, at)) kept.push(judgement);
    }
    const elapsed = performance.now() - started;
    onTiming?.(`rule:${rule.id}`, elapsed - (nestedTime - nestedBefore));
    nestedTime = nestedBefore + elapsed;
    return { found, kept };
  };
  return { judgements: rules.flatMap((rule) => run(rule).kept), notices: [...notices] };
}

type Subjects = Pick<Context, "modules" | "classes" | "routines">;

function subjectsOf(model: Model, languages: string[] | undefined): Subjects {
  const isJudged = (module: Module) => module.judged && (!languages || languages.includes(module.language));
  const modules = model.modules.filter(isJudged);
  return {
    modules,
    classes: modules.flatMap((module) => module.classes),
    routines: modules.flatMap((module) => module.functions.filter((routine) => routine.main === routine)),
  };
}
