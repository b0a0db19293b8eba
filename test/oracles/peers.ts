import { existsSync } from "node:fs";
import { join } from "node:path";
import { DOWNLOADS } from "../../bench/corpora.ts";
import { projectPath, runCommand } from "../../bench/subprocess.ts";

/** The tools that Plumbline is compared with, as PyPI name and pinned version. */
const PEERS = {
  grimp: "3.21",
  "import-linter": "2.18",
  radon: "6.0.1",
  "vera-syntaxis": "0.1.0",
} as const;

/** The interpreter whose `ast` and standard library are the reference, and that the peers run on. */
export const PYTHON = Deno.env.get("PLUMBLINE_ORACLE_PYTHON") || "python3";

/**
 * The interpreter of a virtual environment that holds a peer, installed on first use. Each peer has its own,
 * so that their pins cannot conflict.
 */
export async function peerPython(peer: keyof typeof PEERS): Promise<string> {
  const { stdout } = await runCommand([PYTHON, "--version"]);
  const pythonVersion = stdout.trim().toLowerCase().replace(/[^\w.]+/g, "-");
  const environment = join(DOWNLOADS, "peers", `${peer}-${PEERS[peer]}-${pythonVersion}`);
  const python = join(environment, "bin", "python");
  // A virtual environment cannot be renamed into place, so a marker says that it is whole.
  const marker = join(environment, "installed");
  if (!existsSync(marker) || !existsSync(python)) {
    await runCommand([PYTHON, "-m", "venv", "--clear", environment]);
    await runCommand([python, "-m", "pip", "install", `${peer}==${PEERS[peer]}`]);
    await Deno.writeTextFile(marker, "");
  }
  return python;
}

/** Runs one of this folder's Python scripts and returns the JSON that it prints. */
export async function askPython<T>(
  script: string,
  options: { python?: string; args?: string[] } = {},
): Promise<T> {
  const { python = PYTHON, args = [] } = options;
  const { stdout } = await runCommand([python, "-B", projectPath(`test/oracles/${script}`), ...args]);
  return JSON.parse(stdout);
}
