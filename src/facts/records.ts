/**
 * The record layouts that both ends of the codec know, so that no file's facts spell them out and the decoder
 * compiles one reader for each. A record with other keys, or in another order, still round-trips, more slowly.
 */
export const RECORDS: string[][] = [
  "lines codeLines generated imports classes functions bindings exports suppressions strings expressions flaws",
  "specifier member bindsRoot kind line column",
  "name symbol line column endLine codeLines owner local bases parameterized metaclass decorators fields " +
  "documented statements",
  "name line column origin setOnInstance private type initial value hash",
  "name symbol line column endLine codeLines owner parent kind parameters returnType result decorators " +
  "complexity knot traits shape hash",
  "name kind type fallback",
  "kind line endLine decisions",
].map((keys) => keys.split(" "));
