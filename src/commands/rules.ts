import { explain, findRule, type Rule, RULES } from "../../mod.ts";
import { groupBy } from "../algorithms/collections.ts";
import { type Command, Option } from "../deps/commander.ts";
import { palette, wrap } from "../report/terminal.ts";
import { emit, terminalWidth, wantsColor } from "./output.ts";

export function addRules(program: Command): void {
  program.command("rules")
    .description("list the rules")
    .addOption(new Option("-f, --format <name>", "the format").choices(["table", "json"]).default("table"))
    .action(({ format }: { format: string }) => {
      emit(
        format === "json"
          ? JSON.stringify({ schemaVersion: 1, rules: RULES.map(described) }, null, 2) + "\n"
          : listing(),
      );
    });
  program.command("explain")
    .description("show a rule's reason, example, fix and options")
    .argument("<rule>", "its id or an alias")
    .action((name: string) => emit(forTerminal(explain(findRule(name)))));
}

function described({ id, group, severity, aliases = [], languages, summary, options = {} }: Rule): object {
  return { id, group, severity, aliases, languages: languages ?? null, summary, options };
}

function listing(): string {
  const { bold } = palette(wantsColor());
  const width = Math.max(...RULES.map(({ id }) => id.length));
  const groups = [...groupBy(RULES, ({ group }) => group)].map(([group, rules]) => {
    const rows = rules.map(({ id, severity, summary }) => {
      const head = `  ${id.padEnd(width)}  ${severity.padEnd(8)}  `;
      return head + wrap(summary, terminalWidth() - head.length).join("\n" + " ".repeat(head.length));
    });
    return [bold(group), ...rows].join("\n");
  });
  return `${groups.join("\n\n")}\n\n\`plumbline explain RULE\` gives a rule's reason, example and options.\n`;
}

/** Markdown as plain text: prose wrapped, listings indented. */
function forTerminal(markdown: string): string {
  const { bold, cyan } = palette(wantsColor());
  return markdown.split(/^```\w*\n/m).map((part, i) => {
    if (i % 2 === 1) return part.replace(/^.+/gm, (line) => `    ${cyan(line)}`);
    return part.replace(/^.+/gm, (line) => wrap(line, terminalWidth()).join("\n"))
      .replace(/^# (.*)|\*\*(.*?)\*\*/gm, (_, heading, strong) => bold(heading ?? strong));
  }).join("");
}
