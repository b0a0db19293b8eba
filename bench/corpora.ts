import { existsSync } from "node:fs";
import { join } from "node:path";
import { projectPath, runCommand } from "./subprocess.ts";

/** The git-ignored folder that holds everything downloaded. */
export const DOWNLOADS = projectPath(".corpora");

/** Real code bases, as PyPI name and pinned version. The name is also the top package's, but for `superset`. */
export const CORPORA = {
  homeassistant: "2025.1.4",
  django: "5.2.7",
  sympy: "1.14.0",
  sqlalchemy: "2.0.44",
  prefect: "3.4.0",
  pretix: "2025.6.0",
  wagtail: "7.0",
  "apache-superset": "5.0.0",
} as const;

/** The name of a pinned corpus. */
export type CorpusName = keyof typeof CORPORA;

// Wheels only, for a fixed Python: no downloaded code runs, and the local interpreter does not matter.
const PIP_FLAGS = [
  "--no-deps",
  "--no-compile",
  "--ignore-requires-python",
  "--python-version=3.13",
  "--only-binary=:all:",
];

/** Checks a name that a person typed. */
export function parseCorpusName(name: string): CorpusName {
  if (Object.hasOwn(CORPORA, name)) return name as CorpusName;
  throw new Error(`Unknown corpus "${name}": choose from ${Object.keys(CORPORA).join(", ")}`);
}

/** The folder that holds a corpus's top package, downloaded on first use. */
export async function corpusPath(name: CorpusName): Promise<string> {
  const version = CORPORA[name];
  const path = join(DOWNLOADS, `${name}-${version}`);
  if (existsSync(path)) return path;

  console.error(`Downloading ${name} ${version}`);
  await Deno.mkdir(DOWNLOADS, { recursive: true });
  // Renamed into place when whole, so that an interrupted download is never taken for a corpus.
  const staging = await Deno.makeTempDir({ dir: DOWNLOADS, prefix: "partial-" });
  const target = join(staging, name);
  try {
    await runCommand([
      "python3",
      "-m",
      "pip",
      "install",
      ...PIP_FLAGS,
      "--target",
      target,
      `${name}==${version}`,
    ]);
    await Deno.rename(target, path);
  } catch (error) {
    // Another process may have finished the same download first.
    if (!existsSync(path)) throw error;
  } finally {
    await Deno.remove(staging, { recursive: true });
  }
  return path;
}
