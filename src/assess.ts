import { analyse, type Analysis, stage } from "./analyse.ts";
import { sumBy } from "./algorithms/collections.ts";
import type { FactsStore } from "./cache/store.ts";
import type { Settings } from "./config/settings.ts";
import { historyOf } from "./history/log.ts";
import type { RuleOptions } from "./options.ts";
import type { Project } from "./project.ts";
import { countsOf, scoreOf } from "./report/score.ts";
import type { Summary } from "./report/types.ts";
import type { Key } from "./rules/rule.ts";
import { type Judgement, runRules } from "./rules/run.ts";
import type { SourceTree } from "./source/tree.ts";

/** All that stays the same from one tree of a project to the next. */
export interface Run {
  project: Project;
  settings: Settings;
  store: FactsStore;
  options: RuleOptions;
}

/** One tree, judged. */
export interface Assessment extends Analysis {
  tree: SourceTree;
  /** Every finding of the project. */
  all: Judgement[];
  /** Those that concern the paths named. */
  judgements: Judgement[];
  summary: Summary;
  notices: string[];
}

/** Analyses a tree and runs the rules on it, with the history in `log` if that is given. */
export async function assess(
  tree: SourceTree,
  run: Run,
  log?: Promise<string[][] | undefined>,
): Promise<Assessment> {
  const { project: { isTarget, includes }, settings, store, options } = run;
  tree.files = tree.files.filter(({ path }) => includes(path));
  const { model, problems, consulted } = await analyse(tree, store, { ...options, linking: settings });
  const commits = await log;
  model.history = commits && historyOf(commits, model);
  const { judgements: all, notices } = await stage(
    "rules",
    options,
    () => runRules(model, settings, options.onTiming),
  );

  const isNamed = (key: Key) => typeof key !== "string" && isTarget(key.path);
  const judgements = all.filter(({ at, parts }) =>
    isNamed(at.module) || parts?.some((part) => part.some(isNamed))
  );
  const modules = model.modules.filter(isNamed);
  const counts = countsOf(judgements);
  const score = scoreOf(counts, sumBy(modules, ({ judged, codeLines }) => judged ? codeLines : 0));
  const summary = { files: modules.length, lines: sumBy(modules, ({ lines }) => lines), ...counts, score };
  return { tree, model, problems, consulted, all, judgements, summary, notices };
}
