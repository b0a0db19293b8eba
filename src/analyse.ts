import { basename } from "node:path";
import { compareText } from "./algorithms/collections.ts";
import type { FactsStore } from "./cache/store.ts";
import { extract } from "./extract.ts";
import { link, type LinkOptions } from "./model/link.ts";
import type { Model } from "./model/model.ts";
import type { Progress, ReadOptions } from "./options.ts";
import type { Problem } from "./report/types.ts";
import type { SourceTree } from "./source/tree.ts";

/** A tree's model, and the files that could not be read as written, by path. */
export interface Analysis {
  model: Model;
  problems: Problem[];
  /** The other files that import resolution asked for, each with the text that it got. */
  consulted: Map<string, string | undefined>;
}

/** Runs one stage of the pipeline: announces it, times it, and stops if the caller has asked to. */
export async function stage<Result>(
  name: Progress["stage"],
  { onProgress, onTiming, signal }: ReadOptions,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  onProgress?.({ stage: name, done: 0, total: 0 });
  const started = performance.now();
  const result = await work();
  onTiming?.(name, performance.now() - started);
  return result;
}

/** How to link a tree. */
export type Linking = Pick<LinkOptions, "includeTests" | "framework" | "sourceRoots" | "importsOnly">;

/** Extracts a tree's files and links them. */
export async function analyse(
  tree: SourceTree,
  store: FactsStore,
  options: ReadOptions & { linking: Linking },
): Promise<Analysis> {
  const { linking } = options;
  const { files, problems } = await stage("extract", options, () => extract(tree, store, options));
  const consulted: Analysis["consulted"] = new Map();
  const model = await stage("link", options, () =>
    link(files, {
      ...linking,
      rootName: basename(tree.root),
      manifests: tree.manifests,
      read(path) {
        if (!consulted.has(path)) consulted.set(path, tree.read(path));
        return consulted.get(path);
      },
      complain: (path, line, message) =>
        problems.push({ path, line, kind: "manifest", message, skipped: false }),
    }));
  return { model, problems: sortedProblems(problems), consulted };
}

/** Problems by place, whatever order the workers met them in. */
export function sortedProblems(problems: Problem[]): Problem[] {
  return problems.sort((a, b) => compareText(a.path, b.path) || a.line - b.line);
}
