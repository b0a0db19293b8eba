import { relative } from "node:path";
import { init, type InitReport } from "../../mod.ts";
import type { Command } from "../deps/commander.ts";
import { printable } from "../report/terminal.ts";
import { listed } from "../words.ts";
import { emit, write } from "./output.ts";
import { withProgress } from "./progress.ts";

export function addInit(program: Command): void {
  program.command("init")
    .description("write a commented plumbline.toml for this project")
    .argument("[path]", "a path in the project", ".")
    .action(async (path: string) => {
      const report = await withProgress((onProgress) => init(path, { onProgress }));
      emit(summary(report));
      for (const notice of report.notices) write(Deno.stderr, `notice: ${printable(notice)}\n`);
    });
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
