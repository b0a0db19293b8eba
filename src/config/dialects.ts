/** The files that can configure Plumbline: its own, and other tools'. */
import type { Catalogue } from "../rules/selection.ts";
import type { ConfigSource } from "./types.ts";

/** Turns a file's text into a configuration, or throws a `UsageError` that names `file`. */
export type Reader = (text: string, file: string, catalogue: Catalogue) => ConfigSource;

/** One way of writing a configuration. */
export interface Dialect {
  fileName: string;
  /** For a file that many tools share: what shows that it has a section of this dialect. */
  marker?: RegExp;
  /** Imported only when such a file is there, as each needs a parser. */
  load(): Promise<Reader>;
}

const section = (tool: string): RegExp =>
  new RegExp(`^\\s*(?:\\[+\\s*)?(?:tool\\s*\\.\\s*)?["']?${tool}["']?\\s*[\\].]`, "m");

const importLinter = () => import("./foreign/import_linter.ts");

/** Ours. The first that a folder has is its configuration. */
export const OWN: Dialect[] = [
  { fileName: "plumbline.toml", load: async () => (await import("./toml.ts")).readOwn },
  {
    fileName: "pyproject.toml",
    marker: section("plumbline"),
    load: async () => (await import("./toml.ts")).readPyproject,
  },
];

/** Other tools'. Where there is none of ours, all that a folder has apply together. */
export const FOREIGN: Dialect[] = [
  {
    fileName: "pyproject.toml",
    marker: section("vera_syntaxis"),
    load: async () => (await import("./foreign/vera.ts")).readVera,
  },
  ...[".archguard.yml", ".archguard.yaml"].map((fileName) => {
    return { fileName, load: async () => (await import("./foreign/archguard.ts")).readArchGuard };
  }),
  { fileName: "setup.cfg", marker: /^\[importlinter\]/m, load: async () => (await importLinter()).readIni },
  { fileName: ".importlinter", load: async () => (await importLinter()).readIni },
  {
    fileName: "pyproject.toml",
    marker: section("importlinter"),
    load: async () => (await importLinter()).readToml,
  },
];
