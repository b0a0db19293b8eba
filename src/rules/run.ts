import type { Model } from "../model/model.ts";
import type { Module } from "../model/types.ts";
import type { Severity } from "../report/types.ts";
import type { Context, Draft, Options, Rule } from "./rule.ts";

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

export interface RunOptions {
  rules: Rule[];
  settings: RuleSettings;
  onTiming?(name: string, milliseconds: number): void;
}

/** Runs the rules on a model. */
export function runRules(model: Model, { rules, settings, onTiming }: RunOptions): Judgement[] {
  const results = new Map<Rule, Judgement[]>();
  const subjects = new Map<string, Subjects>();
  let nestedTime = 0;

  const run = (rule: Rule): Judgement[] => {
    if (results.has(rule)) return results.get(rule)!;
    const languages = String(rule.languages);
    if (!subjects.has(languages)) subjects.set(languages, subjectsOf(model, rule.languages));
    const found: Judgement[] = [];
    results.set(rule, found);
    const [started, nestedBefore] = [performance.now(), nestedTime];
    const context: Context = {
      model,
      ...subjects.get(languages)!,
      options: (module) => settings.options(rule, module?.path),
      findingsOf: (id) => rules.filter((other) => other.id === id).flatMap(run),
    };
    for (const draft of rule.check(context)) {
      const severity = settings.severity(rule, draft.at.module.path) ?? draft.severity ?? rule.severity;
      const symbol = draft.symbol ?? draft.at.symbol ?? draft.at.module.name;
      if (severity !== "off") found.push({ ...draft, rule, severity, symbol });
    }
    const elapsed = performance.now() - started;
    onTiming?.(`rule:${rule.id}`, elapsed - (nestedTime - nestedBefore));
    nestedTime = nestedBefore + elapsed;
    return found;
  };
  return rules.flatMap(run);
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
