import { parse } from "../../mod.ts";
import { type Command, Option } from "../deps/commander.ts";
import { emit } from "./output.ts";
import { addReadFlags, exitCodeOfProblems, type ReadFlags, reading } from "./shared.ts";

export function addParse(program: Command): void {
  const command = program.command("parse")
    .description("print the facts extracted from files, for debugging")
    .argument("<path>", "a file or folder")
    .addOption(new Option("-f, --format <name>", "the format").choices(["json"]).default("json"))
    .option("-o, --output <file>", "write to a file");
  addReadFlags(command).action(async (path: string, flags: ReadFlags) => {
    const report = await reading(flags, (options) => parse(path, options));
    emit(JSON.stringify(report, null, 2) + "\n", flags.output);
    Deno.exitCode = exitCodeOfProblems(report.problems);
  });
}
