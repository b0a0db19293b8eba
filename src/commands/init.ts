import { relative } from "node:path";
import { type HooksReport, init, type InitReport, installHooks, removeHooks, UsageError } from "../../mod.ts";
import { type Command, Option } from "../deps/commander.ts";
import { printable } from "../report/terminal.ts";
import { listed } from "../text/words.ts";
import { emit, write } from "./output.ts";
import { withProgress } from "./progress.ts";

export function addInit(program: Command): void {
  program.command("init")
    .description("write a commented plumbline.toml for this project")
    .argument("[path]", "a path in the project", ".")
    .option("--hooks", "also install git's pre-commit and pre-push hooks; a configuration is left as it is")
    .addOption(new Option("--remove-hooks", "only remove those hooks").conflicts("hooks"))
    .action(async (path: string, flags: { hooks?: boolean; removeHooks?: boolean }) => {
      if (flags.removeHooks) return emit(hooksSummary(await removeHooks(path), "Removed"));
      if (!flags.hooks) return configure(path);
      const report = await installHooks(path);
      emit(hooksSummary(report, "Installed"));
      if (report.configured) return;
      try {
        await configure(path);
      } catch (error) {
        if (!(error instanceof UsageError && error.message.startsWith("No source file"))) throw error;
        emit("There is no source yet. Run `plumbline init` for a configuration when there is.\n");
      }
    });
}

async function configure(path: string): Promise<void> {
  const report = await withProgress((onProgress) => init(path, { onProgress }));
  emit(summary(report));
  for (const notice of report.notices) write(Deno.stderr, `notice: ${printable(notice)}\n`);
}

function hooksSummary({ folder, hooks, kept }: HooksReport, verb: "Installed" | "Removed"): string {
  const place = printable(relative(".", folder) || ".");
  if (hooks.length === 0) return `No hook in ${place} checks this project.\n`;
  const yours = kept.length > 0 ? `  Your own ${listed(kept)} will still run.\n` : "";
  return `${verb} Plumbline's ${listed(hooks)} checks in ${place}.\n${yours}`;
}

function summary({ file, sourceRoots, layers, layersActive, carriedOver }: InitReport): string {
  const order = layers.map(({ name }) => name).join(" > ");
  return [
    `Wrote ${relative(".", file)}.`,
    carriedOver.length > 0 && `  Carried over from: ${listed(carriedOver)}`,
    sourceRoots.length > 0 && `  Source roots: ${listed(sourceRoots)}`,
    order && `  ${layersActive ? "Layers" : "Possible layers, in comments"}: ${order}`,
    "Next, run `plumbline scan`.",
  ].map((line) => line ? `${printable(line)}\n` : "").join("");
}
