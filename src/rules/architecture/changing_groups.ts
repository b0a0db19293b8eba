/** The half of `shotgun-surgery` that history gives. */
import { distinct, groupBy, maxBy } from "../../algorithms/collections.ts";
import { DisjointSets } from "../../algorithms/components.ts";
import type { History, Module, Package } from "../../model/types.ts";
import { count, listed } from "../../text/words.ts";
import type { Draft } from "../rule.ts";
import { coChanges, MIN_COMMITS } from "./co_changes.ts";

/** The groups of files that keep changing together across `minPackages` or more top-level packages. */
export function* changingGroups(
  history: History,
  tops: Map<Module, Package>,
  minPackages: number,
): Iterable<Draft> {
  const sets = new DisjointSets<Module>();
  const pairs = coChanges(history).filter(({ a, b }) => tops.has(a) && tops.has(b));
  for (const { a, b } of pairs) sets.join(a, b);
  const paired = new Set(pairs.flatMap(({ a, b }) => [a, b]));
  const groupsIn = (modules: Module[]) =>
    groupBy(modules.filter((module) => paired.has(module)), (module) => sets.find(module));
  const wideCommits = groupBy(
    history.commits.flatMap((commit) => [...groupsIn(commit)])
      .filter(([, changed]) => distinct(changed.map((module) => tops.get(module))).length >= minPackages),
    ([group]) => group,
  );
  for (const [group, members] of groupsIn([...paired])) {
    const spread = groupBy(members, (module) => tops.get(module)!);
    const commits = wideCommits.get(group)?.length ?? 0;
    if (commits < MIN_COMMITS) continue;
    const centre = maxBy(members, (module) => history.churn.get(module)!)!;
    const others = members.filter((module) => module !== centre);
    yield {
      at: { module: centre, line: 1, column: 1 },
      message:
        `${count(members.length, "file")} in ${spread.size} packages (${
          listed([...spread.keys()].map(({ name }) => name))
        }) ` +
        `changed together in ${count(commits, "commit")} (limit ${MIN_COMMITS - 1}).`,
      fix: `move what those commits edit in ${
        listed(others.map(({ name }) => name), 4)
      } into ${centre.name}, so that one edit will do.`,
      evidence: {
        modules: members.map(({ path }) => path),
        packages: Object.fromEntries(
          [...spread].map(([top, group]) => [top.name, group.map(({ path }) => path)]),
        ),
        imports: [],
        commits,
      },
      related: others.map((module) => ({
        at: { module, line: 1, column: 1 },
        note: `changed in ${count(history.churn.get(module)!, "commit")}`,
      })),
      key: ["history"],
      parts: members.map((module) => [module]),
    };
  }
}
