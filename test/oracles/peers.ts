import { peerProgram, PYTHON } from "../../bench/peers/install.ts";
import { projectPath, runCommand } from "../../bench/subprocess.ts";

export { PYTHON };

/** The interpreter of a virtual environment that holds a peer. */
export function peerPython(peer) {
  return peerProgram(peer, "python");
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
