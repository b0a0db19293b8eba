import { exitCode, type FormatOptions, formatReport, FORMATS, scan, type ScanOptions } from "../../mod.ts";
import type { Command } from "../deps/commander.ts";
import { openProject } from "../project.ts";
import { printable } from "../report/terminal.ts";
import { destinations } from "./destinations.ts";
import { emit, terminalWidth, wantsColor, write } from "./output.ts";
import { addRuleFlags, type RuleFlags, ruleOptions } from "./rule_flags.ts";
import { reading, repeated } from "./shared.ts";

type Flags =
  & Omit<RuleFlags, "output">
  & Pick<ScanOptions, "severity" | "failOn" | "base" | "staged" | "baseline" | "history">
  & {
    format?: string;
    output?: string[];
    all?: boolean;
    failOnViolations?: boolean;
  };

export function addScan(program: Command): void {
  const command = program.command("scan").alias("analyze")
    .description("find design faults")
    .argument("[paths...]", "files or folders to report on (default: the current folder)")
    .option("-f, --format <name>", `${FORMATS.join(", ")} (default: table)`)
    .option(
      "-o, --output <file>",
      "write to a file, in the format of its extension or as FORMAT=FILE (repeatable)",
      repeated,
    )
    .option("--all", "list every finding in the table, not only the most pressing")
    .option("-s, --severity <level>", "the least severity to show: critical, warning (default) or info")
    .option("--fail-on <level>", "exit 1 at or above: critical (default), warning, info or never")
    .option("--fail-on-violations", "exit 1 on any finding that is shown")
    .option("--base <ref>", "report only what is new or worse than at the merge base with this ref")
    .option("--staged", "scan what is staged, and report only what is new or worse than at HEAD")
    .option("--no-baseline", "report what the baseline accepts too")
    .option("--no-history", "do not read git's history");
  addRuleFlags(command).action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { output = [], all, severity, base, staged, baseline, history } = flags;
  const { config } = await openProject(paths, flags);
  const wanted = destinations(output, flags.format, config.format ?? "table");
  const failOn = flags.failOn ??
    (flags.failOnViolations ? severity ?? config.severity ?? "warning" : undefined);
  const report = await reading(flags, (options) => {
    return scan(paths, {
      ...options,
      ...ruleOptions(flags),
      severity,
      failOn,
      base,
      staged,
      baseline,
      history,
    });
  });
  for (const { format, file } of wanted) emit(await formatReport(report, format, layoutFor(file, all)), file);
  for (const notice of report.notices) write(Deno.stderr, `notice: ${printable(notice)}\n`);
  Deno.exitCode = exitCode(report);
}

function layoutFor(file: string | undefined, all: boolean | undefined): FormatOptions {
  // A file is read at leisure, so nothing is left out of it.
  if (file !== undefined) return { limit: Infinity };
  return { color: wantsColor(), width: terminalWidth(), limit: all ? Infinity : undefined };
}
