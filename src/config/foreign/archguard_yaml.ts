import { parseDocument } from "../../deps/yaml.ts";
import { causeOf, UsageError } from "../../errors.ts";

/** Parses ArchGuard's YAML, or throws a `UsageError` with the line and the likely remedy. */
export function parseYaml(text: string, file: string): unknown {
  const document = parseDocument(text, { merge: true, version: "1.1", logLevel: "error" });
  const [error] = document.errors;
  if (error) {
    const misplaced = misplacedImports(text);
    if (misplaced) {
      throw new UsageError(
        `${file}:${misplaced}: \`allowed_imports\` is indented under the \`layers\` list, which is not valid YAML. ` +
          "Move it to the start of its line, level with `layers`.",
      );
    }
    const cause = error.message.split("\n")[0].replace(/ at line \d+.*/, "");
    const remedy = error.code === "BAD_DQ_ESCAPE"
      ? "Write paths with / or in single quotes."
      : "Correct that line.";
    throw new UsageError(`${file}:${error.linePos?.[0].line ?? 1}: not valid YAML: ${cause}. ${remedy}`);
  }
  try {
    return document.toJS();
  } catch (error) {
    throw new UsageError(
      `${file}: not valid YAML: ${causeOf(error)}. Put a glob that starts with * in quotes.`,
    );
  }
}

/** The line of an `allowed_imports` that stands among the items of `layers`, as in a published sample. */
function misplacedImports(text: string): number | undefined {
  let [inLayers, itemIndent] = [false, -1];
  for (const [i, line] of text.split("\n").entries()) {
    const indent = line.search(/\S/);
    if (/^\w/.test(line)) [inLayers, itemIndent] = [/^layers\s*:/.test(line), -1];
    else if (inLayers && itemIndent < 0 && line[indent] === "-") itemIndent = indent;
    else if (indent <= itemIndent && /^\s+allowed_imports\s*:/.test(line)) return i + 1;
  }
}
