import { createHash } from "node:crypto";

/** The seed of the published figures. */
export const DEFAULT_SEED = 3;

/** Shuffles by a hash of the seed and each item's key, so that two items keep their order whatever the others. */
export function seededOrder<T>(items: readonly T[], seed: number, keyOf: (item: T) => string): T[] {
  return items
    .map((item) => ({ item, hash: createHash("sha256").update(`${seed}\0${keyOf(item)}`).digest("hex") }))
    .sort((a, b) => Number(a.hash > b.hash) - Number(a.hash < b.hash))
    .map(({ item }) => item);
}
