/**
 * A rule of one's own: only the repository layer may save a model.
 *
 * Usage: `deno run --allow-read examples/custom_rule.ts DIR`
 */
import { defineRule, exitCode, formatReport, type Rule, scan, Use } from "../mod.ts";

export const saveOutsideRepository: Rule = defineRule({
  id: "save-outside-repository",
  group: "house-style",
  severity: "warning",
  summary: "An ORM model saved from outside a repository class.",
  options: { suffix: { default: "Repository", description: "How the name of a class that may save ends." } },
  *check({ routines, options }) {
    for (const routine of routines) {
      const { suffix } = options(routine.module);
      if (routine.owner?.name.endsWith(suffix)) continue;
      for (const access of routine.accesses) {
        const { name, uses, receiver, owner } = access;
        if (name !== "save" || !(uses & Use.Called) || receiver !== "instance" || owner?.kind !== "entity") {
          continue;
        }
        yield {
          at: access,
          symbol: routine.symbol,
          message: `Saves a ${owner.name} directly.`,
          fix: `hand it to ${owner.name}${suffix}.`,
        };
      }
    }
  },
});

if (import.meta.main) {
  const report = await scan(Deno.args, { rules: [saveOutsideRepository], select: ["house-style"] });
  console.log(await formatReport(report, "table"));
  Deno.exit(exitCode(report));
}
