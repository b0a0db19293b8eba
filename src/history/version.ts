/** A hash of the rules' source, made by `deno task generate`. A cache of another version is not read. */
export const RULES_VERSION = "d5f0e5fbd48edf03";
