import { distinct } from "../algorithms/collections.ts";
import { assignments, carriedOver, tomlValue } from "../config/edit/write.ts";
import type { Module } from "../model/types.ts";
import type { Project } from "../project.ts";
import { count } from "../text/words.ts";
import type { Proposal } from "./layers.ts";

/** The folders from which Python's packages got their names. */
export function sourceRootsOf(modules: Module[]): string[] {
  const roots = modules.filter((module) => module.language === "python").flatMap(({ path, name }) => {
    const depth = name.split(".").length + Number(/\/__init__\.\w+$/.test(path));
    return depth > 1 ? path.split("/").slice(0, -depth).join("/") || "." : [];
  });
  return distinct(roots).sort();
}

/** The text of a first `plumbline.toml`. Source roots stay a comment, as naming any turns off the search for more. */
export function template(
  { sources, config }: Project,
  roots: string[],
  { layers, clear, upward }: Proposal,
): string {
  const { keys, tables } = carriedOver(sources);
  const commented = (text: string) => text.replace(/^/gm, "# ").replace(/ $/gm, "");
  const stated = layers.map((layer) => ["[[layers]]", ...assignments(layer)].join("\n")).join("\n\n");
  const against = upward > 0 ? `\n# Against this order today: ${count(upward, "import")}.` : "";
  return [
    "# Plumbline's configuration. `plumbline config show` lists every setting.",
    ...keys,
    !config.source_roots && roots.length > 0 &&
    `# Where imports start. These are found without being named.\n# source_roots = ${tomlValue(roots)}`,
    !config.exclude && '# Paths to leave out, besides those in .gitignore.\n# exclude = ["legacy/**"]',
    !config.fail_on &&
    '# The least severity that fails a run: critical, warning, info or never.\n# fail_on = "critical"',
    ...tables,
    !config.rules &&
    "# `plumbline explain RULE` gives a rule's options.\n# [rules.god-class]\n# max_methods = 25",
    layers.length > 0 &&
    (clear
      ? `# Layers, highest first. Each may import the next one down, and any lower one that is shared.${against}\n${stated}`
      : `# Possible layers, highest first, in the order of the imports. Uncomment those that you mean.${against}\n${
        commented(stated)
      }`),
  ].filter(Boolean).join("\n\n") + "\n";
}
