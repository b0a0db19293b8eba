import { analyse, stage } from "./analyse.ts";
import { settingsOf } from "./config/settings.ts";
import type { ScanOptions } from "./options.ts";
import { discover, openProject } from "./project.ts";
import { buildReport } from "./report/build.ts";
import type { Report } from "./report/types.ts";
import { runRules } from "./rules/run.ts";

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
  const tree = await stage("discover", options, () => discover(project));
  const settings = settingsOf(project, options);
  const analysis = await analyse(tree, settings, options);
  const { judgements, notices } = await stage(
    "rules",
    options,
    () => runRules(analysis.model, settings, options.onTiming),
  );
  return buildReport(judgements, {
    ...analysis,
    ...settings,
    isTarget: project.isTarget,
    notices: [...project.notices, ...notices],
  });
}
