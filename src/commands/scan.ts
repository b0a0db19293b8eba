import { checkFormat, exitCode, formatReport, FORMATS, scan, type ScanOptions } from "../../mod.ts";
import { type Command, Option } from "../deps/commander.ts";
import { openProject } from "../project.ts";
import { printable } from "../report/terminal.ts";
import { emit, wantsColor, write } from "./output.ts";
import { addReadFlags, names, type ReadFlags, reading } from "./shared.ts";

type Flags =
  & ReadFlags
  & Pick<ScanOptions, "severity" | "failOn" | "select" | "ignore" | "includeTests" | "framework">
  & {
    format?: string;
    failOnViolations?: boolean;
    checks?: string[];
    detectors?: string[];
  };

export function addScan(program: Command): void {
  const command = program.command("scan").alias("analyze")
    .description("find design faults")
    .argument("[paths...]", "files or folders to report on (default: the current folder)")
    .option("-f, --format <name>", `${FORMATS.join(", ")} (default: table)`)
    .option("-o, --output <file>", "write the report to a file")
    .option("-s, --severity <level>", "the least severity to show: critical, warning (default) or info")
    .option("--fail-on <level>", "exit 1 at or above: critical (default), warning, info or never")
    .option("--fail-on-violations", "exit 1 on any finding that is shown")
    .option("--select <rules>", "run only these rules, aliases or groups (also --checks, --detectors)", names)
    .addOption(new Option("--checks <rules...>").argParser(names).hideHelp())
    .addOption(new Option("--detectors <rules>").argParser(names).hideHelp())
    .option("--ignore <rules>", "do not run these", names)
    .option("--include-tests", "apply design rules to tests too")
    .option("--framework <name>", "read models as auto (default), django, sqlalchemy or pydantic");
  addReadFlags(command).action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { output, severity, ignore, includeTests, framework } = flags;
  const { config } = await openProject(paths, flags);
  const format = flags.format ?? config.format ?? "table";
  checkFormat(format);
  const select = [flags.select, flags.checks, flags.detectors].flatMap((list) => list ?? []);
  const failOn = flags.failOn ??
    (flags.failOnViolations ? severity ?? config.severity ?? "warning" : undefined);
  const report = await reading(flags, (options) => {
    return scan(paths, { ...options, select, ignore, severity, failOn, includeTests, framework });
  });
  emit(await formatReport(report, format, { color: !output && wantsColor() }), output);
  for (const notice of report.notices) write(Deno.stderr, `notice: ${printable(notice)}\n`);
  Deno.exitCode = exitCode(report);
}
