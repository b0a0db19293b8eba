import type { History, Module } from "../../model/types.ts";

/** Two modules that keep changing in the same commits. */
export interface Pair {
  a: Module;
  b: Module;
  commits: number;
  /** Those commits as a share of the changes of the one that changes more. */
  share: number;
}

export const MIN_COMMITS = 5;
export const MIN_SHARE = 0.5;

/** The judged pairs that share enough commits, in the order of their paths. */
export function coChanges(
  { commits, churn }: History,
  minCommits = MIN_COMMITS,
  minShare = MIN_SHARE,
): Pair[] {
  const pairs = new Map<string, Pair>();
  for (const commit of commits) {
    const busy = commit.filter((module) =>
      module.judged && module.role !== "test" && churn.get(module)! >= minCommits
    ).sort((a, b) => a.id - b.id);
    for (const [i, a] of busy.entries()) {
      for (const b of busy.slice(i + 1)) {
        const key = `${a.id} ${b.id}`;
        const pair = pairs.get(key) ?? pairs.set(key, { a, b, commits: 0, share: 0 }).get(key)!;
        pair.share = ++pair.commits / Math.max(churn.get(a)!, churn.get(b)!);
      }
    }
  }
  return [...pairs.values()].filter(({ commits, share }) => commits >= minCommits && share >= minShare)
    .sort((x, y) => x.a.id - y.a.id || x.b.id - y.b.id);
}
