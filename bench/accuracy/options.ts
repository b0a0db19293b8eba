import { parseArgs } from "node:util";
import { UsageError } from "../../mod.ts";
import { parseWhole } from "./command.ts";
import { DEFAULT_SEED } from "./seed.ts";
import { type Suite, SUITES } from "./suites.ts";

/** What the command line asked for. */
export interface Options {
  command: "sample" | "table";
  rules: string[];
  suite: Suite;
  seed: number;
  size: number;
  reports?: string;
}

/** Reads the command line of `deno task accuracy`. */
export function readOptions(args: string[]): Options {
  const { values, positionals: [command = "", ...rules] } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      seed: { type: "string", default: `${DEFAULT_SEED}` },
      size: { type: "string", default: "20" },
      suite: { type: "string", default: "python" },
      reports: { type: "string" },
    },
  });
  if (command !== "sample" && command !== "table") {
    throw new UsageError(`Unknown command "${command}": choose from sample, table`);
  }
  if (command === "sample" && rules.length === 0) throw new UsageError("sample needs a rule's id");
  if (command === "table" && rules.length > 0) {
    throw new UsageError(`table takes no rule, but got "${rules[0]}"`);
  }
  const suite = SUITES.get(values.suite);
  if (!suite) {
    throw new UsageError(`Unknown suite "${values.suite}": choose from ${[...SUITES.keys()].join(", ")}`);
  }
  const seed = parseWhole("--seed", values.seed);
  return { command, rules, suite, seed, size: parseWhole("--size", values.size, 1), reports: values.reports };
}
