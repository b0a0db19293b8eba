import { UsageError } from "../../mod.ts";

/** Reads a flag's value as a whole number of at least `least`. */
export function parseWhole(flag: string, text: string, least = 0): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`${flag} takes a whole number from ${least}, not "${text}"`);
}

function isBadInput(error: unknown): error is Error {
  return error instanceof UsageError ||
    (error instanceof Error && "code" in error && String(error.code).startsWith("ERR_PARSE_ARGS"));
}

/** Runs a script's work. The exit code is 0 if it returns true, 1 if false, and 2 for bad input. */
export async function runMain(usage: string, main: () => Promise<boolean>): Promise<void> {
  try {
    Deno.exitCode = await main() ? 0 : 1;
  } catch (error) {
    if (!isBadInput(error)) throw error;
    console.error(`${error.message}\n${usage}`);
    Deno.exitCode = 2;
  }
}
