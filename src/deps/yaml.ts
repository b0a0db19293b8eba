import type * as Yaml from "npm:yaml@2.9.1";

// The package's build for Node reads the environment as it parses, which needs a permission. Its other build does not.
const build = new URL("../browser/index.js", import.meta.resolve("npm:yaml@2.9.1"));

export const { parse, parseDocument, stringify }: typeof Yaml = await import(build.href);
