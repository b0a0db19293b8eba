/** The options that choose rules, for every command that runs them. */
import type { RuleOptions } from "../../mod.ts";
import { type Command, Option } from "../deps/commander.ts";
import { addReadFlags, names, type ReadFlags } from "./shared.ts";

export type RuleFlags = ReadFlags & Pick<RuleOptions, "select" | "ignore" | "includeTests" | "framework"> & {
  checks?: string[];
  detectors?: string[];
};

export function addRuleFlags(command: Command): Command {
  return addReadFlags(
    command
      .option(
        "--select <rules>",
        "run only these rules, aliases or groups (also --checks, --detectors)",
        names,
      )
      .addOption(new Option("--checks <rules...>").argParser(names).hideHelp())
      .addOption(new Option("--detectors <rules>").argParser(names).hideHelp())
      .option("--ignore <rules>", "do not run these", names)
      .option("--include-tests", "apply design rules to tests too")
      .option("--framework <name>", "read models as auto (default), django, sqlalchemy or pydantic"),
  );
}

export function ruleOptions(
  { select = [], checks = [], detectors = [], ignore, includeTests, framework }: Omit<RuleFlags, "output">,
): RuleOptions {
  return { select: [...select, ...checks, ...detectors], ignore, includeTests, framework };
}
