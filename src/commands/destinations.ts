/** Works out from `--format` and `--output` which reports to write, and where. */
import { extname } from "node:path";
import { checkFormat, FORMATS, UsageError } from "../../mod.ts";

const BY_EXTENSION: Record<string, string> = {
  ".json": "json",
  ".yaml": "yaml",
  ".yml": "yaml",
  ".md": "markdown",
  ".html": "html",
  ".htm": "html",
  ".sarif": "sarif",
  ".txt": "table",
};

export interface Destination {
  format: string;
  /** Standard output, if there is none. */
  file?: string;
}

/**
 * An output is `FILE` or `FORMAT=FILE`. `format` is that of a lone plain output; otherwise it is printed, beside the
 * files. `fallback` is the configured format.
 */
export function destinations(outputs: string[], format: string | undefined, fallback: string): Destination[] {
  const parsed = outputs.map((output) => {
    const [, named = "", rest] = /^(\w+)=(.+)/s.exec(output) ?? [];
    return FORMATS.includes(named) ? { named, file: rest } : { named: undefined, file: output };
  });
  const isLone = parsed.length === 1 && !parsed[0].named;
  const all: Destination[] = parsed.map(({ named, file }) => {
    const inferred = file.endsWith(".sarif.json") ? "sarif" : BY_EXTENSION[extname(file).toLowerCase()];
    const chosen = named ?? (isLone ? format ?? inferred ?? fallback : inferred);
    if (!chosen) {
      throw new UsageError(`Cannot tell the format of ${file} from its name. Write --output FORMAT=${file}.`);
    }
    return { format: chosen, file: file === "-" ? undefined : file };
  });
  if (parsed.length === 0 || (format && !isLone)) all.push({ format: format ?? fallback });
  for (const { format } of all) checkFormat(format);
  const twice = all.find(({ file }, i) => all.findIndex((other) => other.file === file) < i);
  if (twice) {
    throw new UsageError(
      `Two reports would go to ${twice.file ?? "standard output"}. Give each its own file.`,
    );
  }
  return all;
}
