import { denoCommand, runCommand } from "../../bench/subprocess.ts";

interface Problem {
  path: string;
  line?: number;
  kind: string;
  message: string;
}

// Declared here, not imported: the oracles hold the command line to its published JSON.
interface Outputs {
  graph: {
    modules: { path: string; name: string }[];
    imports: { from: string; to: string; kind: string }[];
    problems: Problem[];
  };
  parse: {
    files: {
      path: string;
      facts: {
        classes: { name: string; line: number }[];
        functions: { name: string; line: number; complexity: number }[];
      };
    }[];
  };
  scan: {
    summary: { files: number };
    problems: Problem[];
  };
}

/** Runs a Plumbline command as a user would, and returns its JSON. */
export async function askPlumbline<Name extends keyof Outputs>(
  command: Name,
  args: string[],
): Promise<Outputs[Name]> {
  const { stdout } = await runCommand(denoCommand("cli.ts", [command, ...args, "--format", "json"]));
  return JSON.parse(stdout);
}
