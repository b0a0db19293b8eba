import { type Command, projectPath, runCommand } from "./subprocess.ts";

/** One run of one process. */
export interface Sample {
  seconds: number;
  /** Peak resident set size, workers included. */
  peakBytes: number;
  stdout: string;
  /** Milliseconds by stage, as `--timings` gave them. */
  stages: Map<string, number>;
}

/** Runs a command and measures it from outside, start-up included. */
export async function measure(command: Command): Promise<Sample> {
  const { stdout, stderr } = await runCommand(["python3", projectPath("bench/measure.py"), ...command]);
  const usage: Pick<Sample, "seconds" | "peakBytes"> = JSON.parse(
    stderr.slice(stderr.trimEnd().lastIndexOf("\n")),
  );
  const timings = stderr.matchAll(/^\s*timing\s+(\S+)\s+([\d.]+)\s+ms\s*$/gm);
  const stages = new Map([...timings].map(([, name, milliseconds]) => [String(name), Number(milliseconds)]));
  return { ...usage, stdout, stages };
}
