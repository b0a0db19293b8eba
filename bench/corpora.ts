import { cpSync, existsSync, rmSync } from "node:fs";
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
  "hls.js": "1.6.7",
  "maplibre-gl": "5.6.1",
  "discord.js": "14.21.0",
} as const;

/** Real code bases, as name and pinned version. */
export const CORPORA = { ...PYPI_CORPORA, ...NPM_CORPORA } as const;

/** Leaves out the scripts that Python packages ship, which neither the floor nor the Python peers read. */
export const SCRIPTS_GLOB = "*.{js,jsx,mjs,cjs,ts,tsx}";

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

/** With every package of `PYPI_CORPORA`, these come to ten million lines. */
const MORE_PACKAGES = [
  "apache-airflow==2.10.4",
  "astropy==7.0.0",
  "cinder==25.0.0",
  "diffusers==0.32.1",
  "ironic==27.0.0",
  "jax==0.4.38",
  "manila==19.0.0",
  "matplotlib==3.10.0",
  "moto==5.0.25",
  "neutron==25.0.0",
  "nova==30.0.0",
  "pandas==2.2.3",
  "scikit-learn==1.6.0",
  "scipy==1.14.1",
  "statsmodels==0.14.4",
  "transformers==4.56.0",
  "twisted==24.11.0",
];

/** The folder that holds a corpus's top package or its `package.json`, downloaded on first use. */
export function corpusPath(name: CorpusName): Promise<string> {
  return stored(
    `${name}-${CORPORA[name]}`,
    (staging) =>
      Object.hasOwn(NPM_CORPORA, name)
        ? downloadFromNpm(name, staging)
        : downloadFromPypi([`${name}==${CORPORA[name]}`], staging),
  );
}

/** A folder of distinct real packages, side by side. */
export function tenMillionPath(): Promise<string> {
  const packages = Object.entries(PYPI_CORPORA).map((pin) => pin.join("=="));
  return stored("ten-million", (staging) => downloadFromPypi([...packages, ...MORE_PACKAGES], staging));
}

/** A copy of the library of the `python3` on the path, with its tests. PyPI has none to pin. */
export async function cpythonPath(): Promise<string> {
  const ask =
    "import platform, sysconfig; print(platform.python_version()); print(sysconfig.get_path('stdlib'))";
  const [version, library] = (await runCommand(["python3", "-c", ask])).stdout.trim().split(/\r?\n/);
  if (!existsSync(join(library, "test/test_grammar.py"))) {
    throw new Error(`The library in ${library} has no tests. Put a Python that has them first on the path.`);
  }
  return stored(`cpython-${version}`, (staging) => {
    const filter = (path: string) =>
      !/[\\/](?:site-packages|__pycache__|lib-dynload|config-[^\\/]*)$/.test(path);
    cpSync(library, join(staging, "Lib"), { recursive: true, filter });
    return join(staging, "Lib");
  });
}

/** A folder of `DOWNLOADS`. On first use, `fill` makes it inside a staging folder, and says where. */
async function stored(name: string, fill: (staging: string) => string | Promise<string>): Promise<string> {
  const path = join(DOWNLOADS, name);
  if (existsSync(path)) return path;

  console.error(`Fetching ${name}`);
  await Deno.mkdir(DOWNLOADS, { recursive: true });
  // Renamed into place when whole, so that an interrupted download is never taken for a corpus.
  const staging = await Deno.makeTempDir({ dir: DOWNLOADS, prefix: "partial-" });
  try {
    await Deno.rename(await fill(staging), path);
  } catch (error) {
    // Another process may have finished the same download first.
    if (!existsSync(path)) throw error;
  } finally {
    await Deno.remove(staging, { recursive: true });
  }
  return path;
}

async function downloadFromPypi(requirements: string[], staging: string): Promise<string> {
  const target = join(staging, "packages");
  await runCommand(["python3", "-m", "pip", "install", ...PIP_FLAGS, "--target", target, ...requirements]);
  return target;
}

/** The package without what was built from its source, as a checkout would have it. */
async function downloadFromNpm(name: CorpusName, staging: string): Promise<string> {
  const version = CORPORA[name];
  await runCommand(["npm", "pack", `${name}@${version}`, "--ignore-scripts", "--pack-destination", staging]);
  await runCommand(["tar", "-xzf", join(staging, `${name}-${version}.tgz`), "-C", staging]);
  const target = join(staging, "package");
  rmSync(join(target, "dist"), { recursive: true, force: true });
  return target;
}

const TRPC = { url: "https://github.com/trpc/trpc", commit: "340811ba5" };

/** A checkout of tRPC, a workspace monorepo, cloned on first use. */
export function trpcPath(): Promise<string> {
  return stored(`trpc-${TRPC.commit}`, async (staging) => {
    const clone = join(staging, "trpc");
    await runCommand(["git", "clone", "--filter=blob:none", "--no-checkout", TRPC.url, clone]);
    await runCommand(["git", "-C", clone, "checkout", TRPC.commit]);
    return clone;
  });
}
