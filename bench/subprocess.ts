import { fileURLToPath } from "node:url";

/** A program and its arguments. */
export type Command = readonly [program: string, ...args: string[]];

/** The absolute form of a path relative to the repository, whatever the working directory. */
export function projectPath(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** The command that runs one of the repository's scripts on the Deno that runs this one. */
export function denoCommand(script: string, args: readonly string[]): Command {
  return [Deno.execPath(), "run", "-A", projectPath(script), ...args];
}

/** Runs a command to its end and returns what it printed. Throws, with its stderr, if it fails. */
export async function runCommand(
  command: Command,
  cwd?: string,
): Promise<{ stdout: string; stderr: string }> {
  const [program, ...args] = command;
  const output = await new Deno.Command(program, { args, cwd, stdin: "null", env: { NO_COLOR: "1" } })
    .output();
  const decoder = new TextDecoder();
  const stderr = decoder.decode(output.stderr);
  if (!output.success) {
    throw new Error(`Cannot run \`${command.join(" ")}\`: it exited with ${output.code}\n${stderr}`);
  }
  return { stdout: decoder.decode(output.stdout), stderr };
}
