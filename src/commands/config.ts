import { relative } from "node:path";
import { getConfig, setConfig, type Setting, showConfig } from "../../mod.ts";
import { type Command, Option } from "../deps/commander.ts";
import { palette, printable } from "../report/terminal.ts";
import { listed } from "../text/words.ts";
import { emit, wantsColor, write } from "./output.ts";

interface Flags {
  config?: string;
  format?: string;
}

const VALUE_WIDTH = 12;

export function addConfig(program: Command): void {
  const parent = program.command("config").description("show or change the configuration");
  const add = (usage: string, description: string) =>
    parent.command(`${usage} [path]`).description(description)
      .option("-c, --config <file>", "use this configuration file instead of the project's");
  const format = () =>
    new Option("-f, --format <name>", "the format").choices(["table", "json"]).default("table");

  add("show", "list every setting, and where it comes from").addOption(format())
    .action(async (path: string | undefined, { config, format }: Flags) => {
      const report = await showConfig({ path, config });
      emit(format === "json" ? JSON.stringify(report, null, 2) + "\n" : table(report.settings));
      notify(report.notices);
    });
  add("get <key>", "print one value").addOption(format())
    .action(async (key: string, path: string | undefined, { config, format }: Flags) => {
      const setting = await getConfig(key, { path, config });
      const { value } = setting;
      const bare = typeof value === "string" ? value : value === null ? "" : JSON.stringify(value);
      emit((format === "json" ? JSON.stringify(setting, null, 2) : printable(bare)) + "\n");
    });
  add("set <key> <value>", "change one value, and keep the rest of the file")
    .action(async (typedKey: string, typed: string, path: string | undefined, { config }: Flags) => {
      const { file, key, value, carriedOver, notices } = await setConfig(typedKey, typed, { path, config });
      const carried = carriedOver.length > 0
        ? `, which takes over the settings of ${listed(carriedOver)}`
        : "";
      emit(printable(`Set ${key} = ${JSON.stringify(value)} in ${relative(".", file)}${carried}.`) + "\n");
      notify(notices);
    });
}

function notify(notices: string[]): void {
  for (const notice of notices) write(Deno.stderr, `notice: ${printable(notice)}\n`);
}

function table(settings: Setting[]): string {
  const { dim } = palette(wantsColor());
  const width = Math.max(...settings.map(({ key }) => key.length));
  return settings.flatMap(({ key, value, source }) => {
    const rows: [string, unknown][] = Array.isArray(value) && typeof value[0] === "object"
      ? value.map((entry, i) => [`${key}[${i}]`, entry])
      : [[key, value]];
    return rows.map(([key, value]) => {
      const shown = value === null ? "unset" : JSON.stringify(value);
      const row = printable(`${key.padEnd(width)}  ${shown.padEnd(VALUE_WIDTH)}  ${source}`);
      return `${source === "default" ? dim(row) : row}\n`;
    });
  }).join("");
}
