/**
 * The `plumbline` command.
 *
 * @module
 */
import { startAhead } from "./src/spawn.ts";

if (import.meta.main) {
  // A worker takes as long to start as the program takes to load, so the two overlap.
  if (["scan", "analyze"].includes(Deno.args[0])) startAhead("python");
  const { main } = await import("./src/commands/program.ts");
  await main(Deno.args);
  // All output is written by now. Left to itself, Deno would wait for the compiler's background threads.
  Deno.exit();
}
