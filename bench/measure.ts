import { type Command, projectPath, runCommand } from "./subprocess.ts";

/** One run of one process. */
export interface Sample {
  seconds: number;
  /** Peak resident set size, workers included. */
  peakBytes: number;
  timedOut: boolean;
  stdout: string;
  /** Milliseconds by stage, as `--timings` gave them. */
  stages: Map<string, number>;
}

export interface MeasureOptions {
  cwd?: string;
  /** The exit codes of a run that did its work. */
  codes?: readonly number[];
  /** When to stop it. Such a sample has no output. */
  limitSeconds?: number;
}

/** Runs a command and measures it from outside, start-up included. */
export async function measure(command: Command, options: MeasureOptions = {}): Promise<Sample> {
  const { cwd, codes = [0], limitSeconds = 3600 } = options;
  const { stdout, stderr } = await runCommand([
    "python3",
    projectPath("bench/measure.py"),
    `${limitSeconds}`,
    ...command,
  ], cwd);
  const last = stderr.trimEnd().lastIndexOf("\n");
  const { seconds, peakBytes, code }: Record<string, number> = JSON.parse(stderr.slice(last));
  const timedOut = seconds >= limitSeconds;
  if (!timedOut && !codes.includes(code)) {
    throw new Error(
      `Cannot measure \`${command.join(" ")}\`: it exited with ${code}\n${
        stderr.slice(0, last).slice(-2000)
      }`,
    );
  }
  const timings = stderr.matchAll(/^\s*timing\s+(\S+)\s+([\d.]+)\s+ms\s*$/gm);
  const stages = new Map([...timings].map(([, name, milliseconds]) => [String(name), Number(milliseconds)]));
  return { seconds, peakBytes, timedOut, stdout, stages };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}
