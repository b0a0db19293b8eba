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
export { parse } from "./src/parse.ts";
export { checkFormat, type FormatOptions, formatReport, FORMATS } from "./src/report/format.ts";
export { exitCode } from "./src/report/severity.ts";
export { UsageError } from "./src/errors.ts";
export { VERSION } from "./src/version.ts";
export type * from "./src/options.ts";
export type * from "./src/report/types.ts";
