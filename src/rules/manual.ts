/** The rules' documentation, made from the rules themselves. */
import { UsageError } from "../errors.ts";
import { named } from "../text/words.ts";
import { RULES } from "./registry.ts";
import type { Example, Rule } from "./rule.ts";
import { Catalogue } from "./selection.ts";

const FENCES: Record<string, string> = { py: "python", ts: "ts", toml: "toml" };

/** The built-in rule with this id or alias. It throws a `UsageError` that suggests a name if there is none. */
export function findRule(name: string): Rule {
  const catalogue = new Catalogue(RULES);
  const rule = catalogue.find(name);
  if (rule) return rule;
  const group = catalogue.expand(name);
  throw new UsageError(
    group.length > 0
      ? `"${name}" is a group. Name one of its rules: ${group.map(({ id }) => id).join(", ")}.`
      : catalogue.unknown(name),
  );
}

/** A rule's reason, example and options in Markdown, under a heading of this level. */
export function explain(rule: Rule, level = 1): string {
  const { id, group, severity, aliases = [], languages, summary, reason, exempt, example } = rule;
  const options = Object.entries(rule.options ?? {});
  const settings = Object.entries(example?.options ?? {}).map(([name, value]) =>
    `${name} = ${JSON.stringify(value)}`
  );
  return [
    `${"#".repeat(level)} ${id}`,
    `Group: ${group}. Severity: ${severity}. Languages: ${languages?.join(", ") ?? "all"}.` +
    (aliases.length > 0 ? ` Aliases: ${named(aliases, 9)}.` : ""),
    summary,
    reason && `**Why.** ${reason}`,
    exempt && `**Not on.** ${exempt}`,
    options.map(([name, option]) =>
      `- \`${name}\` (${JSON.stringify(option.default).replace("null", "none")}): ${option.description}`
    ).join("\n"),
    ...example
      ? [
        `Fires on${settings.length > 0 ? `, with ${named(settings)}` : ""}:`,
        ...listings(example.bad),
        example.history,
        "Fixed:",
        ...listings(example.fixed),
      ]
      : [],
  ].filter(Boolean).join("\n\n") + "\n";
}

/** One listing for each kind of file, with each file under its name. */
function listings(example: Example): string[] {
  if (typeof example === "string") return [`\`\`\`python\n${example}\`\`\``];
  return Object.entries(FENCES).flatMap(([extension, language]) => {
    const files = Object.entries(example).filter(([path]) => path.endsWith(`.${extension}`));
    const text = files.map(([path, source]) => `${extension === "ts" ? "//" : "#"} ${path}\n${source}`).join(
      "\n",
    );
    return text ? `\`\`\`${language}\n${text}\`\`\`` : [];
  });
}
