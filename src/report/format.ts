import { UsageError } from "../errors.ts";
import { suggestion } from "../text/words.ts";
import type { Report } from "./types.ts";

/** How to lay a report out. */
export interface FormatOptions {
  /** Whether to use terminal colours. */
  color?: boolean;
  /** The most bytes that `markdown` may take: 1,000 or more. The default, 60,000, fits a GitHub comment. */
  maxBytes?: number;
  /** The most columns that a terminal format may take. The default is no limit. */
  width?: number;
  /** The most findings that the table lists. The default is 30. */
  limit?: number;
}

type Formatter = (report: Report, options: FormatOptions) => string | Promise<string>;

/** Each format's code is loaded only when it is asked for. */
const FORMATTERS: Record<string, () => Promise<Formatter>> = {
  table: async () => (await import("./table.ts")).table,
  rich: () => FORMATTERS.table(),
  concise: async () => (await import("./concise.ts")).concise,
  summary: async () => (await import("./summary.ts")).summary,
  audit: async () => (await import("./audit.ts")).audit,
  yaml: async () => (await import("./yaml.ts")).yaml,
  sarif: async () => (await import("./sarif.ts")).sarif,
  github: async () => (await import("./github.ts")).github,
  gitlab: async () => (await import("./gitlab.ts")).gitlab,
  html: async () => (await import("./html/html.ts")).html,
  json: () => Promise.resolve((report) => JSON.stringify(report, null, 2) + "\n"),
  markdown: async () => (await import("./markdown.ts")).markdown,
};

/** The names of the report formats. */
export const FORMATS: string[] = Object.keys(FORMATTERS);

/** Throws a `UsageError` unless `format` names a report format. */
export function checkFormat(format: string): void {
  if (FORMATS.includes(format)) return;
  throw new UsageError(
    `There is no format "${format}".${suggestion(format, FORMATS) || ` Use ${FORMATS.join(", ")}.`}`,
  );
}

/** A report as text in one of the `FORMATS`. */
export async function formatReport(
  report: Report,
  format = "table",
  options: FormatOptions = {},
): Promise<string> {
  checkFormat(format);
  return (await FORMATTERS[format]())(report, options);
}
