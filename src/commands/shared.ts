/** The options that every command which reads a project takes. */
import type { Problem, ReadOptions } from "../../mod.ts";
import { type Command, InvalidArgumentError } from "../deps/commander.ts";
import { printable } from "../report/terminal.ts";
import { write } from "./output.ts";
import { withProgress } from "./progress.ts";

export interface ReadFlags {
  output?: string;
  config?: string;
  exclude?: string[];
  workers?: number;
  cache: boolean;
  cacheDir?: string;
  timings?: boolean;
}

/** Gathers the values of an option that may be repeated. */
export function repeated(value: string, before: string[] = []): string[] {
  return [...before, value];
}

/** Gathers names from an option that may be repeated and may hold commas. */
export function names(value: string, before: string[] = []): string[] {
  return [...before, ...value.split(/[\s,]+/).filter(Boolean)];
}

export function wholeNumber(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(value);
}

export function addReadFlags(command: Command): Command {
  return command
    .option("-c, --config <file>", "use this configuration file instead of the project's")
    .option("--exclude <glob>", "leave out matching paths (repeatable)", repeated)
    .option("--workers <n>", "the most workers to start (default: one for each core)", wholeNumber)
    .option("--no-cache", "neither read nor write the cache")
    .option("--cache-dir <folder>", "keep the cache here (or set PLUMBLINE_CACHE_DIR)")
    .option("--timings", "print the time of each stage and rule to stderr");
}

/** Calls the library with the shared flags, a progress bar, and timings if they were asked for. */
export async function reading<Result>(
  flags: Omit<ReadFlags, "output">,
  work: (options: ReadOptions) => Promise<Result>,
): Promise<Result> {
  const { config, exclude, workers, cache, cacheDir } = flags;
  let timings = "";
  const onTiming = (name: string, ms: number) =>
    timings += `timing  ${name.padEnd(34)}${ms.toFixed(0).padStart(7)} ms\n`;
  const result = await withProgress((onProgress) =>
    work({ config, exclude, workers, cache, cacheDir, onProgress, onTiming })
  );
  if (flags.timings) write(Deno.stderr, timings);
  return result;
}

/** The exit code of a command that only describes a project: 3 if it had to skip a file, which it then names. */
export function exitCodeOfProblems(problems: Problem[]): number {
  const skipped = problems.filter((problem) => problem.skipped);
  for (const { path, message } of skipped) write(Deno.stderr, `${printable(`${path}: ${message}`)}\n`);
  return skipped.length > 0 ? 3 : 0;
}
