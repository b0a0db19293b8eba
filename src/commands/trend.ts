import { formatTrend, type Progress, trend, TREND_FORMATS } from "../../mod.ts";
import type { Command } from "../deps/commander.ts";
import { checkTrendFormat, trendFormatOf } from "../report/trend/format.ts";
import { count } from "../text/words.ts";
import { emit, terminalWidth, wantsColor, write } from "./output.ts";
import { addRuleFlags, type RuleFlags, ruleOptions } from "./rule_flags.ts";
import { reading, wholeNumber } from "./shared.ts";

export function addTrend(program: Command): void {
  const command = program.command("trend")
    .description("chart the counts and score of the last commits")
    .argument("[path]", "the file or folder to follow", ".")
    .option("-n, --commits <n>", "how many first-parent commits (default: 10)", wholeNumber)
    .option("-f, --format <name>", `${TREND_FORMATS.join(", ")} (default: by --output, or table)`)
    .option("-o, --output <file>", "write the trend to a file");
  addRuleFlags(command).action(run);
}

async function run(path: string, flags: RuleFlags & { commits?: number; format?: string }): Promise<void> {
  const { commits, output } = flags;
  const format = flags.format ?? trendFormatOf(output ?? "") ?? "table";
  checkTrendFormat(format);
  const report = await reading(flags, (options) => {
    const onProgress = options.onProgress && steady(options.onProgress);
    return trend(path, { ...options, ...ruleOptions(flags), commits, onProgress });
  });
  const layout = output ? {} : { color: wantsColor(), width: terminalWidth() };
  emit(await formatTrend(report, format, layout), output);
}

/** Shows the bar while the first commit is parsed, and then a count that only rises, not each commit's stages. */
function steady(bar: (progress: Progress) => void): (progress: Progress) => void {
  let parsed = 0;
  return (progress) => {
    if (progress.stage === "link") {
      write(Deno.stderr, `\rScanning history: ${count(++parsed, "commit")}…\x1b[K`);
    } else if (parsed === 0) bar(progress);
  };
}
