/** Starts workers. It imports nothing, so that the command line can start one before it has loaded the rest. */

const SCRIPT = new URL("../workers/extract.ts", import.meta.url);

let spare: Worker | undefined;

/** A new extraction worker, or the one that was started ahead. */
export function takeWorker(): Worker {
  const worker = spare ?? new Worker(SCRIPT, { type: "module" });
  spare = undefined;
  return worker;
}

/**
 * Starts the first worker now, and has it load a dialect's grammar while it waits. Unless a scan takes it, it keeps
 * the process alive, so this is only for a program that exits.
 */
export function startAhead(dialect: string): void {
  // Without read permission, the scan must be the one to ask, or to say what is missing.
  if (Deno.permissions.querySync({ name: "read" }).state !== "granted") return;
  spare = new Worker(SCRIPT, { type: "module", name: dialect });
  // If it cannot start, the scan that needs a worker starts another, and reports the cause.
  spare.onerror = (event) => {
    event.preventDefault();
    spare = undefined;
  };
}
