import { sortedProblems } from "./analyse.ts";
import { FactsStore } from "./cache/store.ts";
import { extract } from "./extract.ts";
import { Expressions, Op, Use } from "./facts/expressions.ts";
import { type FileFacts, NONE } from "./facts/facts.ts";
import type { ReadOptions } from "./options.ts";
import { discover, openProject } from "./project.ts";
import type { FactsReport } from "./report/types.ts";

/** The facts extracted from the files under a path, for debugging. */
export async function parse(paths: string | string[], options: ReadOptions = {}): Promise<FactsReport> {
  const project = await openProject(paths, options);
  using store = await FactsStore.open(project.root, { cache: false });
  const { files, problems } = await extract(
    await discover({ ...project, only: project.targets }),
    store,
    options,
  );
  return {
    schemaVersion: 1,
    files: files.map(({ path, facts }) => ({ path, facts: readable(facts) })),
    problems: sortedProblems(problems),
  };
}

function readable(facts: FileFacts): FactsReport["files"][number]["facts"] {
  const { strings, bindings, expressions: _, ...records } = facts;
  const rows = new Expressions(facts);
  const describe = (row: number) =>
    [
      `${row}: ${Op[rows.op(row)!]}`,
      rows.name(row) && JSON.stringify(rows.name(row)),
      rows.base(row) !== NONE && `base=${rows.base(row)}`,
      rows.other(row) !== NONE && `other=${rows.other(row)}`,
      rows.line(row) > 0 && `at ${rows.line(row)}:${rows.column(row)}`,
      ...Object.values(Use).map((use) => typeof use === "number" && rows.uses(row) & use && Use[use]),
    ].filter(Boolean).join(" ");
  return {
    ...records,
    bindings: Object.fromEntries(
      bindings.flatMap((id, i) => i % 2 === 0 ? [[strings[id], bindings[i + 1]]] : []),
    ),
    expressions: Array.from({ length: rows.length }, (_, row) => describe(row)),
  };
}
