import { parse, TomlError } from "../deps/toml.ts";
import { UsageError } from "../errors.ts";
import type { Reader } from "./dialects.ts";
import { validateConfig } from "./validate.ts";

/** Parses TOML, or throws a `UsageError` with the line and the likely remedy. */
export function parseToml(text: string, file: string): Record<string, unknown> {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0].replace(/^Invalid TOML document: /, "");
    const line = text.split("\n")[error.line - 1] ?? "";
    const remedy = /escape/.test(cause)
      ? "Write paths with / or in single quotes."
      : /[\u00a0\u2018\u2019\u201c\u201d\u200b]/.test(line)
      ? "Retype the line: it has a typographic quote or space."
      : "Correct that line.";
    throw new UsageError(`${file}:${error.line}: not valid TOML: ${cause}. ${remedy}`);
  }
}

/** A tool's table in `pyproject.toml`. */
export function toolTable(text: string, file: string, tool: string): unknown {
  return (parseToml(text, file).tool as Record<string, unknown> | undefined)?.[tool] ?? {};
}

/** Reads `plumbline.toml`. */
export const readOwn: Reader = (text, file, catalogue) => {
  return { file, config: validateConfig(parseToml(text, file), catalogue, file), notices: [] };
};

/** Reads `[tool.plumbline]`. */
export const readPyproject: Reader = (text, file, catalogue) => {
  return {
    file,
    config: validateConfig(toolTable(text, file, "plumbline"), catalogue, file, "tool.plumbline."),
    notices: [],
  };
};
