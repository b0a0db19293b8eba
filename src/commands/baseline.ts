import { baseline } from "../../mod.ts";
import type { Command } from "../deps/commander.ts";
import { printable } from "../report/terminal.ts";
import { count } from "../text/words.ts";
import { emit } from "./output.ts";
import { addRuleFlags, type RuleFlags, ruleOptions } from "./rule_flags.ts";
import { exitCodeOfProblems, reading } from "./shared.ts";

export function addBaseline(program: Command): void {
  const command = program.command("baseline")
    .description("record today's findings as accepted, in plumbline-baseline.json")
    .argument("[path]", "the file or folder whose findings to accept", ".")
    .option("--prune", "only remove stale entries; accept nothing new")
    .option("--no-history", "do not read git's history");
  addRuleFlags(command).action(
    async (path: string, flags: RuleFlags & { prune?: boolean; history: boolean }) => {
      const { prune, history } = flags;
      const { file, accepted, removed, problems } = await reading(
        flags,
        (options) => baseline(path, { ...options, ...ruleOptions(flags), prune, history }),
      );
      emit(
        `${printable(file)} accepts ${count(accepted, "finding")}${
          removed > 0 || prune ? `; removed ${count(removed, "stale entry")}` : ""
        }.\n`,
      );
      Deno.exitCode = exitCodeOfProblems(problems);
    },
  );
}
