import { compareText } from "../algorithms/collections.ts";
import { printable } from "./terminal.ts";
import type { Report } from "./types.ts";

/** One `path:line:column` line for each finding and problem, as editors and grep expect. */
export function concise({ findings, problems }: Report): string {
  const rows = [
    ...findings.map(({ path, line, column, severity, rule, symbol, message }) => ({
      path,
      line,
      column,
      text: `${severity} ${rule} ${symbol}: ${message}`,
    })),
    ...problems.map(({ path, line, kind, message }) => ({
      path,
      line,
      column: 1,
      text: `problem ${kind}: ${message}`,
    })),
  ].sort((a, b) => compareText(a.path, b.path) || a.line - b.line || a.column - b.column);
  return rows.map(({ path, line, column, text }) => `${printable(`${path}:${line}:${column}: ${text}`)}\n`)
    .join("");
}
