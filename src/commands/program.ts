import { UsageError, VERSION } from "../../mod.ts";
import { Command, CommanderError } from "../deps/commander.ts";
import { causeOf } from "../errors.ts";
import { printable } from "../report/terminal.ts";
import { addBaseline } from "./baseline.ts";
import { addConfig } from "./config.ts";
import { addGraph } from "./graph.ts";
import { addInit } from "./init.ts";
import { write } from "./output.ts";
import { addParse } from "./parse.ts";
import { addRules } from "./rules.ts";
import { addScan } from "./scan.ts";
import { addTrend } from "./trend.ts";
import { addWhy } from "./why.ts";

const EXIT_CODES = `
Exit codes:
  0  nothing at or above --fail-on
  1  findings at or above it
  2  bad usage or configuration, a missing path or ref, or no source file
  3  no failing finding, but a file could not be analysed`;

/** Runs a command line, and sets `Deno.exitCode`. */
export async function main(args: string[]): Promise<void> {
  const program = new Command("plumbline")
    .description("Finds the design faults that linters miss.")
    .version(VERSION, "-V, --version", "print the version")
    .addHelpText("afterAll", EXIT_CODES)
    .showHelpAfterError("Add --help to see the options.")
    .configureOutput({
      writeOut: (text) => write(Deno.stdout, text),
      writeErr: (text) => write(Deno.stderr, text),
      // The default asks the environment, which needs a permission.
      getOutHasColors: () => false,
      getErrHasColors: () => false,
    })
    .exitOverride();
  for (
    const add of [addScan, addBaseline, addTrend, addGraph, addWhy, addInit, addConfig, addRules, addParse]
  ) {
    add(program);
  }
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    Deno.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
    if (error instanceof CommanderError) return;
    const message = error instanceof UsageError
      ? error.message
      : `${causeOf(error)}\nThis is unexpected. Please report it.`;
    write(Deno.stderr, `error: ${message.split("\n").map(printable).join("\n")}\n`);
  }
}
