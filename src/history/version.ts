/** A hash of the rules' source, made by `deno task generate`. A cache of another version is not read. */
export const RULES_VERSION = "ba5e49a739746b2a";
