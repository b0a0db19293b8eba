import { analyse, type Analysis, stage } from "./analyse.ts";
import { FactsStore } from "./cache/store.ts";
import type { ReadOptions } from "./options.ts";
import { discover, type Project } from "./project.ts";

/** A project's model with only its imports linked, for the commands that need no more. */
export async function analyseImports(project: Project, options: ReadOptions): Promise<Analysis> {
  const tree = await stage("discover", options, () => discover(project));
  const linking = {
    importsOnly: true,
    includeTests: false,
    framework: undefined,
    sourceRoots: project.config.source_roots,
  };
  using store = await FactsStore.open(project.root, options);
  const analysis = await analyse(tree, store, { ...options, linking });
  store.save();
  return analysis;
}
