/** The files that are made from the source. `deno task generate` writes them, and a test fails if one is stale. */
import { explain, RULES } from "../mod.ts";
import { groupBy } from "../src/algorithms/collections.ts";
import { configJsonSchema, configReference } from "./config_reference.ts";

function rulesPage(): string {
  const groups = [...groupBy(RULES, ({ group }) => group)];
  return [
    "# Rules\n",
    "<!-- Made from src/rules/ by `deno task generate`. -->\n",
    "`plumbline rules` lists the rules, and `plumbline explain RULE` prints one of these sections. Lines are code " +
    "lines: no blanks,\ncomments or docstrings. Overloads, and a property's getter and setter, are one method.\n",
    "| Group | Rules |\n| --- | --- |",
    ...groups.map(([group, rules]) =>
      `| ${group} | ${rules.map(({ id }) => `[${id}](#${id})`).join(", ")} |`
    ),
    ...groups.flatMap((
      [group, rules],
    ) => [`\n## ${group}`, ...rules.map((rule) => `\n${explain(rule, 3).trimEnd()}`)]),
  ].join("\n") + "\n";
}

/** Each generated file's text, by its path in the repository. */
export function generatedFiles(): Record<string, string> {
  return {
    "docs/rules.md": rulesPage(),
    "docs/configuration-keys.md": configReference(),
    "schemas/config.json": configJsonSchema(),
  };
}

if (import.meta.main) {
  for (const [path, text] of Object.entries(generatedFiles())) {
    Deno.writeTextFileSync(new URL(`../${path}`, import.meta.url), text);
  }
}
