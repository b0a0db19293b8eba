/** Proposes layers from a project's folders and the imports between them. */
import { groupBy, maxBy, sumBy } from "../algorithms/collections.ts";
import { strongComponents } from "../algorithms/components.ts";
import { type Edge, edgesToCut } from "../algorithms/cycles.ts";
import type { Layer } from "../config/types.ts";
import type { Module, Package } from "../model/types.ts";

/** The customary names of layers, lowest first. The lowest are for everyone's use. */
const TIERS = [
  /^(?:utils?|common|shared|helpers|lib)$/,
  /^(?:models?|domain|entities)$/,
  /^(?:data|db|database|repositor(?:y|ies)|dao|persistence|crud)$/,
  /^(?:services?|business|use_?cases|application)$/,
  /^(?:api|routes|routers|views?|controllers?|handlers|endpoints|ui|web|presentation)$/,
];
const MAX_GUESSES = 8;
/** Named layers are trusted when they hold this share of the code, and at most this share of imports goes up. */
const [MIN_COVERAGE, MAX_UPWARD] = [0.4, 0.25];

export interface Proposal {
  /** Highest first. */
  layers: Layer[];
  /** Whether the folders' names make them clear. */
  clear: boolean;
  /** How many of today's imports go against the order. */
  upward: number;
}

const nameOf = ({ path }: Package) => path.slice(path.lastIndexOf("/") + 1);
const tierOf = (folder: Package) => TIERS.findIndex((names) => names.test(nameOf(folder)));

export function proposeLayers(modules: Module[]): Proposal {
  const sizes = new Map<Package, number>();
  for (const module of modules) {
    for (let at: Package | undefined = module.package; at; at = at.parent) {
      sizes.set(at, (sizes.get(at) ?? 0) + 1);
    }
  }
  const sizeOf = (folder: Package) => sizes.get(folder) ?? 0;
  const families = [...sizes.keys()].map(({ children }) => children.filter(sizeOf));
  const customary = families.map((family) => family.filter((folder) => tierOf(folder) >= 0))
    .filter((family) => new Set(family.map(tierOf).filter((tier) => tier > 0)).size >= 2);
  const named = maxBy(customary, (family) => sumBy(family, sizeOf));
  if (named && sumBy(named, sizeOf) >= MIN_COVERAGE * modules.length) {
    const { layers, upward, total } = ordered(named, modules);
    return { layers, upward, clear: upward <= MAX_UPWARD * total };
  }
  // The project divides where the most code lies outside the largest folder.
  const spread = (family: Package[]) => sumBy(family, sizeOf) - sizeOf(maxBy(family, sizeOf)!);
  const main = maxBy(families.filter((family) => family.length > 1), spread) ?? [];
  const { layers, upward } = ordered(
    main.sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MAX_GUESSES),
    modules,
  );
  return { layers, upward, clear: false };
}

/** Sibling folders as layers, in the order that the fewest imports go against. Custom settles what imports do not. */
function ordered(siblings: Package[], modules: Module[]): { layers: Layer[]; upward: number; total: number } {
  const folders = siblings.toSorted((a, b) => tierOf(a) - tierOf(b));
  const indexOf = ({ path }: Module) => folders.findIndex((folder) => path.startsWith(`${folder.path}/`));
  const crossings = modules.flatMap(({ imports }) => imports)
    .map(({ module, to }) => ({ from: indexOf(module), to: to ? indexOf(to) : -1 }))
    .filter(({ from, to }) => from >= 0 && to >= 0 && from !== to);
  // Of two directions that weigh the same, the customary one stays.
  const edges: Edge<number>[] = [...groupBy(crossings, ({ from, to }) => `${from} ${to}`).values()]
    .map(([first, ...more]) => ({ ...first, weight: 2 * (more.length + 1) + Number(first.from > first.to) }));
  const cut = new Set(edgesToCut(edges));
  const height = strongComponents(
    folders.map((_, i) =>
      edges.filter((edge) => edge.from === i && !cut.has(edge)).map(({ to }) => to).sort()
    ),
  );
  const layers = [...folders.keys()].sort((a, b) => height[b] - height[a]).map((i) => ({
    name: nameOf(folders[i]),
    paths: [`${folders[i].path.replace(/[*?[\]{}()!]/g, "?")}/`],
    ...tierOf(folders[i]) === 0 ? { shared: true } : {},
  }));
  const upward = crossings.filter(({ from, to }) => height[from] < height[to]).length;
  return { layers, upward, total: crossings.length };
}
