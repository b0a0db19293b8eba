/** A hash of the extractors' source, made by `deno task generate`. A cache of another version is not read. */
export const FACTS_VERSION = "70f4b7c78e685dc0";
