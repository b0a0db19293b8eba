import { why, type WhyReport } from "../../mod.ts";
import { type Command, Option } from "../deps/commander.ts";
import { palette, printable } from "../report/terminal.ts";
import { count } from "../text/words.ts";
import { emit, wantsColor } from "./output.ts";
import { addReadFlags, exitCodeOfProblems, type ReadFlags, reading, wholeNumber } from "./shared.ts";

type Flags = ReadFlags & { format: string; typeImports: boolean; limit?: number };

export function addWhy(program: Command): void {
  const command = program.command("why")
    .description("show the shortest import chains from one module or package to another")
    .argument("<from>", "a module or package, by name or path")
    .argument("<to>", "another, or a library")
    .argument("[path]", "a path in the project", ".")
    .addOption(new Option("-f, --format <name>", "the format").choices(["table", "json"]).default("table"))
    .option("-o, --output <file>", "write to a file")
    .option("--no-type-imports", "leave out imports for type checking")
    .option("--limit <n>", "the most chains to show (default: 5)", wholeNumber);
  addReadFlags(command).action(async (from: string, to: string, path: string, flags: Flags) => {
    const { typeImports, limit, format, output } = flags;
    const report = await reading(flags, (options) => why(from, to, { ...options, path, typeImports, limit }));
    emit(format === "json" ? JSON.stringify(report, null, 2) + "\n" : table(report, flags), output);
    Deno.exitCode = exitCodeOfProblems(report.problems);
  });
}

function table({ from, to, chains, total }: WhyReport, { typeImports, output }: Flags): string {
  const { bold, dim } = palette(!output && wantsColor());
  const ends = printable(`from ${from} to ${to}`) + (typeImports ? "" : ", leaving out type-only imports");
  if (total === 0) return `No import chain leads ${ends}.\n`;
  const blocks = chains.map((chain) =>
    [
      bold(printable(chain[0].from)),
      ...chain.map((hop) =>
        `  → ${printable(hop.to)}  ${dim(`${printable(hop.path)}:${hop.line}  ${hop.kind}`)}`
      ),
    ].join("\n")
  );
  const more = total > chains.length ? [`${total - chains.length} more; --limit ${total} shows all.`] : [];
  const head = `${count(total, "chain")} of ${count(chains[0].length, "import")} ${ends}:`;
  return [head, ...blocks, ...more].join("\n\n") + "\n";
}
