import type { Flaw, SuppressionFact } from "./facts.ts";

/**
 * The packed form of facts, a msgpack array. The block of integers holds the strings' descriptions, the records
 * and the expression table. Records are written as integers because the coordinator decodes every file on one
 * thread, and builds them from integers faster than msgpack builds objects.
 */
export type Packed = [
  numbers: Uint8Array,
  text: string,
  stringCount: number,
  exports: string[] | null,
  suppressions: SuppressionFact[],
  flaws: Flaw[],
];
