import { graph } from "../../mod.ts";
import { type Command, Option } from "../deps/commander.ts";
import { emit } from "./output.ts";
import { addReadFlags, exitCodeOfProblems, type ReadFlags, reading } from "./shared.ts";

export function addGraph(program: Command): void {
  const command = program.command("graph")
    .description("print the import graph")
    .argument("[path]", "the file or folder whose imports to print", ".")
    .addOption(new Option("-f, --format <name>", "the format").choices(["json"]).default("json"))
    .option("-o, --output <file>", "write to a file");
  addReadFlags(command).action(async (path: string, flags: ReadFlags) => {
    const report = await reading(flags, (options) => graph(path, options));
    emit(JSON.stringify(report, null, 2) + "\n", flags.output);
    Deno.exitCode = exitCodeOfProblems(report.problems);
  });
}
