import type { Knot } from "../../facts/facts.ts";
import { count } from "../../text/words.ts";
import { defineRule } from "../rule.ts";

const CRITICAL_FACTOR = 3;

export const complexFunction = defineRule({
  id: "complex-function",
  group: "complexity",
  aliases: ["cyclomatic-complexity"],
  severity: "warning",
  summary:
    "A function whose McCabe complexity, counted as radon counts it, is over the limit. Critical over three " +
    "times the limit.",
  reason: "Each branch is one more path for a reader to follow and for a test to cover.",
  example: {
    bad: `def postage(zone):
    if zone == "home":
        return HOME
    elif zone == "europe":
        return EUROPE
    elif zone == "world":
        return WORLD
`,
    fixed: `RATES = {"home": HOME, "europe": EUROPE, "world": WORLD}

def postage(zone):
    return RATES.get(zone)
`,
    options: { max_complexity: 3 },
  },
  options: { max_complexity: { default: 10, description: "The highest complexity allowed." } },
  *check({ modules, options }) {
    for (const module of modules) {
      const limit = options(module).max_complexity;
      for (const routine of module.functions) {
        const { complexity, knot } = routine;
        if (complexity <= limit) continue;
        yield {
          at: routine,
          severity: complexity > limit * CRITICAL_FACTOR ? "critical" : "warning",
          message: `Has complexity ${complexity} (limit ${limit}) in ${
            count(routine.codeLines, "code line")
          }.`,
          fix: remedy(knot),
          evidence: { complexity, limit },
          key: routine.main === routine ? undefined : [routine.kind],
        };
      }
    }
  },
});

function remedy(knot: Knot | null): string {
  if (!knot) return "its branches are all small: put like ones in a table, or give each step a function.";
  const lines = knot.endLine > knot.line ? `lines ${knot.line}–${knot.endLine}` : `line ${knot.line}`;
  if (knot.kind === "dispatch") {
    return `replace the chain of cases at ${lines} (${knot.decisions} decisions) with a table, or a function for each case.`;
  }
  const decisions = count(knot.decisions, "decision");
  return `extract the ${knot.kind} at ${lines} (${decisions}) into a function of its own.`;
}
