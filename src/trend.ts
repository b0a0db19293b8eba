import { maxBy } from "./algorithms/collections.ts";
import { assess } from "./assess.ts";
import { FactsStore } from "./cache/store.ts";
import { settingsOf } from "./config/settings.ts";
import { UsageError } from "./errors.ts";
import type { TrendOptions } from "./options.ts";
import { discover, openProject } from "./project.ts";
import { weightOf } from "./report/score.ts";
import type { Summary, TrendPoint, TrendReport } from "./report/types.ts";
import { Repository } from "./source/git.ts";
import { commitTree } from "./source/git_tree.ts";
import type { SourceTree } from "./source/tree.ts";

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
  let last: { content: string; summary: Summary } | undefined;
  for (const [, commit, date, subject] of [...log.matchAll(/(\w+) (\S+) ([^\0]*)\0/g)].reverse()) {
    const tree = await commitTree(project, repository, commit);
    const content = contentOf(tree);
    if (last?.content !== content) last = { content, summary: (await assess(tree, run)).summary };
    commits.push({ commit, date, subject, ...last.summary });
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

/** All of a tree that a scan depends on, so that a commit which changes none of it needs none. */
function contentOf({ files, manifests, read }: SourceTree): string {
  return [
    ...files.map(({ path, blob }) => path + blob),
    ...manifests.map((path) => /\.(?:json|toml|ya?ml)/.test(path) ? path + read(path) : path),
  ].join("\0");
}
