import { append } from "./collections.ts";

/** Items that occur together, and all the holders in which they do. */
export interface Clump<Holder> {
  items: string[];
  holders: Holder[];
}

/** In a long list, only items this near each other seed a clump, which keeps the work linear in its length. */
const WINDOW = 8;

/**
 * The groups of at least `minSize` items that at least `minHolders` holders share, weightiest first. Each is as
 * large as its holders allow, and none mostly repeats a weightier one.
 */
export function clumps<Holder>(
  lists: Map<Holder, string[]>,
  minSize: number,
  minHolders: number,
): Clump<Holder>[] {
  const frequency = new Map<string, number>();
  for (const items of lists.values()) {
    for (const item of items) frequency.set(item, (frequency.get(item) ?? 0) + 1);
  }
  const names = [...frequency.keys()].filter((item) => frequency.get(item)! >= minHolders).sort();
  const ids = new Map(names.map((item, id) => [item, id]));

  const holders: Holder[] = [];
  const sets: number[][] = [];
  const seeds = new Map<number, number[]>();
  for (const [holder, items] of lists) {
    const shared = items.filter((item) => ids.has(item));
    if (shared.length < minSize) continue;
    const set = shared.map((item) => ids.get(item)!).sort((a, b) => a - b);
    for (const seed of seedsOf(set, Math.min(minSize, 3), names.length)) append(seeds, seed, sets.length);
    holders.push(holder);
    sets.push(set);
  }

  const found = new Map<string, { items: number[]; owners: number[] }>();
  for (const owners of seeds.values()) {
    if (owners.length < minHolders || found.has(owners.join())) continue;
    found.set(owners.join(), { items: owners.map((owner) => sets[owner]).reduce(intersection), owners });
  }
  const weight = ({ items, owners }: { items: number[]; owners: number[] }) =>
    (items.length - 1) * (owners.length - 1);
  const covered = sets.map(() => new Set<number>());
  return [...found.values()].filter(({ items }) => items.length >= minSize).sort((a, b) =>
    weight(b) - weight(a)
  )
    .filter(({ items, owners }) => {
      const fresh = owners.filter((owner) =>
        items.filter((item) => covered[owner].has(item)).length < Math.min(2, minSize)
      );
      if (fresh.length < Math.max(minHolders, owners.length / 2 + 0.5)) return false;
      for (const owner of owners) for (const item of items) covered[owner].add(item);
      return true;
    })
    .map(({ items, owners }) => {
      const shared = new Set(items.map((item) => names[item]));
      return {
        items: lists.get(holders[owners[0]])!.filter((item) => shared.has(item)),
        holders: owners.map((i) => holders[i]),
      };
    });
}

/** The subsets of one, two or three items of a sorted set, each as a number. */
function seedsOf(set: number[], size: number, base: number): number[] {
  if (size <= 1) return set;
  const seeds: number[] = [];
  for (let i = 0; i < set.length; i++) {
    const end = Math.min(set.length, i + WINDOW);
    for (let j = i + 1; j < end; j++) {
      if (size === 2) seeds.push(set[i] * base + set[j]);
      else for (let k = j + 1; k < end; k++) seeds.push((set[i] * base + set[j]) * base + set[k]);
    }
  }
  return seeds;
}

function intersection(a: number[], b: number[]): number[] {
  let at = 0;
  return a.filter((item) => {
    while (b[at] < item) at++;
    return b[at] === item;
  });
}
