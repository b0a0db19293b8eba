import { existsSync } from "node:fs";
import { join } from "node:path";
import { projectPath, runCommand } from "./subprocess.ts";

/** The git-ignored folder that holds everything downloaded. */
export const DOWNLOADS = projectPath(".corpora");

/** By PyPI name, which is also the top package's, but for `superset`. */
const PYPI_CORPORA = {
  homeassistant: "2025.1.4",
  django: "5.2.7",
  sympy: "1.14.0",
  sqlalchemy: "2.0.44",
  prefect: "3.4.0",
  pretix: "2025.6.0",
  wagtail: "7.0",
  "apache-superset": "5.0.0",
} as const;

/** By npm name. These packages ship their TypeScript source, in `src`. */
const NPM_CORPORA = {
  effect: "3.17.0",
  rxjs: "7.8.2",
  mobx: "6.13.7",
  "prosemirror-view": "1.40.0",
  yjs: "13.6.27",
} as const;

/** Real code bases, as name and pinned version. */
export const CORPORA = { ...PYPI_CORPORA, ...NPM_CORPORA } as const;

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

/** The folder that holds a corpus's top package or its `package.json`, downloaded on first use. */
export async function corpusPath(name: CorpusName): Promise<string> {
  const version = CORPORA[name];
  const path = join(DOWNLOADS, `${name}-${version}`);
  if (existsSync(path)) return path;

  console.error(`Downloading ${name} ${version}`);
  await Deno.mkdir(DOWNLOADS, { recursive: true });
  // Renamed into place when whole, so that an interrupted download is never taken for a corpus.
  const staging = await Deno.makeTempDir({ dir: DOWNLOADS, prefix: "partial-" });
  const download = Object.hasOwn(NPM_CORPORA, name) ? downloadFromNpm : downloadFromPypi;
  try {
    await Deno.rename(await download(name, staging), path);
  } catch (error) {
    // Another process may have finished the same download first.
    if (!existsSync(path)) throw error;
  } finally {
    await Deno.remove(staging, { recursive: true });
  }
  return path;
}

async function downloadFromPypi(name: CorpusName, staging: string): Promise<string> {
  const target = join(staging, name);
  const requirement = `${name}==${CORPORA[name]}`;
  await runCommand(["python3", "-m", "pip", "install", ...PIP_FLAGS, "--target", target, requirement]);
  return target;
}

/** The package without what was built from its source, as a checkout would have it. */
async function downloadFromNpm(name: CorpusName, staging: string): Promise<string> {
  const version = CORPORA[name];
  await runCommand(["npm", "pack", `${name}@${version}`, "--ignore-scripts", "--pack-destination", staging]);
  await runCommand(["tar", "-xzf", join(staging, `${name}-${version}.tgz`), "-C", staging]);
  const target = join(staging, "package");
  await Deno.remove(join(target, "dist"), { recursive: true });
  return target;
}

const TRPC = { url: "https://github.com/trpc/trpc", commit: "340811ba5" };

/** A checkout of tRPC, a workspace monorepo, cloned on first use. */
export async function trpcPath(): Promise<string> {
  const path = join(DOWNLOADS, `trpc-${TRPC.commit}`);
  if (existsSync(path)) return path;
  console.error(`Cloning ${TRPC.url}`);
  const staging = `${path}.partial-${Deno.pid}`;
  await runCommand(["git", "clone", "--filter=blob:none", "--no-checkout", TRPC.url, staging]);
  await runCommand(["git", "-C", staging, "checkout", TRPC.commit]);
  await Deno.rename(staging, path);
  return path;
}
