import { join } from "node:path";
import { OWN } from "./config/dialects.ts";
import { dialectsIn } from "./config/load.ts";
import type { Layer } from "./config/types.ts";
import { UsageError } from "./errors.ts";
import { analyseImports } from "./imports.ts";
import type { ReadOptions } from "./options.ts";
import { openProject } from "./project.ts";
import type { Problem } from "./report/types.ts";
import { writeAtomically } from "./source/atomic.ts";

/** What {@linkcode init} wrote. */
export interface InitReport {
  /** The new file's absolute path. */
  file: string;
  /** The source roots found. */
  sourceRoots: string[];
  /** The layers proposed, highest first. */
  layers: Layer[];
  /** Whether they are in force, or only comments. */
  layersActive: boolean;
  /** Other tools' files whose settings were carried over. */
  carriedOver: string[];
  /** What the user should know of those settings. */
  notices: string[];
  /** The files that could not be read as written. */
  problems: Problem[];
}

/** Writes a first `plumbline.toml` at the root of the project that a path lies in. It rejects if there is a configuration. */
export async function init(path = ".", options: Omit<ReadOptions, "config"> = {}): Promise<InitReport> {
  const project = await openProject(path, { ...options, config: undefined });
  const { root, config, sources, notices } = project;
  refuseToOverwrite(root);
  const [{ proposeLayers }, { sourceRootsOf, template }, { model, problems }] = await Promise.all([
    import("./init/layers.ts"),
    import("./init/template.ts"),
    analyseImports(project, options),
  ]);
  const modules = model.modules.filter(({ role, path }) => role === "source" && project.isTarget(path));
  const proposal = proposeLayers(config.layers?.length || config.preset ? [] : modules);
  // A team that has stated contracts gets no second architecture beside them.
  proposal.clear &&= !config.contracts?.length;
  const [file, sourceRoots] = [join(root, OWN[0].fileName), sourceRootsOf(modules)];
  // One may have appeared during the analysis.
  refuseToOverwrite(root);
  writeAtomically(file, template(project, sourceRoots, proposal));
  const carriedOver = [...new Set(sources.map(({ file }) => file))];
  return {
    file,
    sourceRoots,
    layers: proposal.layers,
    layersActive: proposal.clear,
    carriedOver,
    notices,
    problems,
  };
}

function refuseToOverwrite(root: string): void {
  const [own] = dialectsIn(root, OWN);
  if (!own) return;
  throw new UsageError(
    `${join(root, own.fileName)} already configures Plumbline. Edit it, or use \`plumbline config set\`.`,
  );
}
