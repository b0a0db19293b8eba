import { join } from "node:path";
import { type Report, scan, UsageError } from "../../mod.ts";
import type { Suite } from "./suites.ts";

/** A corpus and its findings of every severity. */
export interface Scanned {
  corpus: string;
  folder: string;
  report: Report;
}

async function readReport(path: string): Promise<Report> {
  let report: Report;
  try {
    report = JSON.parse(await Deno.readTextFile(path));
  } catch (error) {
    throw new UsageError(`Cannot read the report ${path}: ${error instanceof Error ? error.message : error}`);
  }
  if (report?.schemaVersion !== 1 || !Array.isArray(report.findings)) {
    throw new UsageError(`Cannot read the report ${path}: it is not the JSON of a scan`);
  }
  // A default scan hides the info tier, which would pass for having nothing to judge.
  if (report.summary.info > 0 && !report.findings.some(({ severity }) => severity === "info")) {
    throw new UsageError(`Cannot use the report ${path}: it was made without --severity info`);
  }
  return report;
}

/** Scans each corpus in turn with every rule, as one gives way to another, or reads `CORPUS.json` from the folder `reports`. */
export async function loadReports(
  suite: Suite,
  { reports }: { reports?: string },
): Promise<Scanned[]> {
  const scanned: Scanned[] = [];
  for (const { name, locate } of suite.corpora) {
    const folder = await locate();
    const report = reports === undefined
      ? await scan(folder, { severity: "info", exclude: suite.exclude })
      : await readReport(join(reports, `${name}.json`));
    scanned.push({ corpus: name, folder, report });
  }
  return scanned;
}
