import { UsageError } from "../../errors.ts";
import { suggestion } from "../../text/words.ts";
import type { TrendReport } from "../types.ts";

/** How to lay a trend out. */
export interface TrendFormatOptions {
  /** Whether to use terminal colours. */
  color?: boolean;
  /** The columns that the chart may take. The default is 100. */
  width?: number;
}

type Formatter = (report: TrendReport, options: TrendFormatOptions) => string | Promise<string>;

/** Each format's code is loaded only when it is asked for. */
const FORMATTERS: Record<string, () => Promise<Formatter>> = {
  table: async () => (await import("./chart.ts")).chart,
  json: () => Promise.resolve((report) => JSON.stringify(report, null, 2) + "\n"),
  yaml: async () => (await import("../yaml.ts")).yaml,
  markdown: async () => (await import("./markdown.ts")).markdown,
  html: async () => (await import("../html/trend_page.ts")).trendPage,
};
/** The file extensions that are not their format's name. */
const EXTENSIONS = new Map([["yml", "yaml"], ["md", "markdown"], ["htm", "html"]]);

/** The names of the trend formats. */
export const TREND_FORMATS: string[] = Object.keys(FORMATTERS);

/** The format that a file's extension asks for, if any. */
export function trendFormatOf(file: string): string | undefined {
  const extension = /\.(\w+)$/.exec(file.toLowerCase())?.[1] ?? "";
  return TREND_FORMATS.find((format) => format === (EXTENSIONS.get(extension) ?? extension));
}

/** Throws a `UsageError` unless `format` names a trend format. */
export function checkTrendFormat(format: string): void {
  if (TREND_FORMATS.includes(format)) return;
  const hint = suggestion(format, TREND_FORMATS) || ` Use ${TREND_FORMATS.join(", ")}.`;
  throw new UsageError(`There is no trend format "${format}".${hint}`);
}

/** A trend as text in one of the `TREND_FORMATS`. */
export async function formatTrend(
  report: TrendReport,
  format = "table",
  options: TrendFormatOptions = {},
): Promise<string> {
  checkTrendFormat(format);
  return (await FORMATTERS[format]())(report, options);
}
