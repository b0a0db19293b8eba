/** What changed together, from one pass of `git log`. */
import type { Model } from "../model/model.ts";
import type { History, Module } from "../model/types.ts";
import { Repository } from "../source/git.ts";

/** The window ends at `HEAD`, not today, so that a commit always gives the same report. */
const WINDOW_DAYS = 180;
const MAX_COMMITS = 20_000;
/** A larger commit is a reformatting, a move or an import, and says nothing of any one file. */
const MAX_COMMIT_FILES = 30;

/** The files of each recent commit, newest first, under their present paths. Nothing, if git cannot tell. */
export async function readLog(
  root: string,
  signal: AbortSignal | undefined,
): Promise<string[][] | undefined> {
  let repository: Repository;
  let log: string;
  try {
    repository = Repository.open(root, "History", signal);
    const since = Number(await repository.text("log", "-1", "--format=%ct", "HEAD", "--")) -
      WINDOW_DAYS * 86_400;
    const read = (similarity: string) =>
      repository.text(
        ...["log", "--no-merges", "--name-status", "--no-relative", "--no-ext-diff", "--no-textconv", "-z"],
        ...[`--find-renames=${similarity}`, `-l${MAX_COMMIT_FILES}`, "--format=%x01"],
        ...[`--max-age=${Math.max(0, since)}`, `--max-count=${MAX_COMMITS}`, "HEAD", "--"],
      );
    // A partial clone lacks the old contents, without which only exact renames show.
    log = await read("50%").catch(() => read("100%"));
  } catch {
    return undefined;
  }
  const { prefix } = repository;
  const present = new Map<string, string>();
  return log.split("\x01\0").flatMap((record) => {
    const fields = record.replace(/^\n/, "").split("\0");
    const paths: string[] = [];
    for (let at = 0; at + 1 < fields.length; at += 2) {
      const status = fields[at];
      const former = status.startsWith("R") ? fields[++at] : undefined;
      const path = present.get(fields[at + 1]) ?? fields[at + 1];
      if (former !== undefined) present.set(former, path);
      if (status !== "R100") paths.push(path);
    }
    const own = paths.filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
    return paths.length <= MAX_COMMIT_FILES && own.length > 0 ? [own] : [];
  });
}

/** A log in terms of a model's modules. */
export function historyOf(log: string[][], model: Model): History {
  const byPath = new Map(model.modules.map((module) => [module.path, module]));
  const commits = log.map((paths) => [...new Set(paths)].flatMap((path) => byPath.get(path) ?? []));
  const churn = new Map<Module, number>();
  for (const module of commits.flat()) churn.set(module, (churn.get(module) ?? 0) + 1);
  return { commits, churn };
}
