import { cpSync, readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";

// Tests, generated code and templates, which design rules may rightly pass over.
const NOT_PRODUCT = /(^|\/)(tests?|migrations|locale|project_template)\/|(^|\/)(test[^/]*|__init__)\.py$/;

/** Copies a corpus's Python files alone: its translations and assets are most of its size. */
export function copySources(from: string, to: string): void {
  cpSync(from, to, {
    recursive: true,
    filter: (path) => path.endsWith(".py") || statSync(path).isDirectory(),
  });
}

/** The modules of a top package that may take a plant, as paths from `root`. */
export function findHosts(root: string, topPackage: string): string[] {
  return readdirSync(join(root, topPackage), { recursive: true, encoding: "utf8" })
    .map((path) => `${topPackage}/${path.replaceAll(sep, "/")}`)
    .filter((path) => path.endsWith(".py") && !NOT_PRODUCT.test(path) && statSync(join(root, path)).size > 0);
}
