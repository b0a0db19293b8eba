/** A hash of the extractors' source, made by `deno task generate`. A cache of another version is not read. */
export const FACTS_VERSION = "fd7bd20e4152e07a";
