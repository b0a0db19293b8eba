import { join } from "node:path";
import type { FactsStore } from "./cache/store.ts";
import { UsageError } from "./errors.ts";
import type { FileFacts } from "./facts/facts.ts";
import { sizeRefusal } from "./limits.ts";
import type { ParsedFile } from "./model/link.ts";
import type { ReadOptions } from "./options.ts";
import { runPool } from "./pool/pool.ts";
import type { Failure } from "./pool/protocol.ts";
import type { Problem } from "./report/types.ts";
import type { SourceFile, SourceTree } from "./source/tree.ts";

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

const NOT_FETCHED: Failure = {
  kind: "unreadable",
  message: "Git does not have its content. Fetch it, in a full clone.",
};

/** The facts of every file: from the store, or else from workers. */
export async function extract(tree: SourceTree, store: FactsStore, options: ReadOptions): Promise<Extracted> {
  const { workers = navigator.hardwareConcurrency, onProgress, signal } = options;
  if (!Number.isInteger(workers) || workers < 1) {
    throw new UsageError(`The number of workers is ${workers}. Give a whole number from 1.`);
  }
  const facts = new Map<SourceFile, FileFacts>();
  const problems = [...tree.problems];
  const skip = ({ path }: SourceFile, failure: Failure) =>
    void problems.push({ path, line: 1, ...failure, skipped: true });

  await store.identify(tree.files);
  const { known = [], unknown = [] } = Object.groupBy(
    tree.files,
    (file) => store.has(file) ? "known" : "unknown",
  );
  const contents = await tree.load?.(unknown);
  const tasks = unknown.flatMap((file, i) => {
    const source = contents ? contents[i] : join(tree.root, file.path);
    const size = typeof source === "string" ? file.size : source?.length ?? 0;
    const refusal = sizeRefusal(size);
    if (refusal) skip(file, { kind: "limit", message: refusal });
    else if (source === undefined) skip(file, NOT_FETCHED);
    else {
      const identify = store.identifies && !contents;
      return { file, task: { source, dialect: file.dialect, size, identify } };
    }
    return [];
  });

  let done = 0;
  const parsing = runPool(tasks.map(({ task }) => task), {
    workers,
    signal,
    onOutcome(index, outcome) {
      const { file } = tasks[index];
      if ("kind" in outcome) skip(file, outcome);
      else {
        // What the worker read counts: the file may have changed since it was identified.
        file.blob = outcome.blob ?? file.blob;
        facts.set(file, store.put(file, outcome.packed));
      }
      onProgress?.({ stage: "extract", done: ++done, total: tasks.length });
    },
  });
  const entries = [...new Set(tree.files.map(({ language }) => language))];
  // While the workers start.
  const [loaded] = await Promise.all([
    Promise.all(entries.map(async (entry) => [entry, await entry.load()] as const)),
    parsing,
    Promise.resolve().then(() => known.forEach((file) => facts.set(file, store.get(file)))),
  ]);

  const languages = new Map(loaded);
  const files = tree.files.map((file) => ({
    path: file.path,
    language: languages.get(file.language)!,
    facts: facts.get(file) ?? NO_FACTS,
  }));
  for (const { path, facts } of files) {
    for (const { line, kind, message } of facts.flaws) {
      problems.push({ path, line, kind, message, skipped: false });
    }
  }
  return { files, problems };
}
