import { maxBy } from "./algorithms/collections.ts";
import { assess } from "./assess.ts";
import { FactsStore } from "./cache/store.ts";
import { settingsOf } from "./config/settings.ts";
import { UsageError } from "./errors.ts";
import { recallVerdict, verdictOf } from "./history/verdicts.ts";
import type { TrendOptions } from "./options.ts";
import { discover, openProject } from "./project.ts";
import { weightOf } from "./report/score.ts";
import type { TrendPoint, TrendReport } from "./report/types.ts";
import { Repository } from "./source/git.ts";
import { commitTree } from "./source/git_tree.ts";

/** The counts and score of each of the last first-parent commits, all under today's configuration. */
export async function trend(
  paths: string | string[] = ".",
  options: TrendOptions = {},
): Promise<TrendReport> {
  const project = await openProject(paths, options);
  const { commits: wanted = project.config.trend_commits ?? 10 } = options;
  if (!Number.isInteger(wanted) || wanted < 1) {
    throw new UsageError(`The number of commits is ${wanted}. Give a whole number from 1.`);
  }
  const repository = Repository.open(project.root, "trend", options.signal);
  const head = await repository.head("trend");
  const log = await repository.text(
    "log",
    "--first-parent",
    "-z",
    `--max-count=${wanted}`,
    "--format=%H %cI %s",
    "--encoding=UTF-8",
    head,
    "--",
  );
  await discover(project);

  using store = await FactsStore.open(project.root, options, true);
  const run = { project, settings: settingsOf(project, options), store, options };
  const commits: TrendPoint[] = [];
  for (const [, commit, date, subject] of [...log.matchAll(/(\w+) (\S+) ([^\0]*)\0/g)].reverse()) {
    const tree = await commitTree(project, repository, commit);
    const { summary } = await recallVerdict(tree, run) ?? verdictOf(await assess(tree, run), run);
    commits.push({ commit, date, subject, ...summary });
  }
  store.save();

  const steps = commits.slice(1).map(({ commit, critical, warning, info }, i) => {
    return {
      commit,
      critical: critical - commits[i].critical,
      warning: warning - commits[i].warning,
      info: info - commits[i].info,
    };
  });
  return {
    schemaVersion: 1,
    commits,
    worst: maxBy(steps.filter((step) => weightOf(step) > 0), weightOf) ?? null,
  };
}
