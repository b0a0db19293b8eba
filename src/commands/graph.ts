import { extname } from "node:path";
import { formatGraph, graph, GRAPH_FORMATS, rollUp } from "../../mod.ts";
import { type Command, Option } from "../deps/commander.ts";
import { emit } from "./output.ts";
import { addReadFlags, exitCodeOfProblems, type ReadFlags, reading, wholeNumber } from "./shared.ts";

const BY_EXTENSION: Record<string, string> = {
  ".dot": "dot",
  ".gv": "dot",
  ".mmd": "mermaid",
  ".mermaid": "mermaid",
};

export function addGraph(program: Command): void {
  const command = program.command("graph")
    .description("print the import graph")
    .argument("[path]", "the file or folder whose imports to print", ".")
    .addOption(
      new Option("-f, --format <name>", "the format; by default the output's extension, or json").choices(
        GRAPH_FORMATS,
      ),
    )
    .option("--depth <n>", "roll modules up to the first n parts of their names", wholeNumber)
    .option("-o, --output <file>", "write to a file");
  addReadFlags(command).action(
    async (path: string, flags: ReadFlags & { format?: string; depth?: number }) => {
      const { output, depth, format = BY_EXTENSION[extname(output ?? "").toLowerCase()] ?? "json" } = flags;
      const report = await reading(flags, (options) => graph(path, options));
      emit(formatGraph(depth ? rollUp(report, depth) : report, format), output);
      Deno.exitCode = exitCodeOfProblems(report.problems);
    },
  );
}
