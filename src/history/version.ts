/** A hash of the rules' source, made by `deno task generate`. A cache of another version is not read. */
export const RULES_VERSION = "b89cf52d8267e8ce";
