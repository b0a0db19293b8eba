/** A hash of the rules' source, made by `deno task generate`. A cache of another version is not read. */
export const RULES_VERSION = "4487d16ca7c2a2f1";
