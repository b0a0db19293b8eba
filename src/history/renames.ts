import { append, distinct, maxBy } from "../algorithms/collections.ts";
import type { Model } from "../model/model.ts";
import type { Module } from "../model/types.ts";

/** As in git, a file that keeps half of what it had is the same file. */
const MIN_SIMILARITY = 0.5;
/** A trait of more files than this says little, and would make the search quadratic. */
const MAX_HOLDERS = 50;

/** One side of a comparison: its model, and its files' blob ids by path. */
export interface Side {
  model: Model;
  blobs: Map<string, string | undefined>;
}

/**
 * The new path of each file that was renamed, edited or not. Git's own detection would run the repository's filters,
 * and misses files that are not yet added, so this goes by content, names and definitions.
 */
export function renamesBetween(before: Side, now: Side): Map<string, string> {
  const traitsOf = (side: Side, module: Module) => {
    const parts = module.path.split("/");
    return distinct([
      `blob ${side.blobs.get(module.path)}`,
      ...[1, 2, 3].map((depth) => `path ${parts.slice(-depth).join("/")}`).slice(0, parts.length - 1 || 1),
      ...[...module.classes, ...module.functions].map(({ symbol }) => `defines ${symbol}`),
      ...module.imports.flatMap(({ names, to, library }) =>
        names.length > 0 ? names : to?.name.split(/[./]/).at(-1) ?? library!
      )
        .map((name) => `imports ${name}`),
    ]);
  };
  const arrivals = new Map(
    now.model.modules.filter(({ path }) => !before.blobs.has(path)).map((
      module,
    ) => [module, traitsOf(now, module)]),
  );
  const holders = new Map<string, Module[]>();
  for (const [module, traits] of arrivals) for (const trait of traits) append(holders, trait, module);

  const candidates = before.model.modules.filter(({ path }) => !now.blobs.has(path)).flatMap((module) => {
    const traits = new Set(traitsOf(before, module));
    const similarity = (other: Module) => {
      const shared = arrivals.get(other)!.filter((trait) => traits.has(trait));
      const content = (list: Iterable<string>) =>
        [...list].filter((trait) => !/^(?:blob|path) /.test(trait)).length;
      const most = Math.max(content(traits), content(arrivals.get(other)!));
      const sameName = shared.filter((trait) => trait.startsWith("path ")).length;
      return (shared[0]?.startsWith("blob ") ? 2 : most > 0 ? content(shared) / most : 0) + sameName * 0.2;
    };
    const peers = new Set(
      [...traits].flatMap((trait) =>
        (holders.get(trait)?.length ?? Infinity) <= MAX_HOLDERS ? holders.get(trait)! : []
      ),
    );
    const best = maxBy(peers, similarity);
    return best && similarity(best) >= MIN_SIMILARITY
      ? { from: module.path, to: best.path, score: similarity(best) }
      : [];
  });
  const taken = new Set<string>();
  return new Map(
    candidates.sort((a, b) => b.score - a.score).filter(({ to }) => !taken.has(to) && taken.add(to)).map((
      { from, to },
    ) => [from, to]),
  );
}
