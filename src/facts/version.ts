/** A hash of the extractors' source, made by `deno task generate`. A cache of another version is not read. */
export const FACTS_VERSION = "e2e8e787e2209ad3";
