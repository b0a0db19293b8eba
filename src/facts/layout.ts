import type { Flaw, SuppressionFact } from "./facts.ts";

/**
 * The packed form of facts, a msgpack array. The block of integers holds the strings' descriptions, the records
 * and the expression table. Records are written as integers because the coordinator decodes every file on one
 * thread, and builds them from integers faster than msgpack builds objects.
 */
export type Packed = [
  text: string,
  stringCount: number,
  exports: string[] | null,
  suppressions: SuppressionFact[],
  flaws: Flaw[],
  numbers: Uint8Array,
];

/** The bytes to skip at `offset` so that packed facts end on a multiple of four. Their integers then need no copy. */
export function paddingBefore(offset: number, length: number): number {
  return (4 - (offset + length) % 4) % 4;
}
