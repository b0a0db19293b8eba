/** The files that are made from the source. `deno task generate` writes them, and a test fails if one is stale. */
import { globSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { hashText } from "../src/algorithms/hash.ts";
import { explain, RULES } from "../mod.ts";
import { groupBy } from "../src/algorithms/collections.ts";
import { configJsonSchema, configReference } from "./config_reference.ts";
import { reportJsonSchema } from "./report_schema.ts";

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

/** What facts depend on. Any change to these gives the cache another version. */
const EXTRACTION = [
  "src/facts",
  "src/languages",
  "src/text/decode.ts",
  "src/algorithms/hash.ts",
  "src/limits.ts",
  "src/deps/tree_sitter.ts",
];

/** What a verdict on a tree depends on, beside its facts. */
const JUDGEMENT = [
  "src/algorithms",
  "src/config/presets.ts",
  "src/config/rule_settings.ts",
  "src/config/settings.ts",
  "src/deps",
  "src/history",
  "src/model",
  "src/report/score.ts",
  "src/rules",
  "src/text",
  "src/analyse.ts",
  "src/assess.ts",
];

function hashOfSource(filesAndFolders: string[]): string {
  const root = fileURLToPath(new URL("../", import.meta.url));
  const paths = filesAndFolders.flatMap((path) =>
    path.endsWith(".ts") ? path : globSync(`${path}/**/*.ts`, { cwd: root })
  )
    .map((path) => path.replaceAll("\\", "/")).filter((path) => !path.endsWith("/version.ts")).sort();
  return hashText(paths.map((path) => Deno.readTextFileSync(root + path).replaceAll("\r", "")).join("\0"));
}

function versionModule(name: string, of: string, source: string[]): string {
  return `/** A hash of the ${of} source, made by \`deno task generate\`. A cache of another version is not read. */\n` +
    `export const ${name} = "${hashOfSource(source)}";\n`;
}

/** Each generated file's text, by its path in the repository. */
export function generatedFiles(): Record<string, string> {
  return {
    "docs/rules.md": rulesPage(),
    "src/facts/version.ts": versionModule("FACTS_VERSION", "extractors'", EXTRACTION),
    "src/history/version.ts": versionModule("RULES_VERSION", "rules'", JUDGEMENT),
    "docs/configuration-keys.md": configReference(),
    "schemas/config.json": configJsonSchema(),
    "schemas/report.json": reportJsonSchema(),
  };
}

if (import.meta.main) {
  for (const [path, text] of Object.entries(generatedFiles())) {
    Deno.writeTextFileSync(new URL(`../${path}`, import.meta.url), text);
  }
}
