/** A hash of the extractors' source, made by `deno task generate`. A cache of another version is not read. */
export const FACTS_VERSION = "47caa639d3ebfe50";
