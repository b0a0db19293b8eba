import { join } from "node:path";
import { UsageError } from "./errors.ts";
import { FactsDecoder } from "./facts/decode.ts";
import type { FileFacts } from "./facts/facts.ts";
import type { ParsedFile } from "./model/link.ts";
import type { ReadOptions } from "./options.ts";
import { runPool } from "./pool/pool.ts";
import type { Problem } from "./report/types.ts";
import type { SourceTree } from "./source/tree.ts";

/** The facts of a tree's files, in its order, and what went wrong. */
export interface Extracted {
  files: ParsedFile[];
  problems: Problem[];
}

/** A skipped file stays in the model, empty, so that imports of it still resolve. */
const NO_FACTS: FileFacts = {
  lines: 0,
  codeLines: 0,
  generated: false,
  imports: [],
  classes: [],
  functions: [],
  bindings: [],
  exports: null,
  suppressions: [],
  strings: [""],
  expressions: new Int32Array(),
  flaws: [],
};

/** Extracts the facts of every file, on workers. */
export async function extract(tree: SourceTree, options: ReadOptions): Promise<Extracted> {
  const { workers = navigator.hardwareConcurrency, onProgress, signal } = options;
  if (!Number.isInteger(workers) || workers < 1) {
    throw new UsageError(`The number of workers is ${workers}. Give a whole number from 1.`);
  }
  const files = tree.files.map(({ path, language }) => ({ path, language, facts: NO_FACTS }));
  const problems = [...tree.problems];
  const decoder = new FactsDecoder();
  let done = 0;
  await runPool(
    tree.files.map(({ path, dialect, size }) => ({ path: join(tree.root, path), dialect, size })),
    {
      workers,
      signal,
      onOutcome(index, outcome) {
        const file = files[index];
        if (outcome instanceof Uint8Array) file.facts = decoder.decode(outcome);
        else problems.push({ path: file.path, line: 1, ...outcome, skipped: true });
        for (const { line, kind, message } of file.facts.flaws) {
          problems.push({
            path: file.path,
            line,
            kind,
            message,
            skipped: false,
          });
        }
        onProgress?.({ stage: "extract", done: ++done, total: files.length });
      },
    },
  );
  return { files, problems };
}
