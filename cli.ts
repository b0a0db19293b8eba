/**
 * The `plumbline` command.
 *
 * @module
 */
import { main } from "./src/commands/program.ts";

if (import.meta.main) await main(Deno.args);
