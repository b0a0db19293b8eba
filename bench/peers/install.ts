/** Installs the tools that Plumbline is compared with, each on first use and apart, so that their pins cannot conflict. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { DOWNLOADS } from "../corpora.ts";
import { runCommand } from "../subprocess.ts";

/** By PyPI name. */
export const PYPI_PEERS = {
  grimp: "3.21",
  "import-linter": "2.18",
  "pre-commit": "4.7.0",
  pylint: "4.2.0",
  pyscn: "1.33.0",
  radon: "6.0.1",
  ruff: "0.17.8",
  "vera-syntaxis": "0.1.0",
} as const;

/** By npm name. */
export const NPM_PEERS = {
  "dependency-cruiser": "18.9.0",
  fallow: "3.54.0",
  madge: "8.0.0",
  typescript: "5.9.3",
} as const;

/** Two of the npm peers need a newer Node than Plumbline does. */
const NODE = {
  name: `node-${Deno.build.os}-${Deno.build.arch === "x86_64" ? "x64" : "arm64"}`,
  version: "22.24.0",
};

/** The interpreter whose `ast` and standard library are the reference, and that the peers run on. */
export const PYTHON = Deno.env.get("PLUMBLINE_ORACLE_PYTHON") || "python3";

/** The path of a program in a peer's virtual environment. */
export async function peerProgram(peer: keyof typeof PYPI_PEERS, program: string): Promise<string> {
  const { stdout } = await runCommand([PYTHON, "--version"]);
  const pythonVersion = stdout.trim().toLowerCase().replace(/[^\w.]+/g, "-");
  const folder = await installed(`${peer}-${PYPI_PEERS[peer]}-${pythonVersion}`, async (folder) => {
    await runCommand([PYTHON, "-m", "venv", "--clear", folder]);
    await runCommand([join(folder, "bin", "python"), "-m", "pip", "install", `${peer}==${PYPI_PEERS[peer]}`]);
  });
  return join(folder, "bin", program);
}

/** The folder in which an npm peer is installed, with the compiler that it parses by. */
export function peerPackage(peer: keyof typeof NPM_PEERS): Promise<string> {
  return fromNpm(`${peer}-${NPM_PEERS[peer]}`, [
    `${peer}@${NPM_PEERS[peer]}`,
    `typescript@${NPM_PEERS.typescript}`,
  ]);
}

/** The Node that the npm peers run on. */
export async function peerNode(): Promise<string> {
  const folder = await fromNpm(`node-${NODE.version}`, [`${NODE.name}@${NODE.version}`]);
  return join(folder, "node_modules", NODE.name, "bin", "node");
}

function fromNpm(name: string, packages: string[]): Promise<string> {
  return installed(
    name,
    (folder) => runCommand(["npm", "install", "--prefix", folder, "--ignore-scripts", ...new Set(packages)]),
  );
}

async function installed(name: string, install: (folder: string) => Promise<unknown>): Promise<string> {
  const folder = join(DOWNLOADS, "peers", name);
  // A virtual environment cannot be renamed into place, so a marker says that it is whole.
  const marker = join(folder, "installed");
  if (!existsSync(marker)) {
    await install(folder);
    await Deno.writeTextFile(marker, "");
  }
  return folder;
}
