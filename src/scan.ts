import { stage } from "./analyse.ts";
import { assess } from "./assess.ts";
import { FactsStore } from "./cache/store.ts";
import { settingsOf } from "./config/settings.ts";
import { readBaseline } from "./history/baseline_file.ts";
import { readLog } from "./history/log.ts";
import { baseOf, newsOf } from "./history/news.ts";
import { compares, treesToCompare } from "./history/trees.ts";
import type { ScanOptions } from "./options.ts";
import { discover, openProject } from "./project.ts";
import { buildReport } from "./report/build.ts";
import type { Report } from "./report/types.ts";

/**
 * Finds the design faults under a path. The whole project around it gives the context.
 *
 * @example
 * ```ts
 * import { formatReport, scan } from "../mod.ts";
 *
 * const report = await scan("fixtures/shop", { select: ["import-cycle"] });
 * console.log(await formatReport(report, "table"));
 * ```
 *
 * @throws {UsageError} For a bad option, a missing path, or a path with no source file.
 */
export async function scan(paths: string | string[] = ".", options: ScanOptions = {}): Promise<Report> {
  const project = await openProject(paths, options);
  // First, so that the cache is read while the files are listed.
  using store = await FactsStore.open(project.root, options, compares(project, options));
  const onDisk = await stage("discover", options, () => discover(project));
  const settings = settingsOf(project, options);
  const accepted = options.baseline === false ? undefined : readBaseline(project.root);
  const compared = await treesToCompare(project, options);
  // History must not change the verdict on a change, so a comparison does without.
  const log = options.history === false || compared ? undefined : readLog(project.root, options.signal);

  const run = { project, settings, store, options };
  const now = await assess(compared?.staged ?? onDisk, run, log);
  const news = newsOf(now, { base: compared && await baseOf(compared, now, run), accepted }, run);
  store.save();
  return buildReport(now, news, run);
}
