/** A mistake that the user can mend: a bad option, path or setting. The message names the cause and remedy. */
export class UsageError extends Error {
  /** Always `"UsageError"`. */
  override name = "UsageError";
}

/** The cause of a failed system call in a few words, without the call and path that Deno appends. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/ \(os error \d+\).*/s, "").split("\n")[0];
}
