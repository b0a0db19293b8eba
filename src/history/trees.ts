import { UsageError } from "../errors.ts";
import type { ScanOptions } from "../options.ts";
import type { Project } from "../project.ts";
import { Repository } from "../source/git.ts";
import { commitTree, indexTree } from "../source/git_tree.ts";
import type { SourceTree } from "../source/tree.ts";

/** What a scan is compared with, and what stands in for the files on disk. */
export interface Trees {
  commit: string | undefined;
  base: SourceTree;
  staged?: SourceTree;
}

/** Whether a scan is compared with a commit. */
export function compares({ config }: Project, { base, staged }: ScanOptions): boolean {
  return Boolean(staged) || (base ?? config.base) !== undefined;
}

/** The trees that `base` or `staged` ask for, if either does. */
export async function treesToCompare(
  project: Project,
  options: ScanOptions,
): Promise<Trees | undefined> {
  if (!compares(project, options)) return undefined;
  const { base, staged, signal } = options;
  if (staged && base !== undefined) {
    throw new UsageError("--staged compares with HEAD, so it cannot take --base too. Give one of them.");
  }
  const ref = base ?? project.config.base;
  const repository = Repository.open(project.root, staged ? "--staged" : "--base", signal);
  // Before the first commit, all that is staged is new.
  const commit = staged ? await repository.commitOf("HEAD") : await repository.mergeBase(ref!);
  const [before, index] = await Promise.all([
    commitTree(project, repository, commit),
    staged ? indexTree(project, repository) : undefined,
  ]);
  return { commit, base: before, staged: index };
}
