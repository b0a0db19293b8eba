/** Where commands write. */
import { causeOf, UsageError } from "../errors.ts";
import { environment } from "../permissions.ts";
import { writeAtomically } from "../source/atomic.ts";

const encoder = new TextEncoder();

/** Writes all of a text to a standard stream. A reader that has gone away, like `head`, is no error. */
export function write(stream: Pick<typeof Deno.stdout, "writeSync">, text: string): void {
  const bytes = encoder.encode(text);
  try {
    for (let done = 0; done < bytes.length;) done += stream.writeSync(bytes.subarray(done));
  } catch (error) {
    if (error instanceof Deno.errors.BrokenPipe) return;
    throw new UsageError(`Cannot write the output: ${causeOf(error)}.`);
  }
}

/** Writes a report to a file, or to standard output when there is none. */
export function emit(text: string, file?: string): void {
  if (file === undefined || file === "-") return write(Deno.stdout, text);
  writeAtomically(file, text);
}

/** Whether standard output is a terminal that wants colour. */
export function wantsColor(): boolean {
  return Deno.stdout.isTerminal() && !Deno.noColor;
}

/** The columns that output may take: the terminal's; in a pipe, `COLUMNS` or no limit. */
export function terminalWidth(): number {
  return Deno.stdout.isTerminal()
    ? Deno.consoleSize().columns || 80
    : Number(environment("COLUMNS")) || Infinity;
}
