import type { Module } from "../../model/types.ts";
import { count, percent } from "../../text/words.ts";
import { defineRule } from "../rule.ts";
import { coChanges, MIN_COMMITS, MIN_SHARE } from "./co_changes.ts";

export const changeCoupling = defineRule({
  id: "change-coupling",
  group: "architecture",
  severity: "info",
  summary:
    "Files in different packages, with no import between them, that keep changing in the same commits of the " +
    "180 days before `HEAD`.",
  reason:
    "They share a piece of knowledge that no import shows, so the next change may reach only one of them.",
  exempt: "Commits of over 30 files; tests; a group that `shotgun-surgery` reports; scans without history.",
  example: {
    bad: { "export/csv.py": 'COLUMNS = ["id", "total"]\n', "intake/csv.py": 'COLUMNS = ["id", "total"]\n' },
    fixed: {
      "export/csv.py": 'COLUMNS = ["id", "total"]\n',
      "intake/csv.py": "from export.csv import COLUMNS\n",
    },
    history: "Five commits have each changed both files.",
  },
  options: {
    min_commits: { default: MIN_COMMITS, description: "The fewest commits that the files must share." },
    min_share: {
      default: MIN_SHARE,
      description: "The least share of each file's changes that those must be.",
    },
  },
  *check({ model, options, findingsOf }) {
    if (!model.history) return;
    const { min_commits, min_share } = options();
    const groups = findingsOf("shotgun-surgery").map(({ parts = [] }) => new Set(parts.flat()));
    const imports = (from: Module, target: Module) => from.imports.some(({ to }) => to === target);
    for (const { a, b, commits, share } of coChanges(model.history, min_commits, min_share)) {
      if (
        a.package === b.package || imports(a, b) || imports(b, a) ||
        groups.some((group) => group.has(a) && group.has(b))
      ) continue;
      yield {
        at: { module: a, line: 1, column: 1 },
        message: `Changed with ${b.path} in ${count(commits, "commit")} (${percent(share)} ≥ ${
          percent(min_share)
        }), yet neither imports the other.`,
        fix: `keep what both must know in one place, and have ${a.name} and ${b.name} take it from there.`,
        evidence: { with: b.path, commits, share: Math.round(share * 100) / 100 },
        related: [{ at: { module: b, line: 1, column: 1 }, note: "changes with it" }],
        key: [b],
        parts: [[a, b]],
      };
    }
  },
});
