import { analyseImports } from "./imports.ts";
import type { ReadOptions } from "./options.ts";
import { openProject } from "./project.ts";
import type { GraphReport } from "./report/types.ts";

/**
 * The import graph of the modules under a path, with the project modules that they import.
 *
 * @example
 * ```ts
 * import { graph } from "../mod.ts";
 *
 * const { imports } = await graph("fixtures/shop");
 * console.log(imports.filter(({ kind }) => kind === "deferred"));
 * ```
 */
export async function graph(paths: string | string[] = ".", options: ReadOptions = {}): Promise<GraphReport> {
  const project = await openProject(paths, options);
  const { model, problems } = await analyseImports(project, options);
  const imports = model.modules.filter(({ path }) => project.isTarget(path))
    .flatMap((module) => module.imports).filter(({ to }) => to);
  const reached = new Set(imports.map(({ to }) => to));
  return {
    schemaVersion: 1,
    modules: model.modules.filter((module) => project.isTarget(module.path) || reached.has(module))
      .map(({ path, name, language }) => ({ path, name, language })),
    imports: imports.map(({ module, to, line, kind }) => ({ from: module.path, to: to!.path, line, kind })),
    problems: problems.filter(({ path }) => project.isTarget(path)),
  };
}
