import { compareText } from "../algorithms/collections.ts";
import type { History, Module, Package } from "../model/types.ts";
import type { Judgement } from "../rules/run.ts";
import { scoreOf } from "./score.ts";
import { SEVERITIES } from "./severity.ts";
import type { Health, Report } from "./types.ts";

/** Scores the judged ones of some modules, and the packages above them. A finding counts where it is reported. */
export function healthOf(
  modules: Module[],
  judgements: Judgement[],
  history?: History,
): Pick<Report, "packages" | "files"> {
  const files = new Map(
    modules.filter(({ judged }) => judged).map((module) => [module, blank(module.path, module.codeLines)]),
  );
  for (const { at, severity } of judgements) {
    const file = files.get(at.module);
    if (file) file[severity]++;
  }
  if (history) {
    for (const [module, file] of files) file.churn = history.churn.get(module) ?? 0;
  }
  const packages = packageTotals(files);
  for (const health of [...files.values(), ...packages]) health.score = scoreOf(health, health.codeLines);
  return { packages, files: [...files.values()] };
}

function blank(path: string, codeLines: number): Health {
  return { path, codeLines, critical: 0, warning: 0, info: 0, score: 10 };
}

/** Adds each file's figures to every package above it. */
function packageTotals(files: Map<Module, Health>): Health[] {
  const packages = new Map<Package, Health>();
  for (const [module, file] of files) {
    for (let above = module.package; above.parent; above = above.parent) {
      const total = packages.get(above) ?? packages.set(above, blank(above.path, 0)).get(above)!;
      total.codeLines += file.codeLines;
      if (file.churn !== undefined) total.churn = (total.churn ?? 0) + file.churn;
      for (const severity of SEVERITIES) total[severity] += file[severity];
    }
  }
  return [...packages.values()].sort((a, b) => compareText(a.path, b.path));
}
