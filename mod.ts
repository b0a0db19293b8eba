/**
 * Plumbline finds the design faults that linters miss: import cycles, god classes, shotgun surgery and more.
 *
 * The library never prints and never exits. Bad input rejects with a {@linkcode UsageError}.
 *
 * @example
 * ```ts
 * import { formatReport, scan } from "./mod.ts";
 *
 * const report = await scan("fixtures/shop", { select: ["import-cycle"] });
 * console.log(await formatReport(report, "table"));
 * ```
 *
 * @module
 */
export { scan } from "./src/scan.ts";
export { graph } from "./src/graph.ts";
export { formatGraph, GRAPH_FORMATS } from "./src/graph/format.ts";
export { type Dependency, type PackageGraph, rollUp } from "./src/graph/roll_up.ts";
export { type Hop, why, type WhyOptions, type WhyReport } from "./src/why.ts";
export { init, type InitReport } from "./src/init.ts";
export { getConfig, setConfig, showConfig } from "./src/configure.ts";
export type { ConfigChange, ConfigOptions, ConfigReport, Setting } from "./src/configure.ts";
export { baseline, type BaselineResult } from "./src/baseline.ts";
export { trend } from "./src/trend.ts";
export { formatTrend, TREND_FORMATS, type TrendFormatOptions } from "./src/report/trend/format.ts";
export { type HooksReport, installHooks, removeHooks } from "./src/hooks.ts";
export { parse } from "./src/parse.ts";
export { checkFormat, type FormatOptions, formatReport, FORMATS } from "./src/report/format.ts";
export { exitCode } from "./src/report/severity.ts";
export { UsageError } from "./src/errors.ts";
export { VERSION } from "./src/version.ts";
export type * from "./src/options.ts";
export type * from "./src/report/types.ts";
export { RULES } from "./src/rules/registry.ts";
export { explain, findRule } from "./src/rules/manual.ts";
export { defineRule } from "./src/rules/rule.ts";
export type {
  Context,
  Draft,
  Example,
  IdleSuppression,
  Key,
  Options,
  OptionSpec,
  OptionValue,
  Rule,
} from "./src/rules/rule.ts";
export { areKin, findMember, isA } from "./src/model/hierarchy.ts";
export type { CallGraph, ImportGraph, Model } from "./src/model/model.ts";
export type * from "./src/model/types.ts";
export { LiteralKind, Use } from "./src/facts/expressions.ts";
export { Trait } from "./src/facts/facts.ts";
export type {
  BodyShape,
  Extent,
  FieldOrigin,
  FunctionKind,
  ImportKind,
  Knot,
  ParameterKind,
  SuppressionFact,
} from "./src/facts/facts.ts";
export type { Architecture, Contract, ContractBase, Layer } from "./src/config/types.ts";
