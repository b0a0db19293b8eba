import type { Progress } from "../../mod.ts";
import { grouped } from "../text/words.ts";
import { write } from "./output.ts";

const BAR_WIDTH = 24;
const REDRAW_MS = 80;
const CLEAR_LINE = "\r\x1b[K";
const LABELS = { discover: "Finding files", extract: "Parsing", link: "Linking", rules: "Running rules" };

/** Runs work with a progress bar on standard error, if that is a terminal, and clears the bar afterwards. */
export async function withProgress<Result>(
  work: (onProgress: ((progress: Progress) => void) | undefined) => Promise<Result>,
): Promise<Result> {
  if (!Deno.stderr.isTerminal()) return await work(undefined);
  let drawn = 0;
  try {
    return await work(({ stage, done, total }) => {
      if (total > 0 && performance.now() - drawn < REDRAW_MS) return;
      drawn = performance.now();
      const bar = "█".repeat(Math.round(BAR_WIDTH * done / (total || 1))).padEnd(BAR_WIDTH, "░");
      write(
        Deno.stderr,
        CLEAR_LINE + LABELS[stage] + (total > 0 ? ` ${bar} ${grouped(done)}/${grouped(total)}` : "…"),
      );
    });
  } finally {
    write(Deno.stderr, CLEAR_LINE);
  }
}
