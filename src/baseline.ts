import { join } from "node:path";
import { stage } from "./analyse.ts";
import { assess } from "./assess.ts";
import { FactsStore } from "./cache/store.ts";
import { settingsOf } from "./config/settings.ts";
import { UsageError } from "./errors.ts";
import { BASELINE_FILE, readBaseline, writeBaseline } from "./history/baseline_file.ts";
import { compare } from "./history/compare.ts";
import { readLog } from "./history/log.ts";
import { markOf, needsHistory } from "./history/marks.ts";
import { isCovered } from "./history/news.ts";
import type { BaselineOptions } from "./options.ts";
import { discover, openProject } from "./project.ts";
import type { Problem } from "./report/types.ts";

/** What `baseline` did. */
export interface BaselineResult {
  /** The file that it wrote. */
  file: string;
  /** How many findings that file now accepts. */
  accepted: number;
  /** How many stale entries it removed. */
  removed: number;
  /** The files that could not be read as written. */
  problems: Problem[];
}

/**
 * Records today's findings under a path as accepted, in `plumbline-baseline.json` at the project root. Entries for
 * other paths and rules, for files that could not be analysed, and from a history that was not read, stay as they
 * are.
 */
export async function baseline(
  paths: string | string[] = ".",
  options: BaselineOptions = {},
): Promise<BaselineResult> {
  const project = await openProject(paths, options);
  const tree = await stage("discover", options, () => discover(project));
  const before = readBaseline(project.root);
  if (options.prune && !before) {
    throw new UsageError(`There is no ${BASELINE_FILE} to prune. Run \`plumbline baseline\` first.`);
  }
  using store = await FactsStore.open(project.root, options);
  const run = { project, settings: settingsOf(project, options), store, options };
  const { all, problems, model } = await assess(
    tree,
    run,
    options.history === false ? undefined : readLog(project.root, options.signal),
  );
  store.save();

  const skipped = new Set(problems.filter(({ skipped }) => skipped).map(({ path }) => path));
  const marks = all.map((judgement) => markOf(judgement));
  const replaceable = new Set(
    before?.filter((mark) =>
      isCovered(mark, run) && !skipped.has(mark.path) && (model.history || !needsHistory(mark))
    ),
  );
  const stale = new Set(compare(before ?? [], marks).gone.filter((mark) => replaceable.has(mark)));
  const kept = (before ?? []).filter((mark) => !(options.prune ? stale : replaceable).has(mark));
  const entries = options.prune ? kept : [...kept, ...marks.filter((mark) => isCovered(mark, run))];
  writeBaseline(project.root, entries);
  return { file: join(project.root, BASELINE_FILE), accepted: entries.length, removed: stale.size, problems };
}
