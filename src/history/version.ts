/** A hash of the rules' source, made by `deno task generate`. A cache of another version is not read. */
export const RULES_VERSION = "5148a76e385a97d3";
