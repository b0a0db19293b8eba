/** A hash of the extractors' source, made by `deno task generate`. A cache of another version is not read. */
export const FACTS_VERSION = "f83a780f7bd215e5";
